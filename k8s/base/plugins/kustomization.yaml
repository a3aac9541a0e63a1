resources: [../../service]
nameSuffix: -plugins
labels:
  - pairs: { app.kubernetes.io/component: plugins }
    includeSelectors: true
images:
  - { name: canvass/service, newName: canvass/plugins }
patches:
  - target: { kind: Deployment }
    patch: |-
      - { op: replace, path: /spec/template/spec/containers/0/env/1/valueFrom/secretKeyRef/key, value: plugins }
