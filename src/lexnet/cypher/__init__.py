"""Neo4j: the connection, the local server, and trees as a graph."""
