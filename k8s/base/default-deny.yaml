# Nothing passes but name look-ups and what another policy allows.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: default-deny
spec:
  podSelector: {}
  policyTypes: [Ingress, Egress]
  egress:
    - to:
        - {namespaceSelector: {matchLabels: {kubernetes.io/metadata.name: kube-system}}}
      ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
