resources: [../../service]
nameSuffix: -authoring
labels:
  - pairs: { app.kubernetes.io/component: authoring }
    includeSelectors: true
images:
  - { name: canvass/service, newName: canvass/authoring }
patches:
  - target: { kind: Deployment }
    patch: |-
      - { op: replace, path: /spec/template/spec/containers/0/env/1/valueFrom/secretKeyRef/key, value: authoring }
