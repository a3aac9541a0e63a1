apiVersion: 1
providers:
  - name: Canvass
    options: { path: /etc/grafana/dashboards }
