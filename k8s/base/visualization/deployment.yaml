apiVersion: apps/v1
kind: Deployment
metadata:
  name: visualization-service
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
      terminationGracePeriodSeconds: 45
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
          env:
            - name: HOMEROUNDS_OIDC_SECRET
              valueFrom: {secretKeyRef: {name: homerounds-clients, key: visualization}}
            - name: HOMEROUNDS_DATABASE_USER
              valueFrom: {secretKeyRef: {name: homerounds-db-visualization, key: username}}
            - name: HOMEROUNDS_DATABASE_PASSWORD
              valueFrom: {secretKeyRef: {name: homerounds-db-visualization, key: password}}
            - {name: HOMEROUNDS_DATABASE_URL, value: "postgresql://homerounds-db-rw:5432/homerounds"}
            - name: KAFKA_SSL_KEYSTORE_PASSWORD
              valueFrom: {secretKeyRef: {name: visualization-service, key: user.password}}
            - name: KAFKA_SSL_TRUSTSTORE_PASSWORD
              valueFrom: {secretKeyRef: {name: homerounds-cluster-ca-cert, key: ca.password}}
            - {name: HOMEROUNDS_BEHIND_TLS_PROXY, value: "true"}
          resources:
            requests: {cpu: 250m, memory: 1Gi}
            limits: {memory: 1Gi}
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
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
      volumes:
        - {name: tmp, emptyDir: {}}
        - {name: kafka-user, secret: {secretName: visualization-service}}
        - {name: kafka-ca, secret: {secretName: homerounds-cluster-ca-cert}}
