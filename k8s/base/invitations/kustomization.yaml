resources: [../../service]
nameSuffix: -invitations
labels:
  - pairs: { app.kubernetes.io/component: invitations }
    includeSelectors: true
images:
  - { name: canvass/service, newName: canvass/invitations }
patches:
  - target: { kind: Deployment }
    patch: |-
      - { op: replace, path: /spec/template/spec/containers/0/env/1/valueFrom/secretKeyRef/key, value: invitations }
