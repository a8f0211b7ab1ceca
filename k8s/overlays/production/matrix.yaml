apiVersion: apps/v1
kind: Deployment
metadata:
  name: matrix-service
spec:
  replicas: 2
  template:
    spec:
      containers:
        - name: matrix-service
          env:
            - {name: HOMEROUNDS_ROADS_FILE, value: /roads/region.osm.pbf}
          volumeMounts:
            - {name: roads, mountPath: /roads, readOnly: true}
      volumes:
        - name: roads
          persistentVolumeClaim: {claimName: homerounds-roads, readOnly: true}
