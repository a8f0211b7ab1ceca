apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata:
  name: homerounds
spec:
  kafka:
    listeners:
      - name: tls
        port: 9093
        type: internal
        tls: true
        authentication: {type: tls}
        networkPolicyPeers:
          - {podSelector: {matchLabels: {app.kubernetes.io/name: intake-service}}}
          - {podSelector: {matchLabels: {app.kubernetes.io/name: matrix-service}}}
          - {podSelector: {matchLabels: {app.kubernetes.io/name: solver-service}}}
          - {podSelector: {matchLabels: {app.kubernetes.io/name: visualization-service}}}
          - {namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: keda}}}
    authorization: {type: simple}
    config:
      auto.create.topics.enable: false
      default.replication.factor: 1
      min.insync.replicas: 1
      offsets.topic.replication.factor: 1
      transaction.state.log.replication.factor: 1
      transaction.state.log.min.isr: 1
  entityOperator:
    topicOperator: {}
    userOperator: {}
    template:
      pod:
        securityContext:
          runAsNonRoot: true
          seccompProfile: {type: RuntimeDefault}
      topicOperatorContainer:
        securityContext:
          allowPrivilegeEscalation: false
          capabilities: {drop: [ALL]}
      userOperatorContainer:
        securityContext:
          allowPrivilegeEscalation: false
          capabilities: {drop: [ALL]}
