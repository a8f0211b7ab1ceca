apiVersion: gateway.networking.k8s.io/v1
kind: Gateway
metadata:
  name: homerounds
spec:
  gatewayClassName: envoy-gateway
  infrastructure:
    parametersRef: {group: gateway.envoyproxy.io, kind: EnvoyProxy, name: homerounds}
  listeners:
    - {name: http, protocol: HTTP, port: 80}
    - name: https
      protocol: HTTPS
      port: 443
      tls:
        mode: Terminate
        certificateRefs: [{name: homerounds-tls}]
