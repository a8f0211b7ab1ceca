apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: matrix-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: matrix-service}
