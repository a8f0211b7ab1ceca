apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: homerounds
  annotations:
    traefik.ingress.kubernetes.io/router.entrypoints: websecure
    # Traefik needs none of these. They are for a cluster that still runs ingress-nginx.
    nginx.ingress.kubernetes.io/proxy-body-size: 17m
    nginx.ingress.kubernetes.io/proxy-buffer-size: 32k
    nginx.ingress.kubernetes.io/proxy-read-timeout: "600"
    nginx.ingress.kubernetes.io/enable-access-log: "false"
spec:
  ingressClassName: traefik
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
