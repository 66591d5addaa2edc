"""What one entry may hold. The limits lie far above any real dictionary."""

MAX_WORD_LENGTH = 1_000
"""Characters in a headword or a name. Neo4j indexes strings of up to 8 KB."""

MAX_DEPTH = 32
MAX_ENTRY_CHARACTERS = 5_000_000
MAX_ENTRY_NODES = 200_000
