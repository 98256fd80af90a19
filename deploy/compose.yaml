# Two web servers and two workers on one PostgreSQL and one bucket, behind TLS. See docs/running/installing.md.
name: portico

x-portico: &portico
  build: ..
  restart: unless-stopped
  init: true
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 50s
  networks: [front, back]
  depends_on:
    database: { condition: service_healthy }
    bucket: { condition: service_completed_successfully }
  environment:
    NEXTAUTH_URL: https://${DOMAIN:?Give the name that users open}
    DATABASE_URL: postgresql://portico:${DATABASE_PASSWORD:?Make one with openssl rand -hex 24}@database/portico
    PORTICO_KEYS: ${PORTICO_KEYS:?Make one with openssl rand -base64 32}
    PORTICO_S3_ENDPOINT: http://store:8333
    PORTICO_S3_BUCKET: portico
    PORTICO_S3_ACCESS_KEY_ID: portico
    PORTICO_S3_SECRET_ACCESS_KEY: ${STORE_SECRET:?Make one with openssl rand -hex 24}
    PORTICO_TRUSTED_PROXIES: 172.30.7.0/24
    PORTICO_STOP_TIMEOUT: 30

services:
  proxy:
    image: caddy:2
    restart: unless-stopped
    ports: ["80:80", "443:443"]
    networks: [front]
    environment:
      DOMAIN: ${DOMAIN}
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data

  web-1: &web
    <<: *portico
    command: [serve, --no-worker, --host, 0.0.0.0]
  web-2: *web

  worker:
    <<: *portico
    command: [worker]
    deploy: { replicas: 2 }

  database:
    image: postgres:15
    restart: unless-stopped
    command: [postgres, -c, max_connections=200]
    shm_size: 512m
    networks: [back]
    environment:
      POSTGRES_USER: portico
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD}
    volumes: ["database:/var/lib/postgresql/data"]
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, portico]
      interval: 5s
      retries: 24

  store:
    image: chrislusf/seaweedfs:4.18
    restart: unless-stopped
    command: [server, -s3, -ip=store, -ip.bind=0.0.0.0, -master.telemetry=false]
    networks: [back]
    environment:
      AWS_ACCESS_KEY_ID: portico
      AWS_SECRET_ACCESS_KEY: ${STORE_SECRET}
    volumes: ["store:/data"]

  # Portico needs a bucket that exists.
  bucket:
    image: chrislusf/seaweedfs:4.18
    networks: [back]
    depends_on: [store]
    entrypoint: [sh, -c]
    command:
      - |
        until printf 's3.bucket.create -name portico\ns3.bucket.list\n' | weed shell -master=store:9333 | grep -q 'portico.*size'
        do sleep 2; done

networks:
  front:
    ipam: { config: [{ subnet: 172.30.7.0/24 }] }
  # The store's other ports ask for no credentials.
  back:
    internal: true

volumes:
  certificates:
  database:
  store:
