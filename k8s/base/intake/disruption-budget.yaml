apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: intake-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: intake-service}
