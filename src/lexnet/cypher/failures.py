"""The driver's exceptions as messages with a cause and a remedy."""

from neo4j import exceptions

from lexnet.cypher.address import Address
from lexnet.ldb.errors import DatabaseError, InputError, LexnetError, TimeLimitError

DRIVER_ERRORS = (exceptions.Neo4jError, exceptions.DriverError)


def is_worth_retrying(error: Exception) -> bool:
    """Deadlocks and a cluster's change of leader pass; running out of memory does not."""
    if isinstance(error, exceptions.Neo4jError):
        return error.is_retryable() and "Memory" not in (error.code or "")
    return isinstance(error, exceptions.SessionExpired | exceptions.ServiceUnavailable)


def explain(error: Exception, address: Address) -> LexnetError:
    if isinstance(error, exceptions.Neo4jError):
        return _explain_refusal(error.code or "", error.message or "", address)
    if isinstance(error, exceptions.ConfigurationError | ValueError):
        return DatabaseError(
            f"cannot use the Neo4j address {address.uri!r} ({error}); "
            "set NEO4J_URI to an address such as neo4j://localhost:7687"
        )
    return DatabaseError(
        f"Neo4j does not answer at {address.uri}; start that server, or correct NEO4J_URI "
        "(without it lexnet runs a server of its own: see `lexnet db status`)"
    )


def _explain_refusal(code: str, message: str, address: Address) -> LexnetError:
    if "Security.Unauthorized" in code or "AuthenticationRateLimit" in code:
        return DatabaseError(
            f"Neo4j at {address.uri} refused the password of user {address.user!r}; "
            "check NEO4J_USERNAME and NEO4J_PASSWORD"
        )
    if "DatabaseNotFound" in code:
        return DatabaseError(
            f"Neo4j at {address.uri} has no database {address.database!r}; check NEO4J_DATABASE"
        )
    if "TransactionTimedOut" in code:
        return TimeLimitError("the query was stopped at its time limit; narrow it, or allow longer")
    if "Memory" in code:
        return DatabaseError(
            "Neo4j ran out of memory for this work; narrow it, or give the server a larger heap "
            "(LEXNET_HEAP for the local one)"
        )
    if "TransactionCommitFailed" in code or "TransactionLogError" in code or "critical" in message:
        return DatabaseError(
            "Neo4j cannot write its files, most likely because the disk is full; free some space, "
            f"then restart it (the local one with `lexnet db stop`) [{code}]"
        )
    if "Statement.AccessMode" in code:
        return InputError("the statement would change the database; add --write to allow that")
    if "ClientError.Statement" in code and "ExecutionFailed" not in code:
        return InputError(f"Neo4j refused the statement: {message}")
    return DatabaseError(f"Neo4j failed: {message} [{code}]")
