# A fleet: PostgreSQL, a coordinator, and workers that each start an engine of their own.
# From the top of the checkout, with a password of your choice in QUEUE_PASSWORD:
#   docker compose -f docker/compose.fleet.yaml up --build --exit-code-from hunt
#   docker compose -f docker/compose.fleet.yaml cp hunt:/out/campaign cydiff-out
#   docker compose -f docker/compose.fleet.yaml down
# ENGINE (neo4j or falkordb), WORKERS and TIME in the environment change the campaign. No port is published.
x-cydiff: &cydiff
  build:
    context: ..
    dockerfile: docker/Dockerfile
    target: with-engines
  init: true
  environment:
    PGPASSWORD: ${QUEUE_PASSWORD:?set QUEUE_PASSWORD}
  stop_grace_period: 1m
  depends_on:
    postgres:
      condition: service_healthy

services:
  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: cydiff
      POSTGRES_PASSWORD: ${QUEUE_PASSWORD:?set QUEUE_PASSWORD}
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, cydiff]
      interval: 2s
      retries: 30

  hunt:
    <<: *cydiff
    command: [hunt, --queue, "postgres://cydiff@postgres/cydiff", --engine, "${ENGINE:-neo4j}", --time, "${TIME:-10m}", --out, /out/campaign]

  worker:
    <<: *cydiff
    command: [worker, --queue, "postgres://cydiff@postgres/cydiff", --via, local]
    restart: on-failure
    volumes: [engines:/cache] # downloaded once for all
    deploy:
      replicas: ${WORKERS:-3}

volumes:
  engines:
