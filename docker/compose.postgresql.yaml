# Two nodes on PostgreSQL, behind a TLS proxy. It needs the four variables that are marked ":?".
x-node: &node
  image: esim-desk
  environment:
    SPRING_DATASOURCE_URL: jdbc:postgresql://database/esim
    SPRING_DATASOURCE_USERNAME: esim
    SPRING_DATASOURCE_PASSWORD: ${DATABASE_PASSWORD:?choose a password for the database}
    ESIM_PUBLIC_URL: ${ESIM_PUBLIC_URL:?give the https address that users will open}
    SERVER_TOMCAT_REMOTEIP_INTERNAL_PROXIES: 172.30.169.10/32
  volumes:
    # Shared, so that both nodes have the signing key and see the backups.
    - data:/var/lib/esim-desk/data
  depends_on:
    database:
      condition: service_healthy
  mem_limit: 1g
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  stop_grace_period: 45s
  restart: unless-stopped

services:
  database:
    image: postgres:17
    environment:
      POSTGRES_DB: esim
      POSTGRES_USER: esim
      POSTGRES_PASSWORD: ${DATABASE_PASSWORD:?choose a password for the database}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=esim"]
      interval: 5s
      retries: 24
    restart: unless-stopped

  node1:
    <<: *node
    build:
      context: ..
      dockerfile: docker/Dockerfile
    networks:
      default:
        ipv4_address: 172.30.169.11

  node2:
    <<: *node
    build:
      context: ..
      dockerfile: docker/Dockerfile
    networks:
      default:
        ipv4_address: 172.30.169.12

  proxy:
    image: nginx:stable
    ports:
      - "443:443"
    volumes:
      - ./proxy.conf:/etc/nginx/conf.d/default.conf:ro
      - ${TLS_CERTIFICATE:?give the path of the certificate chain}:/etc/nginx/tls/certificate.pem:ro
      - ${TLS_KEY:?give the path of the private key}:/etc/nginx/tls/key.pem:ro
    networks:
      default:
        ipv4_address: 172.30.169.10
    restart: unless-stopped

networks:
  default:
    ipam:
      config:
        - subnet: 172.30.169.0/24

volumes:
  data:
  database:
