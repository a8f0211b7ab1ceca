apiVersion: apps/v1
kind: Deployment
metadata:
  name: solver-service
spec:
  template:
    spec:
      containers:
        - name: solver-service
          resources:
            requests: {cpu: 500m, memory: 1Gi}
            limits: {memory: 1Gi}
