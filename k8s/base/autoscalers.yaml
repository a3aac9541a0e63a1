apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: canvass-gateway
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: canvass-gateway }
  minReplicas: 2
  maxReplicas: 10
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: 80 }
---
apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: canvass-runtime
spec:
  scaleTargetRef: { apiVersion: apps/v1, kind: Deployment, name: canvass-runtime }
  minReplicas: 2
  maxReplicas: 20
  metrics:
    - type: Resource
      resource:
        name: cpu
        target: { type: Utilization, averageUtilization: 80 }
