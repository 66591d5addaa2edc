"""What one query may hold. The limits lie far above any query that a person writes."""

MAX_CHARACTERS = 100_000
MAX_NESTING = 40
MAX_NODES = 500
MAX_WAYS = 200
"""The ways through a design that a query's `..` may stand for, all together."""

MAX_LENGTH = 10_000
"""A length or a position given to a function, and the text that `copies` makes."""

MAX_CHAIN = 6

MAX_STRETCHES = 8
"""The parts of a regular expression that can each take any length, as `.*` does."""
