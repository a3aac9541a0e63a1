resources: [../../service]
nameSuffix: -portals
labels:
  - pairs: { app.kubernetes.io/component: portals }
    includeSelectors: true
images:
  - { name: canvass/service, newName: canvass/portals }
patches:
  - target: { kind: Deployment }
    patch: |-
      - { op: replace, path: /spec/template/spec/containers/0/env/1/valueFrom/secretKeyRef/key, value: portals }
