# A starting point for your own overlay, with a MongoDB replica set and a NATS cluster that you run elsewhere.
namespace: canvass
resources: [../../base]
configMapGenerator:
  - name: canvass
    behavior: merge
    literals:
      - CANVASS_BASE_URL=https://surveys.example.org
      # The network of your ingress controller's pods.
      - CANVASS_TRUSTED_PROXIES=10.0.0.0/8
# Each service has its own tag, so each can be upgraded by itself.
images:
  - { name: canvass/gateway, newName: registry.example.org/canvass/gateway, newTag: 0.1.0 }
  - { name: canvass/identity, newName: registry.example.org/canvass/identity, newTag: 0.1.0 }
  - { name: canvass/authoring, newName: registry.example.org/canvass/authoring, newTag: 0.1.0 }
  - { name: canvass/runtime, newName: registry.example.org/canvass/runtime, newTag: 0.1.0 }
  - { name: canvass/invitations, newName: registry.example.org/canvass/invitations, newTag: 0.1.0 }
  - { name: canvass/panel, newName: registry.example.org/canvass/panel, newTag: 0.1.0 }
  - { name: canvass/reporting, newName: registry.example.org/canvass/reporting, newTag: 0.1.0 }
  - { name: canvass/portals, newName: registry.example.org/canvass/portals, newTag: 0.1.0 }
  - { name: canvass/mailer, newName: registry.example.org/canvass/mailer, newTag: 0.1.0 }
  - { name: canvass/plugins, newName: registry.example.org/canvass/plugins, newTag: 0.1.0 }
patches:
  - target: { kind: Ingress }
    patch: |-
      - { op: add, path: /spec/rules/0/host, value: surveys.example.org }
      - { op: add, path: /spec/tls, value: [{ hosts: [surveys.example.org], secretName: canvass-tls }] }
