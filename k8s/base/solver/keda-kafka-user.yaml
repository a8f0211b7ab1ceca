apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: keda
  labels: {strimzi.io/cluster: homerounds}
spec:
  authentication: {type: tls}
  authorization:
    type: simple
    acls:
      - resource: {type: group, name: solver-service}
        operations: [Describe]
      - resource: {type: topic, name: solve-requests}
        operations: [Describe]
