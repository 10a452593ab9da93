# PostgreSQL, one API and any number of workers. There are no default secrets: docs/operations.md shows how to make them.

x-cellwright: &cellwright
  build: .
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  depends_on:
    postgres:
      condition: service_healthy

x-settings: &settings
  SPRING_DATASOURCE_URL: jdbc:postgresql://postgres:5432/cellwright
  SPRING_DATASOURCE_USERNAME: cellwright
  SPRING_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env to a random password}
  CELLWRIGHT_API_KEYS: ${CELLWRIGHT_API_KEYS:?set it in .env to one or more random keys}
  CELLWRIGHT_READ_ONLY_API_KEYS: ${CELLWRIGHT_READ_ONLY_API_KEYS:-}

services:
  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_DB: cellwright
      POSTGRES_USER: cellwright
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env to a random password}
    volumes:
      - database:/var/lib/postgresql
    healthcheck:
      # Over TCP, because the server that initializes the volume listens only on its socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=cellwright]
      interval: 5s
      timeout: 5s
      retries: 12

  # The API and the workers have the image's health check, which asks for readiness.
  api:
    <<: *cellwright
    environment:
      <<: *settings
      CELLWRIGHT_ROLE: api
    ports:
      - "${CELLWRIGHT_PUBLISH:-127.0.0.1:8080}:8080"
    mem_limit: 2g

  # A worker sizes itself from its container's limits. Scale with: docker compose up --detach --scale worker=3
  worker:
    <<: *cellwright
    environment:
      <<: *settings
      CELLWRIGHT_ROLE: worker
    cpus: ${WORKER_CPUS:-2}
    mem_limit: ${WORKER_MEMORY:-8g}

volumes:
  database:
