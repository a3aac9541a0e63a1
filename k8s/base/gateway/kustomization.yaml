resources: [../../service]
nameSuffix: -gateway
labels:
  - pairs: { app.kubernetes.io/component: gateway }
    includeSelectors: true
images:
  - { name: canvass/service, newName: canvass/gateway }
patches:
  - target: { kind: Deployment }
    patch: |-
      - { op: replace, path: /spec/template/spec/containers/0/env/1/valueFrom/secretKeyRef/key, value: gateway }
      # Its autoscaler sets the number.
      - { op: remove, path: /spec/replicas }
      - { op: replace, path: /spec/template/spec/containers/0/resources/requests/cpu, value: 500m }
