resources: [../../service]
nameSuffix: -reporting
labels:
  - pairs: { app.kubernetes.io/component: reporting }
    includeSelectors: true
images:
  - { name: canvass/service, newName: canvass/reporting }
patches:
  - target: { kind: Deployment }
    patch: |-
      - { op: replace, path: /spec/template/spec/containers/0/env/1/valueFrom/secretKeyRef/key, value: reporting }
      # Room for CANVASS_REPORTING_MEMORY_MB of responses, and for drawing a PDF.
      - { op: replace, path: /spec/template/spec/containers/0/resources/requests/memory, value: 768Mi }
      - { op: replace, path: /spec/template/spec/containers/0/resources/limits/memory, value: 2Gi }
