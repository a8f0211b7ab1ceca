apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: solver-service
spec:
  scaleTargetRef: {name: solver-service}
  pollingInterval: 10
  # A worker that is always there has committed offsets, without which KEDA cannot tell lag from history.
  minReplicaCount: 1
  maxReplicaCount: 2
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        # Each change of workers pauses them all for a rebalance, so they leave slowly.
        scaleDown:
          stabilizationWindowSeconds: 600
          policies:
            - {type: Pods, value: 1, periodSeconds: 60}
  triggers:
    - type: kafka
      authenticationRef: {name: kafka}
      metadata:
        bootstrapServers: homerounds-kafka-bootstrap.homerounds.svc:9093
        consumerGroup: solver-service
        topic: solve-requests
        lagThreshold: "4"
        offsetResetPolicy: earliest
        tls: enable
