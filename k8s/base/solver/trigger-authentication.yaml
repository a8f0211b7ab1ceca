apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: kafka
spec:
  secretTargetRef:
    - {parameter: ca, name: homerounds-cluster-ca-cert, key: ca.crt}
    - {parameter: cert, name: keda, key: user.crt}
    - {parameter: key, name: keda, key: user.key}
