apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata:
  name: homerounds
spec:
  kafka:
    config:
      default.replication.factor: 3
      min.insync.replicas: 2
      offsets.topic.replication.factor: 3
      transaction.state.log.replication.factor: 3
      transaction.state.log.min.isr: 2
