resources: [../../service]
nameSuffix: -identity
labels:
  - pairs: { app.kubernetes.io/component: identity }
    includeSelectors: true
images:
  - { name: canvass/service, newName: canvass/identity }
patches:
  - target: { kind: Deployment }
    patch: |-
      - { op: replace, path: /spec/template/spec/containers/0/env/1/valueFrom/secretKeyRef/key, value: identity }
      - op: add
        path: /spec/template/spec/containers/0/envFrom/-
        value: { secretRef: { name: canvass-admin, optional: true } }
