apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: erasures
  labels: {strimzi.io/cluster: homerounds}
spec:
  partitions: 1
  config:
    retention.ms: "172800000"
    segment.ms: "43200000"
    max.message.bytes: "16777216"
