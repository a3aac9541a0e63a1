# The one shape of every service. Each folder under base/ gives it a name, an image and a database user.
resources: [service.yaml]
labels:
  - pairs: { app.kubernetes.io/name: canvass }
    includeSelectors: true
