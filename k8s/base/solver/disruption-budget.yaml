apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: solver-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: solver-service}
