resources: [../../service]
nameSuffix: -mailer
labels:
  - pairs: { app.kubernetes.io/component: mailer }
    includeSelectors: true
images:
  - { name: canvass/service, newName: canvass/mailer }
patches:
  - target: { kind: Deployment }
    patch: |-
      - { op: replace, path: /spec/template/spec/containers/0/env/1/valueFrom/secretKeyRef/key, value: mailer }
      - op: add
        path: /spec/template/spec/containers/0/envFrom/-
        value: { secretRef: { name: canvass-mail, optional: true } }
