apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: visualization-service
  labels: {strimzi.io/cluster: homerounds}
spec:
  authentication: {type: tls}
  authorization:
    type: simple
    acls:
      - resource: {type: group, name: visualization-service, patternType: prefix}
        operations: [Read]
      - resource: {type: topic, name: plans}
        operations: [Read]
      - resource: {type: topic, name: erasures}
        operations: [Read]
      - resource: {type: topic, name: solve-results}
        operations: [Write]
      - resource: {type: topic, name: dead-letters}
        operations: [Write]
