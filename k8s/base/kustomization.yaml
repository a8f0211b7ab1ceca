# "bases" and "patchesStrategicMerge" keep this readable by every kubectl from 1.14 on.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
bases:
  - ../../deploy/keycloak
resources:
  - namespace.yaml
  - default-deny.yaml
  - intake/deployment.yaml
  - intake/service.yaml
  - intake/disruption-budget.yaml
  - intake/network-policy.yaml
  - intake/kafka-user.yaml
  - matrix/deployment.yaml
  - matrix/service.yaml
  - matrix/disruption-budget.yaml
  - matrix/network-policy.yaml
  - matrix/kafka-user.yaml
  - solver/deployment.yaml
  - solver/disruption-budget.yaml
  - solver/network-policy.yaml
  - solver/kafka-user.yaml
  - visualization/deployment.yaml
  - visualization/service.yaml
  - visualization/disruption-budget.yaml
  - visualization/network-policy.yaml
  - visualization/kafka-user.yaml
  - solver/scaled-object.yaml
  - solver/trigger-authentication.yaml
  - solver/keda-kafka-user.yaml
  - kafka/cluster.yaml
  - kafka/node-pool.yaml
  - kafka/topic-day-lists.yaml
  - kafka/topic-solve-requests.yaml
  - kafka/topic-solve-results.yaml
  - kafka/topic-plans.yaml
  - kafka/topic-erasures.yaml
  - kafka/topic-dead-letters.yaml
  - kafka/network-policy.yaml
  - kafka/operator-network-policy.yaml
  - postgres/cluster.yaml
  - postgres/network-policy.yaml
  - keycloak/deployment.yaml
  - keycloak/service.yaml
  - keycloak/disruption-budget.yaml
  - keycloak/network-policy.yaml
configMapGenerator:
  - name: homerounds-services
    literals:
      - QUARKUS_HTTP_HOST=0.0.0.0
      # As long as the longest request. A service with none in hand stops at once.
      - QUARKUS_SHUTDOWN_TIMEOUT=120s
      - HOMEROUNDS_OIDC_URL=http://keycloak:8080/realms/homerounds
      - HOMEROUNDS_INTAKE_URL=http://intake-service:8081
      - HOMEROUNDS_MATRIX_URL=http://matrix-service:8082
      - KAFKA_BOOTSTRAP_SERVERS=homerounds-kafka-bootstrap:9093
      - KAFKA_SECURITY_PROTOCOL=SSL
      - KAFKA_SSL_KEYSTORE_TYPE=PKCS12
      - KAFKA_SSL_KEYSTORE_LOCATION=/kafka/user/user.p12
      - KAFKA_SSL_TRUSTSTORE_TYPE=PKCS12
      - KAFKA_SSL_TRUSTSTORE_LOCATION=/kafka/ca/ca.p12
  # The two drivers spell TLS differently, so each has an address of its own.
  - name: homerounds-database
    literals:
      - HOMEROUNDS_DATABASE_URL=postgresql://homerounds-db-rw:5432/homerounds
      - QUARKUS_DATASOURCE_REACTIVE_POSTGRESQL_SSL_MODE=verify-full
      - QUARKUS_DATASOURCE_REACTIVE_HOSTNAME_VERIFICATION_ALGORITHM=HTTPS
      - QUARKUS_DATASOURCE_REACTIVE_TRUST_CERTIFICATE_PEM_CERTS=/postgres/ca/ca.crt
      - QUARKUS_DATASOURCE_JDBC_URL=jdbc:postgresql://homerounds-db-rw:5432/homerounds?sslmode=verify-full&sslrootcert=/postgres/ca/ca.crt
