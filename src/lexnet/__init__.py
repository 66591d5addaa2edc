"""Dictionaries as a lexical knowledge network in Neo4j."""
