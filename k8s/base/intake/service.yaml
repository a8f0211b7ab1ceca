apiVersion: v1
kind: Service
metadata:
  name: intake-service
spec:
  selector: {app.kubernetes.io/name: intake-service}
  ports:
    - {name: http, port: 8081, targetPort: http}
