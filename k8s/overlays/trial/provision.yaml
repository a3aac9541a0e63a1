# Starts the replica set, and gives each service a user who can open only its own database.
apiVersion: batch/v1
kind: Job
metadata:
  name: canvass-provision
spec:
  backoffLimit: 10
  ttlSecondsAfterFinished: 600
  template:
    metadata:
      labels: { app.kubernetes.io/name: canvass, app.kubernetes.io/component: provision }
    spec:
      restartPolicy: OnFailure
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: { runAsNonRoot: true }
      containers:
        - name: provision
          image: canvass/canvass:0.1.0
          args: [provision]
          envFrom: [{ secretRef: { name: canvass-servers } }]
          env:
            - name: MONGODB_URI
              value: mongodb://root:$(MONGODB_PASSWORD_ROOT)@mongodb:27017/?directConnection=true
          resources:
            limits: { cpu: 500m, memory: 256Mi }
          securityContext: { allowPrivilegeEscalation: false, readOnlyRootFilesystem: true }
