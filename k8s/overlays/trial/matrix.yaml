apiVersion: apps/v1
kind: Deployment
metadata:
  name: matrix-service
spec:
  template:
    spec:
      containers:
        - name: matrix-service
          resources:
            requests: {cpu: 250m, memory: 1536Mi}
            limits: {memory: 1536Mi}
