# One of everything, on one small node. With no road file, travel times are straight-line estimates.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: homerounds
bases:
  - ../../base
  - ../../entry/gateway
patchesStrategicMerge:
  - matrix.yaml
  - solver.yaml
images:
  - name: homerounds/intake-service
    newName: registry.example.org/homerounds/intake-service
  - name: homerounds/matrix-service
    newName: registry.example.org/homerounds/matrix-service
  - name: homerounds/solver-service
    newName: registry.example.org/homerounds/solver-service
  - name: homerounds/visualization-service
    newName: registry.example.org/homerounds/visualization-service
configMapGenerator:
  - name: homerounds-addresses
    literals:
      - HOMEROUNDS_PUBLIC_URL=https://homerounds.example.org
      - KC_HOSTNAME=https://sign-in.example.org
