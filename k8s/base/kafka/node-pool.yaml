apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata:
  name: nodes
  labels: {strimzi.io/cluster: homerounds}
spec:
  replicas: 1
  roles: [controller, broker]
  storage: {type: persistent-claim, size: 20Gi}
  resources:
    requests: {cpu: 500m, memory: 2Gi}
    limits: {memory: 2Gi}
  # Strimzi's defaults do not meet the restricted profile. A pool's "pod" replaces the cluster's whole, so it is set here.
  template:
    pod:
      securityContext:
        runAsNonRoot: true
        fsGroup: 0
        seccompProfile: {type: RuntimeDefault}
    kafkaContainer:
      securityContext:
        allowPrivilegeEscalation: false
        capabilities: {drop: [ALL]}
