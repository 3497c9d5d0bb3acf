# A campaign on Neo4j. From the top of the checkout:
#   docker compose -f docker/compose.neo4j.yaml up --build --exit-code-from hunt
#   docker compose -f docker/compose.neo4j.yaml cp hunt:/out/campaign cydiff-out
#   docker compose -f docker/compose.neo4j.yaml down
# TIME and VERSION in the environment change the campaign. No port is published.
services:
  neo4j:
    image: neo4j:${VERSION:-5.26.30}
    environment:
      NEO4J_AUTH: none
      NEO4J_dbms_usage__report_enabled: "false"
      NEO4J_dbms_fleet__manager_enabled: "false"
      NEO4J_server_fleet__discovery_enabled: "false"
      NEO4J_server_config_strict__validation_enabled: "false" # older versions lack the three above
      NEO4J_db_transaction_timeout: 20s
    restart: on-failure # a query may crash it
    healthcheck:
      test: [CMD, cypher-shell, RETURN 1]
      interval: 5s
      timeout: 20s
      retries: 30

  hunt:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    init: true
    command: [hunt, --engine, "bolt://neo4j:7687", --wipe, --time, "${TIME:-10m}", --out, /out/campaign]
    stop_grace_period: 1m # to write the report
    depends_on:
      neo4j:
        condition: service_healthy
