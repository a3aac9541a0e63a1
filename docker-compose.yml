# Every service in a container of its own. First run `sh deploy/make-env.sh`, which writes the secrets to .env.
name: canvass

x-environment: &environment
  CANVASS_SECRET: ${CANVASS_SECRET:?run deploy/make-env.sh}
  CANVASS_BASE_URL: ${CANVASS_BASE_URL:-http://localhost:8080}
  CANVASS_ALLOWED_HOSTS: ${CANVASS_ALLOWED_HOSTS:-}
  CANVASS_LOG_LEVEL: ${CANVASS_LOG_LEVEL:-}
  NATS_URL: nats://${NATS_TOKEN:?run deploy/make-env.sh}@nats:4222
  HOST: 0.0.0.0
  PORT: '8080'
  CANVASS_GRPC_PORT: '50051'
  CANVASS_METRICS_PORT: '9464'
  # Replicas find each other over NATS. These addresses serve a process that starts while NATS is away.
  CANVASS_PEERS: >-
    identity=identity:8080:50051 authoring=authoring:8080:50051 runtime=runtime:8080:50051
    invitations=invitations:8080:50051 panel=panel:8080:50051 reporting=reporting:8080:50051
    portals=portals:8080:50051 mailer=mailer:8080:50051 plugins=plugins:8080:50051
  OTEL_EXPORTER_OTLP_ENDPOINT: ${OTEL_EXPORTER_OTLP_ENDPOINT:-}

x-confined: &confined
  init: true
  read_only: true
  tmpfs: [/tmp]
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']

x-service: &service
  <<: *confined
  restart: unless-stopped
  stop_grace_period: 20s
  depends_on:
    provision: { condition: service_completed_successfully }
    nats: { condition: service_healthy }
  healthcheck:
    test: [CMD, node, -e, "fetch('http://127.0.0.1:8080/readyz').then((reply) => process.exit(reply.ok ? 0 : 1))"]
    interval: 10s
    timeout: 5s
    start_period: 60s

services:
  gateway:
    <<: *service
    build: { context: ., args: { SERVICE: gateway } }
    image: canvass/gateway
    command: [start, gateway]
    environment:
      <<: *environment
      # The gateway has no database. Without an address it would start an embedded one.
      MONGODB_URI: mongodb://mongodb
      CANVASS_TRUSTED_PROXIES: ${CANVASS_TRUSTED_PROXIES:-}
      CANVASS_MAX_IN_FLIGHT: ${CANVASS_MAX_IN_FLIGHT:-}
      CANVASS_REQUESTS_PER_MINUTE: ${CANVASS_REQUESTS_PER_MINUTE:-}
    ports: ['${CANVASS_LISTEN:-127.0.0.1:8080}:8080']

  identity:
    <<: *service
    build: { context: ., args: { SERVICE: identity } }
    image: canvass/identity
    command: [start, identity]
    environment:
      <<: *environment
      MONGODB_URI: mongodb://canvass_identity:${MONGODB_PASSWORD_IDENTITY:?}@mongodb/?replicaSet=canvass
      CANVASS_ADMIN_PASSWORD: ${CANVASS_ADMIN_PASSWORD:?run deploy/make-env.sh}
      CANVASS_LOCAL_LOGINS: ${CANVASS_LOCAL_LOGINS:-}

  authoring:
    <<: *service
    build: { context: ., args: { SERVICE: authoring } }
    image: canvass/authoring
    command: [start, authoring]
    environment:
      <<: *environment
      MONGODB_URI: mongodb://canvass_authoring:${MONGODB_PASSWORD_AUTHORING:?}@mongodb/?replicaSet=canvass

  runtime:
    <<: *service
    build: { context: ., args: { SERVICE: runtime } }
    image: canvass/runtime
    command: [start, runtime]
    environment:
      <<: *environment
      MONGODB_URI: mongodb://canvass_runtime:${MONGODB_PASSWORD_RUNTIME:?}@mongodb/?replicaSet=canvass

  invitations:
    <<: *service
    build: { context: ., args: { SERVICE: invitations } }
    image: canvass/invitations
    command: [start, invitations]
    environment:
      <<: *environment
      MONGODB_URI: mongodb://canvass_invitations:${MONGODB_PASSWORD_INVITATIONS:?}@mongodb/?replicaSet=canvass

  panel:
    <<: *service
    build: { context: ., args: { SERVICE: panel } }
    image: canvass/panel
    command: [start, panel]
    environment:
      <<: *environment
      MONGODB_URI: mongodb://canvass_panel:${MONGODB_PASSWORD_PANEL:?}@mongodb/?replicaSet=canvass

  reporting:
    <<: *service
    build: { context: ., args: { SERVICE: reporting } }
    image: canvass/reporting
    command: [start, reporting]
    environment:
      <<: *environment
      MONGODB_URI: mongodb://canvass_reporting:${MONGODB_PASSWORD_REPORTING:?}@mongodb/?replicaSet=canvass
      CANVASS_REPORTING_MEMORY_MB: ${CANVASS_REPORTING_MEMORY_MB:-512}

  portals:
    <<: *service
    build: { context: ., args: { SERVICE: portals } }
    image: canvass/portals
    command: [start, portals]
    environment:
      <<: *environment
      MONGODB_URI: mongodb://canvass_portals:${MONGODB_PASSWORD_PORTALS:?}@mongodb/?replicaSet=canvass

  mailer:
    <<: *service
    build: { context: ., args: { SERVICE: mailer } }
    image: canvass/mailer
    command: [start, mailer]
    environment:
      <<: *environment
      MONGODB_URI: mongodb://canvass_mailer:${MONGODB_PASSWORD_MAILER:?}@mongodb/?replicaSet=canvass
      SMTP_URL: ${SMTP_URL:-}
      MAILJET_API_KEY: ${MAILJET_API_KEY:-}
      MAILJET_API_SECRET: ${MAILJET_API_SECRET:-}
      MAILJET_API_URL: ${MAILJET_API_URL:-}

  plugins:
    <<: *service
    build: { context: ., args: { SERVICE: plugins } }
    image: canvass/plugins
    command: [start, plugins]
    environment:
      <<: *environment
      MONGODB_URI: mongodb://canvass_plugins:${MONGODB_PASSWORD_PLUGINS:?}@mongodb/?replicaSet=canvass

  # Starts the replica set, and gives each service a user who can open only its own database.
  provision:
    <<: *confined
    build: { context: . }
    image: canvass/canvass
    command: [provision]
    depends_on:
      mongodb: { condition: service_healthy }
    environment:
      MONGODB_URI: mongodb://root:${MONGODB_PASSWORD_ROOT:?}@mongodb:27017/?directConnection=true
      MONGODB_PASSWORD_IDENTITY: ${MONGODB_PASSWORD_IDENTITY:?}
      MONGODB_PASSWORD_AUTHORING: ${MONGODB_PASSWORD_AUTHORING:?}
      MONGODB_PASSWORD_RUNTIME: ${MONGODB_PASSWORD_RUNTIME:?}
      MONGODB_PASSWORD_INVITATIONS: ${MONGODB_PASSWORD_INVITATIONS:?}
      MONGODB_PASSWORD_PANEL: ${MONGODB_PASSWORD_PANEL:?}
      MONGODB_PASSWORD_REPORTING: ${MONGODB_PASSWORD_REPORTING:?}
      MONGODB_PASSWORD_PORTALS: ${MONGODB_PASSWORD_PORTALS:?}
      MONGODB_PASSWORD_MAILER: ${MONGODB_PASSWORD_MAILER:?}
      MONGODB_PASSWORD_PLUGINS: ${MONGODB_PASSWORD_PLUGINS:?}

  # For `docker compose run --rm -T tools backup -`, and likewise restore, doctor and reset-password.
  tools:
    <<: *confined
    build: { context: . }
    image: canvass/canvass
    profiles: [tools]
    command: [doctor]
    depends_on:
      provision: { condition: service_completed_successfully }
    environment:
      <<: *environment
      MONGODB_URI: mongodb://root:${MONGODB_PASSWORD_ROOT:?}@mongodb/?replicaSet=canvass
      # For the doctor to check.
      CANVASS_TRUSTED_PROXIES: ${CANVASS_TRUSTED_PROXIES:-}
      SMTP_URL: ${SMTP_URL:-}
      MAILJET_API_KEY: ${MAILJET_API_KEY:-}
      MAILJET_API_SECRET: ${MAILJET_API_SECRET:-}

  mongodb:
    image: mongo:8.0
    restart: unless-stopped
    entrypoint:
      - sh
      - -c
      - >-
        umask 077 && printf %s "$$MONGODB_KEY" > /run/mongodb.key && chown mongodb /run/mongodb.key &&
        exec docker-entrypoint.sh mongod --replSet canvass --keyFile /run/mongodb.key
    environment:
      MONGO_INITDB_ROOT_USERNAME: root
      MONGO_INITDB_ROOT_PASSWORD: ${MONGODB_PASSWORD_ROOT:?}
      MONGODB_KEY: ${MONGODB_KEY:?}
    volumes: ['mongodb:/data/db']
    healthcheck:
      # By its name, as the server that first makes the root user listens on loopback only.
      test: [CMD, mongosh, --quiet, --host, mongodb, --eval, 'db.runCommand({ ping: 1 })']
      interval: 10s
      timeout: 10s
      start_period: 60s

  nats:
    image: nats:2.11-alpine
    restart: unless-stopped
    command: [--config, /etc/nats/canvass.conf]
    environment:
      NATS_TOKEN: ${NATS_TOKEN:?}
    volumes: ['nats:/data', './k8s/overlays/trial/nats.conf:/etc/nats/canvass.conf:ro']
    healthcheck:
      test: [CMD, wget, -q, -O, /dev/null, 'http://127.0.0.1:8222/healthz']
      interval: 5s

  collector:
    image: otel/opentelemetry-collector:0.120.0
    profiles: [observability]
    volumes: ['./deploy/observability/collector.yaml:/etc/otelcol/config.yaml:ro']

  jaeger:
    image: jaegertracing/jaeger:2.3.0
    profiles: [observability]
    ports: ['127.0.0.1:16686:16686']
    environment:
      JAEGER_LISTEN_HOST: 0.0.0.0

  prometheus:
    image: prom/prometheus:v3.2.1
    profiles: [observability]
    volumes: ['prometheus:/prometheus', './deploy/observability/prometheus.yaml:/etc/prometheus/prometheus.yml:ro']

  grafana:
    image: grafana/grafana:11.5.2
    profiles: [observability]
    ports: ['127.0.0.1:3000:3000']
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${GRAFANA_PASSWORD:?}
    volumes:
      - ./deploy/observability/grafana.yaml:/etc/grafana/provisioning/datasources/canvass.yaml:ro
      - ./deploy/observability/dashboards.yaml:/etc/grafana/provisioning/dashboards/canvass.yaml:ro
      - ./deploy/observability/dashboard.json:/etc/grafana/dashboards/canvass.json:ro

volumes:
  mongodb:
  nats:
  prometheus:
