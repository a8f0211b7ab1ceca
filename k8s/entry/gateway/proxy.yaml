apiVersion: gateway.envoyproxy.io/v1alpha1
kind: EnvoyProxy
metadata:
  name: homerounds
spec:
  telemetry:
    # The log would hold each query, and a search names a patient.
    accessLog: {disable: true}
