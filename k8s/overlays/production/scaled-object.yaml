apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: solver-service
spec:
  minReplicaCount: 2
  # Two threads each, and solve-requests has 24 partitions.
  maxReplicaCount: 12
