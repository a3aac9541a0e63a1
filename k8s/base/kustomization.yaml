resources:
  - gateway
  - identity
  - authoring
  - runtime
  - invitations
  - panel
  - reporting
  - portals
  - mailer
  - plugins
  - autoscalers.yaml
  - ingress.yaml
  - network-policies.yaml
configMapGenerator:
  - name: canvass
    literals:
      - HOST=0.0.0.0
      - CANVASS_GRPC_PORT=50051
      - CANVASS_METRICS_PORT=9464
      # Replicas find each other over NATS. These addresses serve a pod that starts while NATS is away.
      - >-
        CANVASS_PEERS=identity=canvass-identity:8080:50051 authoring=canvass-authoring:8080:50051
        runtime=canvass-runtime:8080:50051 invitations=canvass-invitations:8080:50051
        panel=canvass-panel:8080:50051 reporting=canvass-reporting:8080:50051
        portals=canvass-portals:8080:50051 mailer=canvass-mailer:8080:50051
        plugins=canvass-plugins:8080:50051
