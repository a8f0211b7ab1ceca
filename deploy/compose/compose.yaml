# Homerounds on one server; see docs/deployment.md.
x-service: &service
  restart: unless-stopped
  stop_grace_period: 45s
  read_only: true
  tmpfs: ["/tmp:exec"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  depends_on:
    topics: {condition: service_completed_successfully}

x-addresses: &addresses
  QUARKUS_HTTP_HOST: 0.0.0.0
  QUARKUS_SHUTDOWN_TIMEOUT: 25s
  HOMEROUNDS_OIDC_URL: http://keycloak:8080/realms/homerounds
  HOMEROUNDS_INTAKE_URL: http://intake-service:8081
  HOMEROUNDS_MATRIX_URL: http://matrix-service:8082
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092

services:
  intake-service:
    <<: *service
    image: homerounds/intake-service:0.1.0
    mem_limit: 1536m
    environment:
      <<: *addresses
      HOMEROUNDS_OIDC_SECRET: ${HOMEROUNDS_INTAKE_SECRET:?Set it in .env}
      HOMEROUNDS_DATABASE_URL: postgresql://postgres:5432/homerounds
      HOMEROUNDS_DATABASE_USER: homerounds_intake
      HOMEROUNDS_DATABASE_PASSWORD: ${HOMEROUNDS_INTAKE_PASSWORD:?Set it in .env}

  matrix-service:
    <<: *service
    image: homerounds/matrix-service:0.1.0
    mem_limit: 4g
    environment:
      <<: *addresses
      HOMEROUNDS_OIDC_SECRET: ${HOMEROUNDS_MATRIX_SECRET:?Set it in .env}
      HOMEROUNDS_DATABASE_URL: postgresql://postgres:5432/homerounds
      HOMEROUNDS_DATABASE_USER: homerounds_matrix
      HOMEROUNDS_DATABASE_PASSWORD: ${HOMEROUNDS_MATRIX_PASSWORD:?Set it in .env}
      HOMEROUNDS_ROADS_FILE: /roads/region.osm.pbf
      HOMEROUNDS_ROADS_CACHE: /imported-roads
    volumes:
      - ${HOMEROUNDS_ROADS_FILE:?Set it in .env}:/roads/region.osm.pbf:ro
      - imported-roads:/imported-roads
    depends_on:
      topics: {condition: service_completed_successfully}
      roads-folder: {condition: service_completed_successfully}

  # A new volume belongs to root.
  roads-folder:
    image: postgres:18
    entrypoint: [chown, "10001:10001", /imported-roads]
    network_mode: none
    volumes:
      - imported-roads:/imported-roads

  solver-service:
    <<: *service
    image: homerounds/solver-service:0.1.0
    mem_limit: 2g
    environment:
      <<: *addresses
      HOMEROUNDS_OIDC_SECRET: ${HOMEROUNDS_SOLVER_SECRET:?Set it in .env}

  visualization-service:
    <<: *service
    image: homerounds/visualization-service:0.1.0
    mem_limit: 1g
    environment:
      <<: *addresses
      HOMEROUNDS_OIDC_SECRET: ${HOMEROUNDS_VISUALIZATION_SECRET:?Set it in .env}
      HOMEROUNDS_DATABASE_URL: postgresql://postgres:5432/homerounds
      HOMEROUNDS_DATABASE_USER: homerounds_visualization
      HOMEROUNDS_DATABASE_PASSWORD: ${HOMEROUNDS_VISUALIZATION_PASSWORD:?Set it in .env}
      HOMEROUNDS_BEHIND_TLS_PROXY: "true"

  proxy:
    image: caddy:2
    restart: unless-stopped
    ports: ["80:80", "443:443"]
    environment:
      HOMEROUNDS_HOST: ${HOMEROUNDS_HOST:?Set it in .env}
      HOMEROUNDS_SIGN_IN_HOST: ${HOMEROUNDS_SIGN_IN_HOST:?Set it in .env}
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data

  keycloak:
    image: quay.io/keycloak/keycloak:26.7.4
    command: [start, --import-realm]
    restart: unless-stopped
    # For add-tenant, from this server alone.
    ports: ["127.0.0.1:8083:8080"]
    environment:
      KC_DB: postgres
      KC_DB_SCHEMA: homerounds_keycloak
      KC_DB_POOL_MAX_SIZE: "20"
      KC_HTTP_ENABLED: "true"
      KC_PROXY_HEADERS: xforwarded
      KC_HOSTNAME_BACKCHANNEL_DYNAMIC: "true"
      KC_LOG_CONSOLE_OUTPUT: json
      KC_CACHE: local
      KC_HOSTNAME: https://${HOMEROUNDS_SIGN_IN_HOST}
      KC_DB_URL: jdbc:postgresql://postgres:5432/homerounds
      KC_DB_USERNAME: homerounds_keycloak
      KC_DB_PASSWORD: ${HOMEROUNDS_KEYCLOAK_PASSWORD:?Set it in .env}
      KC_BOOTSTRAP_ADMIN_USERNAME: admin
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${HOMEROUNDS_KEYCLOAK_ADMIN_PASSWORD:?Set it in .env}
      HOMEROUNDS_PUBLIC_URL: https://${HOMEROUNDS_HOST}
      HOMEROUNDS_INTAKE_SECRET: ${HOMEROUNDS_INTAKE_SECRET}
      HOMEROUNDS_MATRIX_SECRET: ${HOMEROUNDS_MATRIX_SECRET}
      HOMEROUNDS_SOLVER_SECRET: ${HOMEROUNDS_SOLVER_SECRET}
      HOMEROUNDS_VISUALIZATION_SECRET: ${HOMEROUNDS_VISUALIZATION_SECRET}
    volumes:
      - ../keycloak/homerounds-realm.json:/opt/keycloak/data/import/homerounds-realm.json:ro

  postgres:
    image: postgres:18
    # An error's detail and statement can quote a row.
    command: [postgres, -c, log_error_verbosity=terse, -c, log_min_error_statement=panic]
    restart: unless-stopped
    environment:
      POSTGRES_DB: homerounds
      POSTGRES_PASSWORD: ${HOMEROUNDS_POSTGRES_PASSWORD:?Set it in .env}
      HOMEROUNDS_INTAKE_PASSWORD: ${HOMEROUNDS_INTAKE_PASSWORD}
      HOMEROUNDS_MATRIX_PASSWORD: ${HOMEROUNDS_MATRIX_PASSWORD}
      HOMEROUNDS_VISUALIZATION_PASSWORD: ${HOMEROUNDS_VISUALIZATION_PASSWORD}
      HOMEROUNDS_KEYCLOAK_PASSWORD: ${HOMEROUNDS_KEYCLOAK_PASSWORD}
    volumes:
      - ./roles.sql:/docker-entrypoint-initdb.d/roles.sql:ro
      - postgres:/var/lib/postgresql

  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      # With one broker, only the disk can keep a record safe.
      KAFKA_LOG_FLUSH_INTERVAL_MESSAGES: "1"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
    volumes:
      - kafka:/var/lib/kafka/data

  topics:
    image: apache/kafka:4.1.2
    depends_on: [kafka]
    entrypoint: [bash, -ec]
    command:
      - |
        for topic in day-lists:4 solve-requests:24 solve-results:4 plans:4 erasures:1 dead-letters:1; do
          /opt/kafka/bin/kafka-topics.sh --bootstrap-server kafka:9092 --create --if-not-exists \
            --topic "$${topic%:*}" --partitions "$${topic#*:}" \
            --config retention.ms=172800000 --config segment.ms=43200000 --config max.message.bytes=16777216
        done

volumes:
  certificates:
  imported-roads:
  kafka:
  postgres:
