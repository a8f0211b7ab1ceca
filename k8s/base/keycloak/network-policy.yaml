apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: keycloak
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: keycloak}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - {podSelector: {matchLabels: {app.kubernetes.io/name: intake-service}}}
        - {podSelector: {matchLabels: {app.kubernetes.io/name: matrix-service}}}
        - {podSelector: {matchLabels: {app.kubernetes.io/name: solver-service}}}
        - {podSelector: {matchLabels: {app.kubernetes.io/name: visualization-service}}}
      ports: [{port: 8080}]
    # Replicas share their sessions
    - from:
        - {podSelector: {matchLabels: {app.kubernetes.io/name: keycloak}}}
      ports: [{port: 7800}, {port: 57800}]
  egress:
    - to:
        - {podSelector: {matchLabels: {cnpg.io/cluster: homerounds-db}}}
      ports: [{port: 5432}]
    - to:
        - {podSelector: {matchLabels: {app.kubernetes.io/name: keycloak}}}
      ports: [{port: 7800}, {port: 57800}]
