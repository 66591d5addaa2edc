"""LQL queries and programs, run on the store."""
