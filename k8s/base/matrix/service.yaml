apiVersion: v1
kind: Service
metadata:
  name: matrix-service
spec:
  selector: {app.kubernetes.io/name: matrix-service}
  ports:
    - {name: http, port: 8082, targetPort: http}
