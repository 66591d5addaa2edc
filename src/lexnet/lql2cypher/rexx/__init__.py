"""REXX's values, operators and functions, as Cypher expressions.

Where REXX would stop with an error, as on `"a" + 1`, the result is null, and no test on it holds.
"""
