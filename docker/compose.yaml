# One node on H2, reachable from this machine only. Put a TLS proxy in front of it for anybody else.
services:
  portal:
    image: esim-desk
    build:
      context: ..
      dockerfile: docker/Dockerfile
    ports:
      - "127.0.0.1:8080:8080"
    environment:
      ESIM_PUBLIC_URL: ${ESIM_PUBLIC_URL:-http://localhost:8080}
      # A proxy on the host arrives from the network's gateway.
      SERVER_TOMCAT_REMOTEIP_INTERNAL_PROXIES: 172.30.168.1/32
    volumes:
      - data:/var/lib/esim-desk/data
    mem_limit: 1g
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    stop_grace_period: 45s
    restart: unless-stopped

networks:
  default:
    ipam:
      config:
        - subnet: 172.30.168.0/24

volumes:
  data:
