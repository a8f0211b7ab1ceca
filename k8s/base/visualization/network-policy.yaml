apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: visualization-service
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: visualization-service}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - {namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: monitoring}}}
      ports: [{port: 8080}]
  egress:
    - to:
        - {podSelector: {matchLabels: {app.kubernetes.io/name: intake-service}}}
      ports: [{port: 8081}]
    - to:
        - {podSelector: {matchLabels: {app.kubernetes.io/name: matrix-service}}}
      ports: [{port: 8082}]
    - to:
        - {podSelector: {matchLabels: {app.kubernetes.io/name: keycloak}}}
      ports: [{port: 8080}]
    - to:
        - {podSelector: {matchLabels: {strimzi.io/cluster: homerounds}}}
      ports: [{port: 9093}]
    - to:
        - {podSelector: {matchLabels: {cnpg.io/cluster: homerounds-db}}}
      ports: [{port: 5432}]
    # Traces
    - to:
        - {namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: monitoring}}}
      ports: [{port: 4317}]
