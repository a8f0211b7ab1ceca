apiVersion: apps/v1
kind: Deployment
metadata:
  name: visualization-service
  annotations:
    # Certificates are read at the start, so Reloader rolls the pods when one is renewed.
    secret.reloader.stakater.com/auto: "true"
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: visualization-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: visualization-service}
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/path: /q/metrics
        prometheus.io/port: "8080"
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 150
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: visualization-service}
      containers:
        - name: visualization-service
          image: homerounds/visualization-service:0.1.0
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: homerounds-services}
            - configMapRef: {name: homerounds-database}
          env:
            - name: HOMEROUNDS_OIDC_SECRET
              valueFrom: {secretKeyRef: {name: homerounds-clients, key: visualization}}
            # Given a client secret of under 32 characters, each replica would make up a key of its own.
            - name: QUARKUS_OIDC_AUTHENTICATION_STATE_SECRET
              valueFrom: {secretKeyRef: {name: homerounds-clients, key: visualization}}
            - name: HOMEROUNDS_DATABASE_USER
              valueFrom: {secretKeyRef: {name: homerounds-db-visualization, key: username}}
            - name: HOMEROUNDS_DATABASE_PASSWORD
              valueFrom: {secretKeyRef: {name: homerounds-db-visualization, key: password}}
            - name: KAFKA_SSL_KEYSTORE_PASSWORD
              valueFrom: {secretKeyRef: {name: visualization-service, key: user.password}}
            - name: KAFKA_SSL_TRUSTSTORE_PASSWORD
              valueFrom: {secretKeyRef: {name: homerounds-cluster-ca-cert, key: ca.password}}
            - {name: HOMEROUNDS_BEHIND_TLS_PROXY, value: "true"}
          resources:
            requests: {cpu: 250m, memory: 1Gi}
            limits: {memory: 1Gi}
          # Callers take a few seconds to learn that a pod is leaving.
          lifecycle:
            preStop: {sleep: {seconds: 10}}
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
            failureThreshold: 120
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            - {name: kafka-user, mountPath: /kafka/user, readOnly: true}
            - {name: kafka-ca, mountPath: /kafka/ca, readOnly: true}
            - {name: postgres-ca, mountPath: /postgres/ca, readOnly: true}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
      volumes:
        - {name: tmp, emptyDir: {}}
        - {name: kafka-user, secret: {secretName: visualization-service}}
        - {name: kafka-ca, secret: {secretName: homerounds-cluster-ca-cert}}
        # The secret also holds the authority's key, which stays out of the pod.
        - {name: postgres-ca, secret: {secretName: homerounds-db-ca, items: [{key: ca.crt, path: ca.crt}]}}
