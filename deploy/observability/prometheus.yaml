global:
  scrape_interval: 15s
scrape_configs:
  - job_name: canvass
    # Each name resolves to all of that service's replicas.
    dns_sd_configs:
      - type: A
        port: 9464
        names: [gateway, identity, authoring, runtime, invitations, panel, reporting, portals, mailer, plugins]
