apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: canvass
  annotations:
    # The largest import.
    nginx.ingress.kubernetes.io/proxy-body-size: 260m
spec:
  rules:
    - http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: { name: canvass-gateway, port: { name: http } }
