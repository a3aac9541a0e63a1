apiVersion: v1
kind: Service
metadata:
  name: mongodb
spec:
  # The member must find itself by this name before it is ready.
  clusterIP: None
  publishNotReadyAddresses: true
  selector: { app.kubernetes.io/name: mongodb }
  ports: [{ port: 27017 }]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: mongodb
spec:
  podSelector:
    matchLabels: { app.kubernetes.io/name: mongodb }
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchExpressions: [{ key: app.kubernetes.io/name, operator: In, values: [canvass, mongodb] }]
      ports: [{ port: 27017 }]
---
apiVersion: apps/v1
kind: StatefulSet
metadata:
  name: mongodb
spec:
  serviceName: mongodb
  selector:
    matchLabels: { app.kubernetes.io/name: mongodb }
  volumeClaimTemplates:
    - metadata: { name: data }
      spec:
        accessModes: [ReadWriteOnce]
        resources: { requests: { storage: 20Gi } }
  template:
    metadata:
      labels: { app.kubernetes.io/name: mongodb }
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext: { runAsNonRoot: true, runAsUser: 999, fsGroup: 999 }
      containers:
        - name: mongodb
          image: mongo:8.0
          command:
            - sh
            - -c
            - >-
              umask 077 && printf %s "$MONGODB_KEY" > /tmp/mongodb.key &&
              exec docker-entrypoint.sh mongod --replSet canvass --keyFile /tmp/mongodb.key
          env:
            - { name: MONGO_INITDB_ROOT_USERNAME, value: root }
            - name: MONGO_INITDB_ROOT_PASSWORD
              valueFrom: { secretKeyRef: { name: canvass-servers, key: MONGODB_PASSWORD_ROOT } }
            - name: MONGODB_KEY
              valueFrom: { secretKeyRef: { name: canvass-servers, key: MONGODB_KEY } }
          readinessProbe:
            tcpSocket: { port: 27017 }
          resources:
            requests: { cpu: 250m, memory: 1Gi }
            limits: { memory: 2Gi }
          volumeMounts: [{ name: data, mountPath: /data/db }]
