"""The lexicon's methods for the writer of a grammar. They need no database."""

from pathlib import Path

from lexnet.services.service import Row, Service


class GrammarsApi(Service):
    def check_grammar(
        self, file: str | Path, grammar: str | Path, *, encoding: str | None = None
    ) -> Row:
        """How well a grammar fits a file: `entries parsed groups`, the most rewarding fix first.

        A group has `after found expected entries mends failures`, and each of its failures
        `hdw line before rest`. `mends` counts the entries in which nothing else fails.
        """
        from lexnet.services.grammars.checking import check, open_typeset

        with open_typeset(file, grammar, encoding, self._progress) as typeset:
            return check(typeset)

    def trace(
        self, file: str | Path, grammar: str | Path, entry: str, *, encoding: str | None = None
    ) -> list[Row]:
        """Each step in parsing the entries with a headword, or the one at a line given by number.

        A step is `line step name text`, where `step` is entry, rewrite, token, inserted, node
        or junk.
        """
        from lexnet.services.grammars.checking import open_typeset, trace

        with open_typeset(file, grammar, encoding, self._progress) as typeset:
            return trace(typeset, entry)
