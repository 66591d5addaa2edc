"""A Neo4j server of the user's own, which needs no Docker, Java or root."""

from lexnet.cypher.local.server import LocalServer

__all__ = ["LocalServer"]
