# The way in by the Gateway API, with Envoy Gateway.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - gateway.yaml
  - proxy.yaml
  - route-page.yaml
  - route-sign-in.yaml
  - route-redirect.yaml
  - network-policy.yaml
