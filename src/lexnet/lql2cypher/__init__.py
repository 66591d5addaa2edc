"""LQL text to a checked tree, and that to Cypher with parameters. No database."""
