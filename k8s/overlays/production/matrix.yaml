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
            - {name: HOMEROUNDS_ROADS_CACHE, value: /imported-roads}
          volumeMounts:
            - {name: roads, mountPath: /roads, readOnly: true}
            - {name: imported-roads, mountPath: /imported-roads}
      volumes:
        - name: roads
          persistentVolumeClaim: {claimName: homerounds-roads, readOnly: true}
        # One replica imports, under a lock, and every later pod loads its files.
        - name: imported-roads
          persistentVolumeClaim: {claimName: homerounds-imported-roads}
