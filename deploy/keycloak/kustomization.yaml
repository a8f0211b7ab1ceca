# The realm for k8s/, without the demo accounts.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
configMapGenerator:
  - name: homerounds-realm
    files: [homerounds-realm.json]
