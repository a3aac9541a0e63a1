# The services take calls from one another only, and give their metrics to the namespace "monitoring".
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: canvass-services
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: canvass }
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: { app.kubernetes.io/name: canvass }
      ports: [{ port: 8080 }, { port: 50051 }]
    - from:
        - namespaceSelector:
            matchLabels: { kubernetes.io/metadata.name: monitoring }
      ports: [{ port: 9464 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: canvass-gateway
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: canvass, app.kubernetes.io/component: gateway }
  policyTypes: [Ingress]
  ingress:
    - ports: [{ port: 8080 }]
