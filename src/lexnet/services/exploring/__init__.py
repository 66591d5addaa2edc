"""The graph itself: Neo4j Browser, plain Cypher, and objects for notebooks."""
