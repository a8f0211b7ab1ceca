apiVersion: gateway.networking.k8s.io/v1
kind: HTTPRoute
metadata:
  name: page
spec:
  parentRefs: [{name: homerounds, sectionName: https}]
  hostnames: [homerounds.example.org]
  rules:
    - matches:
        - path: {type: PathPrefix, value: /}
      backendRefs: [{name: visualization-service, port: 8080}]
      # Geocoding may take two minutes, and the download of a matrix counts to its last byte.
      timeouts: {request: 600s}
      filters:
        - type: ResponseHeaderModifier
          responseHeaderModifier:
            set: [{name: Strict-Transport-Security, value: max-age=31536000}]
