# Strimzi adds the policy that lets the clients and its operator in.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: kafka
spec:
  podSelector:
    matchLabels: {strimzi.io/cluster: homerounds}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - {podSelector: {matchLabels: {strimzi.io/cluster: homerounds}}}
  egress:
    - to:
        - {podSelector: {matchLabels: {strimzi.io/cluster: homerounds}}}
    # The Kubernetes API, whose address differs from cluster to cluster
    - ports: [{port: 443}, {port: 6443}]
