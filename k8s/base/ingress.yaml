apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: homerounds
  annotations:
    # For ingress-nginx; another controller needs the same two limits raised.
    nginx.ingress.kubernetes.io/proxy-body-size: 17m
    nginx.ingress.kubernetes.io/proxy-buffer-size: 32k
spec:
  tls:
    - hosts: [homerounds.example.org, sign-in.example.org]
      secretName: homerounds-tls
  rules:
    - host: homerounds.example.org
      http:
        paths:
          - path: /
            pathType: Prefix
            backend: {service: {name: visualization-service, port: {name: http}}}
    # Only the sign-in pages: Keycloak's administration stays inside.
    - host: sign-in.example.org
      http:
        paths:
          - path: /realms/homerounds
            pathType: Prefix
            backend: {service: {name: keycloak, port: {name: http}}}
          - path: /resources
            pathType: Prefix
            backend: {service: {name: keycloak, port: {name: http}}}
