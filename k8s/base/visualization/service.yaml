apiVersion: v1
kind: Service
metadata:
  name: visualization-service
spec:
  selector: {app.kubernetes.io/name: visualization-service}
  ports:
    - {name: http, port: 8080, targetPort: http}
