apiVersion: barmancloud.cnpg.io/v1
kind: ObjectStore
metadata:
  name: homerounds-backups
spec:
  # An erased patient stays in the backups for up to two days more than this.
  retentionPolicy: 14d
  configuration:
    destinationPath: s3://homerounds-backups/
    endpointURL: https://s3.example.org
    s3Credentials:
      accessKeyId: {name: homerounds-backups, key: id}
      secretAccessKey: {name: homerounds-backups, key: secret}
    data: {compression: gzip, encryption: AES256}
    wal: {compression: gzip, encryption: AES256}
