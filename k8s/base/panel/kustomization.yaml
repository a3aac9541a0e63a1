resources: [../../service]
nameSuffix: -panel
labels:
  - pairs: { app.kubernetes.io/component: panel }
    includeSelectors: true
images:
  - { name: canvass/service, newName: canvass/panel }
patches:
  - target: { kind: Deployment }
    patch: |-
      - { op: replace, path: /spec/template/spec/containers/0/env/1/valueFrom/secretKeyRef/key, value: panel }
