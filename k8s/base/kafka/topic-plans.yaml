apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: plans
  labels: {strimzi.io/cluster: homerounds}
spec:
  partitions: 4
  config:
    retention.ms: "172800000"
    segment.ms: "43200000"
    max.message.bytes: "16777216"
