apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: entry
spec:
  podSelector:
    matchExpressions:
      - {key: app.kubernetes.io/name, operator: In, values: [visualization-service, keycloak]}
  policyTypes: [Ingress]
  ingress:
    - from:
        - {namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: traefik}}}
      ports: [{port: 8080}]
