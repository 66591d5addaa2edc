# See docs/running.md. Set NEO4J_PASSWORD (eight characters or more, no slash) and LEXNET_TOKEN.
name: lexnet

services:
  neo4j:
    image: neo4j:5.26.30-community
    restart: unless-stopped
    stop_grace_period: 2m
    environment:
      NEO4J_AUTH: neo4j/${NEO4J_PASSWORD:?set NEO4J_PASSWORD}
      NEO4J_server_memory_heap_max__size: ${LEXNET_HEAP:-2g}
      NEO4J_server_memory_pagecache_size: ${LEXNET_PAGE_CACHE:-1g}
      NEO4J_dbms_usage__report_enabled: "false"
      NEO4J_client_allow__telemetry: "false"
      NEO4J_server_bolt_telemetry_enabled: "false"
    ports:
      - 127.0.0.1:7474:7474
      - 127.0.0.1:7687:7687
    volumes:
      - graph:/data
    healthcheck:
      test:
        - CMD-SHELL
        - NEO4J_USERNAME=neo4j NEO4J_PASSWORD="$${NEO4J_AUTH#neo4j/}" cypher-shell "RETURN 1"
      interval: 15s
      timeout: 15s
      retries: 5
      start_period: 2m

  lexnet:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    restart: unless-stopped
    command: [serve, --host, 0.0.0.0, --allow-host, lexnet]
    environment:
      NEO4J_URI: bolt://neo4j:7687
      NEO4J_USERNAME: neo4j
      NEO4J_PASSWORD: ${NEO4J_PASSWORD:?set NEO4J_PASSWORD}
      LEXNET_TOKEN: ${LEXNET_TOKEN:?set LEXNET_TOKEN}
    ports:
      - 127.0.0.1:8000:8000
    volumes:
      - downloads:/home/lexnet/.cache
    healthcheck:
      test:
        - CMD
        - python
        - -c
        - |
          import os, urllib.request as http
          token = {"Authorization": "Bearer " + os.environ["LEXNET_TOKEN"]}
          http.urlopen(http.Request("http://127.0.0.1:8000/api/health", headers=token))
      interval: 30s
      timeout: 10s
      start_period: 30s
    depends_on:
      neo4j:
        condition: service_healthy

volumes:
  graph:
  downloads:
