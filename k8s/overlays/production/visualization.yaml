apiVersion: apps/v1
kind: Deployment
metadata:
  name: visualization-service
spec:
  replicas: 2
