from collections.abc import Iterator

from lexnet.services.cli import options
from lexnet.services.cli.output import emit
from lexnet.services.cli.terminal import open_lexicon
from lexnet.services.service import Row

PANEL = "Dictionaries"


def command(
    dictionary: options.DictionaryName,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Show the nodes that a dictionary's entries may have; * marks those that repeat."""
    with open_lexicon() as lexicon:
        design = lexicon.design(dictionary)
    emit(design, as_json, output, lambda _: print("\n".join(_outline(design))))


def _outline(node: Row) -> Iterator[str]:
    yield node["name"] + ("*" if node["repeats"] else "")
    for child in node.get("children", ()):
        yield from (f"  {line}" for line in _outline(child))
