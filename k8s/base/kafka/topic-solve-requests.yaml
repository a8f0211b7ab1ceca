apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: solve-requests
  labels: {strimzi.io/cluster: homerounds}
spec:
  partitions: 24
  config:
    retention.ms: "172800000"
    segment.ms: "43200000"
    max.message.bytes: "16777216"
