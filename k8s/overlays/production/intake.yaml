apiVersion: apps/v1
kind: Deployment
metadata:
  name: intake-service
spec:
  replicas: 2
  template:
    spec:
      containers:
        - name: intake-service
          env:
            # Four for each of the 24 search threads.
            - {name: HOMEROUNDS_PLANS_AT_ONCE, value: "96"}
