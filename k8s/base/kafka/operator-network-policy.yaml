# For a Strimzi that is installed in this namespace. One in a namespace of its own needs nothing.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: strimzi
spec:
  podSelector:
    matchLabels: {strimzi.io/kind: cluster-operator}
  policyTypes: [Egress]
  egress:
    - to:
        - {podSelector: {matchLabels: {strimzi.io/cluster: homerounds}}}
    # The Kubernetes API, whose address differs from cluster to cluster
    - ports: [{port: 443}, {port: 6443}]
