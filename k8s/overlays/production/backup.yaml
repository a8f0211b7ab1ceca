apiVersion: postgresql.cnpg.io/v1
kind: ScheduledBackup
metadata:
  name: homerounds-db
spec:
  # Seconds come first: every night at 02:00.
  schedule: "0 0 2 * * *"
  immediate: true
  method: plugin
  pluginConfiguration: {name: barman-cloud.cloudnative-pg.io}
  cluster: {name: homerounds-db}
