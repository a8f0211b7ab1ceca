# Makes the database from its backups; see "Restoring" in docs/deployment.md.
apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata:
  name: homerounds-db
spec:
  bootstrap:
    initdb: null
    recovery:
      source: before
      database: homerounds
      owner: homerounds
      # To stop short of the latest moment:
      # recoveryTarget: {targetTime: "2027-01-11T08:00:00Z"}
  externalClusters:
    - name: before
      plugin:
        name: barman-cloud.cloudnative-pg.io
        parameters: {barmanObjectName: homerounds-backups, serverName: homerounds-db}
  # A restored database refuses a folder that holds an archive already.
  plugins:
    - name: barman-cloud.cloudnative-pg.io
      isWALArchiver: true
      parameters: {barmanObjectName: homerounds-backups, serverName: homerounds-db-2}
