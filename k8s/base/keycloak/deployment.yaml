apiVersion: apps/v1
kind: Deployment
metadata:
  name: keycloak
spec:
  # Two minor versions cannot share the database or the sessions.
  strategy: {type: Recreate}
  selector:
    matchLabels: {app.kubernetes.io/name: keycloak}
  template:
    metadata:
      labels: {app.kubernetes.io/name: keycloak}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 45
      securityContext:
        runAsNonRoot: true
        runAsUser: 1000
        fsGroup: 1000
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: keycloak}
      containers:
        - name: keycloak
          image: quay.io/keycloak/keycloak:26.7.4
          args: [start, --import-realm]
          ports:
            - {name: http, containerPort: 8080}
            - {name: management, containerPort: 9000}
          envFrom:
            - configMapRef: {name: homerounds-addresses}
          env:
            - {name: KC_DB, value: postgres}
            - {name: KC_DB_SCHEMA, value: homerounds_keycloak}
            - {name: KC_DB_POOL_MAX_SIZE, value: "20"}
            - {name: KC_HTTP_ENABLED, value: "true"}
            - {name: KC_PROXY_HEADERS, value: xforwarded}
            - {name: KC_HOSTNAME_BACKCHANNEL_DYNAMIC, value: "true"}
            - {name: KC_LOG_CONSOLE_OUTPUT, value: json}
            - {name: KC_HEALTH_ENABLED, value: "true"}
            # The driver reads the certificate for each connection, so a renewal needs no restart.
            - name: KC_DB_URL
              value: jdbc:postgresql://homerounds-db-rw:5432/homerounds?sslmode=verify-full&sslrootcert=/postgres/ca/ca.crt
            - name: KC_DB_USERNAME
              valueFrom: {secretKeyRef: {name: homerounds-db-keycloak, key: username}}
            - name: KC_DB_PASSWORD
              valueFrom: {secretKeyRef: {name: homerounds-db-keycloak, key: password}}
            - name: KC_BOOTSTRAP_ADMIN_USERNAME
              valueFrom: {secretKeyRef: {name: homerounds-keycloak-admin, key: username}}
            - name: KC_BOOTSTRAP_ADMIN_PASSWORD
              valueFrom: {secretKeyRef: {name: homerounds-keycloak-admin, key: password}}
            - name: HOMEROUNDS_INTAKE_SECRET
              valueFrom: {secretKeyRef: {name: homerounds-clients, key: intake}}
            - name: HOMEROUNDS_MATRIX_SECRET
              valueFrom: {secretKeyRef: {name: homerounds-clients, key: matrix}}
            - name: HOMEROUNDS_SOLVER_SECRET
              valueFrom: {secretKeyRef: {name: homerounds-clients, key: solver}}
            - name: HOMEROUNDS_VISUALIZATION_SECRET
              valueFrom: {secretKeyRef: {name: homerounds-clients, key: visualization}}
          resources:
            requests: {cpu: 500m, memory: 1536Mi}
            limits: {memory: 1536Mi}
          # Callers take a few seconds to learn that a pod is leaving.
          lifecycle:
            preStop: {sleep: {seconds: 10}}
          startupProbe:
            httpGet: {path: /health/started, port: management}
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 120
          readinessProbe:
            httpGet: {path: /health/ready, port: management}
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /health/live, port: management}
            timeoutSeconds: 5
            failureThreshold: 6
          volumeMounts:
            - {name: realm, mountPath: /opt/keycloak/data/import, readOnly: true}
            - {name: postgres-ca, mountPath: /postgres/ca, readOnly: true}
          securityContext:
            allowPrivilegeEscalation: false
            # Keycloak rebuilds itself for its database as it starts.
            readOnlyRootFilesystem: false
            capabilities: {drop: [ALL]}
      volumes:
        - {name: realm, configMap: {name: homerounds-realm}}
        # The secret also holds the authority's key, which stays out of the pod.
        - {name: postgres-ca, secret: {secretName: homerounds-db-ca, items: [{key: ca.crt, path: ca.crt}]}}
