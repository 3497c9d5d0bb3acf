# A campaign on FalkorDB. From the top of the checkout:
#   docker compose -f docker/compose.falkordb.yaml up --build --exit-code-from hunt
#   docker compose -f docker/compose.falkordb.yaml cp hunt:/out/campaign cydiff-out
#   docker compose -f docker/compose.falkordb.yaml down
# TIME and VERSION in the environment change the campaign. No port is published.
services:
  falkordb:
    image: falkordb/falkordb:${VERSION:-v4.16.3}
    environment:
      BROWSER: "0"
    restart: on-failure # a query may crash it
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s
      timeout: 20s
      retries: 30

  hunt:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    init: true
    command: [hunt, --engine, "redis://falkordb:6379", --wipe, --time, "${TIME:-10m}", --out, /out/campaign]
    stop_grace_period: 1m # to write the report
    depends_on:
      falkordb:
        condition: service_healthy
