# One replica of each service, with one MongoDB and one NATS server beside them. For trying Canvass on a small cluster.
namespace: canvass
resources: [../../base, mongodb.yaml, nats.yaml, provision.yaml]
configMapGenerator:
  - name: canvass
    behavior: merge
    literals: [CANVASS_BASE_URL=http://localhost:8080]
  - name: nats
    files: [nats.conf]
patches:
  - target: { kind: Deployment, labelSelector: 'app.kubernetes.io/component notin (gateway, runtime)' }
    patch: |-
      - { op: replace, path: /spec/replicas, value: 1 }
  - target: { kind: HorizontalPodAutoscaler }
    patch: |-
      - { op: replace, path: /spec/minReplicas, value: 1 }
