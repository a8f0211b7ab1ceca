apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: intake-service
  labels: {strimzi.io/cluster: homerounds}
spec:
  authentication: {type: tls}
  authorization:
    type: simple
    acls:
      - resource: {type: group, name: intake-service, patternType: prefix}
        operations: [Read]
      - resource: {type: topic, name: solve-results}
        operations: [Read, Write]
      - resource: {type: topic, name: day-lists}
        operations: [Write]
      - resource: {type: topic, name: plans}
        operations: [Write]
      - resource: {type: topic, name: erasures}
        operations: [Write]
      - resource: {type: topic, name: dead-letters}
        operations: [Write]
