apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: postgres
spec:
  podSelector:
    matchLabels: {cnpg.io/cluster: homerounds-db}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - {podSelector: {matchLabels: {app.kubernetes.io/name: intake-service}}}
        - {podSelector: {matchLabels: {app.kubernetes.io/name: matrix-service}}}
        - {podSelector: {matchLabels: {app.kubernetes.io/name: visualization-service}}}
        - {podSelector: {matchLabels: {app.kubernetes.io/name: keycloak}}}
      ports: [{port: 5432}]
    - from:
        - {podSelector: {matchLabels: {cnpg.io/cluster: homerounds-db}}}
        - {namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: cnpg-system}}}
      ports: [{port: 5432}, {port: 8000}]
  egress:
    - to:
        - {podSelector: {matchLabels: {cnpg.io/cluster: homerounds-db}}}
    # The Kubernetes API and the backups' store, whose addresses differ from cluster to cluster
    - ports: [{port: 443}, {port: 6443}]
