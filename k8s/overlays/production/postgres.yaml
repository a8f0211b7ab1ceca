apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata:
  name: homerounds-db
spec:
  instances: 3
  storage: {size: 200Gi}
  postgresql:
    # A request is accepted only once two servers have it.
    synchronous: {method: any, number: 1}
  plugins:
    - name: barman-cloud.cloudnative-pg.io
      isWALArchiver: true
      parameters: {barmanObjectName: homerounds-backups, serverName: homerounds-db}
