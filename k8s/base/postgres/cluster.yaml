apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata:
  name: homerounds-db
spec:
  instances: 1
  imageName: ghcr.io/cloudnative-pg/postgresql:18.6-standard-trixie
  storage: {size: 20Gi}
  resources:
    requests: {cpu: 500m, memory: 2Gi}
    limits: {memory: 2Gi}
  postgresql:
    pg_hba:
      - hostnossl all all all reject
    parameters:
      max_connections: "200"
      # An error's detail and statement can quote a row.
      log_error_verbosity: terse
      log_min_error_statement: panic
  bootstrap:
    initdb:
      database: homerounds
      postInitApplicationSQL:
        - create role homerounds_intake
        - create schema authorization homerounds_intake
        - create role homerounds_matrix
        - create schema authorization homerounds_matrix
        - create role homerounds_visualization
        - create schema authorization homerounds_visualization
        - create role homerounds_keycloak
        - create schema authorization homerounds_keycloak
  managed:
    roles:
      - {name: homerounds_intake, login: true, superuser: false, bypassrls: false, passwordSecret: {name: homerounds-db-intake}}
      - {name: homerounds_matrix, login: true, superuser: false, bypassrls: false, passwordSecret: {name: homerounds-db-matrix}}
      - {name: homerounds_visualization, login: true, superuser: false, bypassrls: false, passwordSecret: {name: homerounds-db-visualization}}
      - {name: homerounds_keycloak, login: true, superuser: false, bypassrls: false, passwordSecret: {name: homerounds-db-keycloak}}
