# A campaign on Memgraph. From the top of the checkout:
#   docker compose -f docker/compose.memgraph.yaml up --build --exit-code-from hunt
#   docker compose -f docker/compose.memgraph.yaml cp hunt:/out/campaign cydiff-out
#   docker compose -f docker/compose.memgraph.yaml down
# TIME and VERSION in the environment change the campaign. No port is published.
services:
  memgraph:
    image: memgraph/memgraph:${VERSION:-3.12.0}
    command:
      - --telemetry-enabled=false
      - --log-level=WARNING
      - --also-log-to-stderr=true
      - --storage-snapshot-interval-sec=0
      - --storage-wal-enabled=false
      - --storage-snapshot-on-exit=false
      - --data-recovery-on-startup=false
      - --query-execution-timeout-sec=10
      - --memory-limit=2048
    restart: on-failure # a query may crash it
    healthcheck:
      test: [CMD-SHELL, "echo 'RETURN 1;' | mgconsole"]
      interval: 5s
      timeout: 20s
      retries: 30

  hunt:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    init: true
    command: [hunt, --engine, "bolt://memgraph:7687", --wipe, --time, "${TIME:-10m}", --out, /out/campaign]
    stop_grace_period: 1m # to write the report
    depends_on:
      memgraph:
        condition: service_healthy
