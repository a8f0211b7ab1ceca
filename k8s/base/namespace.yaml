apiVersion: v1
kind: Namespace
metadata:
  name: homerounds
  labels:
    pod-security.kubernetes.io/enforce: restricted
