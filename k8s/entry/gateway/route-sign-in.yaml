# Only the sign-in pages: Keycloak's administration stays inside.
apiVersion: gateway.networking.k8s.io/v1
kind: HTTPRoute
metadata:
  name: sign-in
spec:
  parentRefs: [{name: homerounds, sectionName: https}]
  hostnames: [sign-in.example.org]
  rules:
    - matches:
        - path: {type: PathPrefix, value: /realms/homerounds}
        - path: {type: PathPrefix, value: /resources}
      backendRefs: [{name: keycloak, port: 8080}]
