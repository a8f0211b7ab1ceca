apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: visualization-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: visualization-service}
