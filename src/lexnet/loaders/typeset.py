"""Typeset text, or the articles of a dictd database, read by the grammar that the user names."""

from pathlib import Path

from lexnet.loaders.source import Format, Options, Source


def read(path: Path, options: Options) -> Source:
    from lexnet.loaders.typeset_file import TypesetFile

    return TypesetFile(path, options).source()


FORMAT = Format("typeset", lambda path, head: False, read)
"""Nothing in a file shows that it is typeset text: `--grammar` says so."""
