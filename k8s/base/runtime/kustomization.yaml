resources: [../../service]
nameSuffix: -runtime
labels:
  - pairs: { app.kubernetes.io/component: runtime }
    includeSelectors: true
images:
  - { name: canvass/service, newName: canvass/runtime }
patches:
  - target: { kind: Deployment }
    patch: |-
      - { op: replace, path: /spec/template/spec/containers/0/env/1/valueFrom/secretKeyRef/key, value: runtime }
      # Its autoscaler sets the number.
      - { op: remove, path: /spec/replicas }
      - { op: replace, path: /spec/template/spec/containers/0/resources/requests/cpu, value: 500m }
