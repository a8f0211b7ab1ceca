apiVersion: apps/v1
kind: Deployment
metadata:
  name: solver-service
  annotations:
    # Certificates are read at the start, so Reloader rolls the pods when one is renewed.
    secret.reloader.stakater.com/auto: "true"
spec:
  # KEDA sets the replicas. On SIGTERM a worker cuts its slice short and queues the rest.
  selector:
    matchLabels: {app.kubernetes.io/name: solver-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: solver-service}
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/path: /q/metrics
        prometheus.io/port: "8090"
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
            matchLabels: {app.kubernetes.io/name: solver-service}
      containers:
        - name: solver-service
          image: homerounds/solver-service:0.1.0
          ports:
            - {name: http, containerPort: 8090}
          envFrom:
            - configMapRef: {name: homerounds-services}
          env:
            - name: HOMEROUNDS_OIDC_SECRET
              valueFrom: {secretKeyRef: {name: homerounds-clients, key: solver}}
            - name: KAFKA_SSL_KEYSTORE_PASSWORD
              valueFrom: {secretKeyRef: {name: solver-service, key: user.password}}
            - name: KAFKA_SSL_TRUSTSTORE_PASSWORD
              valueFrom: {secretKeyRef: {name: homerounds-cluster-ca-cert, key: ca.password}}
            - {name: HOMEROUNDS_SOLVER_THREADS, value: "2"}
          resources:
            requests: {cpu: "2", memory: 2Gi}
            limits: {memory: 2Gi}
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
        - {name: kafka-user, secret: {secretName: solver-service}}
        - {name: kafka-ca, secret: {secretName: homerounds-cluster-ca-cert}}
