"""An entry in the terminal: typeset like a dictionary, with anything unusual labelled."""

import sys
from collections.abc import Iterable, Iterator

from lexnet.ldb.tree import Tree, children, senses, text_of, values

_Piece = tuple[str, str]
"""Text and its style."""
_Line = tuple[int, list[_Piece]]
"""An indent and its pieces."""

_PLAIN_STYLES = {
    "hdw": "bold",
    "spel": "cyan",
    "pos": "italic yellow",
    "gnd": "italic",
    "feat": "italic",
    "hyph": "dim",
    "def": "",
    "gloss": "italic",
    "text": "cyan",
}
_BRACKETED = {
    "pron": "/{}/",
    "etym": "[{}]",
    "note": "({})",
    "domain": "({})",
    "expl": "({})",
    "cite": "— {}",
    "lang": "({})",
    "senseno": "<{}>",
    "diff": "({})",
}
_POINTER_LEADS = {"xlat": "→", "syn": "syn:", "genus": "genus:", "altspel": "also:", "tran": "→"}
_STRUCTURE = ("superhom", "hom", "sens")


def print_entries(entries: Iterable[Tree]) -> None:
    print_line = _print_styled if sys.stdout.isatty() else _print_plain
    for entry in entries:
        for indent, pieces in _entry_lines(entry):
            if pieces:
                print_line(indent, pieces)
        print()


def _print_plain(indent: int, pieces: list[_Piece]) -> None:
    print(" " * indent + " ".join(text for text, _ in pieces))


def _print_styled(indent: int, pieces: list[_Piece]) -> None:
    from rich.padding import Padding
    from rich.text import Text

    from lexnet.services.cli.output import console

    text = Text(" ").join(Text(*piece) for piece in pieces)
    console().print(Padding(text, (0, 0, 0, indent), expand=False))


def _entry_lines(entry: Tree) -> Iterator[_Line]:
    sense_ids = {id(sense): str(sense_id) for sense_id, sense in senses(entry)}
    source = [(f"[{entry['dictionary']}]", "dim")] if "dictionary" in entry else []
    yield 0, [(entry["hdw"], "bold"), *source]
    yield 2, _terminals(entry, "hdw", "dictionary")
    yield from _inner_lines(entry, 2)
    for superhom in children(entry, "superhom"):
        number = text_of(superhom, "num")
        lead = [(f"{entry['hdw']} ({number})", "bold")] if number else []
        yield 2, [*lead, *_terminals(superhom, "num")]
        yield from _inner_lines(superhom, 2)
        for hom in children(superhom, "hom"):
            yield 2, _terminals(hom, "hnum")
            for sense in children(hom, "sens"):
                yield from _sense_lines(sense, sense_ids[id(sense)])
            yield from _inner_lines(hom, 4)


def _sense_lines(sense: Tree, sense_id: str) -> Iterator[_Line]:
    number = text_of(sense, "snum")
    said = _terminals(sense, "snum", "source")
    rest = list(_inner_lines(sense, 7))
    if "def" not in sense and rest:
        said += rest.pop(0)[1]
    yield 4, [(f"{number}." if number else "•", "bold"), *said, (f"<{sense_id}>", "dim")]
    yield from rest


def _inner_lines(node: Tree, indent: int) -> Iterator[_Line]:
    """The lines of a node's inner nodes, other than homographs and senses."""
    for name in node:
        found = children(node, name)
        if name in _STRUCTURE and indent <= 4:
            continue
        if name == "rel":
            for kind in dict.fromkeys(text_of(rel, "type") for rel in found):
                same = [rel for rel in found if text_of(rel, "type") == kind]
                yield indent, _in_a_row(f"{kind or 'see'}:", same)
        elif found and name in _POINTER_LEADS:
            yield indent, _in_a_row(_POINTER_LEADS[name], found)
        else:
            for child in found:
                lead = "·" if name == "xmp" else f"{name}:"
                yield indent, [(lead, "dim"), *_terminals(child)]
                yield from _inner_lines(child, indent + 3)


def _in_a_row(lead: str, nodes: list[Tree]) -> list[_Piece]:
    pieces = [(lead, "dim")]
    for node in nodes:
        if len(pieces) > 1:
            pieces[-1] = (pieces[-1][0] + ",", pieces[-1][1])
        pieces += _terminals(node, "type", "senseno", "diff")
        pieces += [p for name in node for child in children(node, name) for p in _terminals(child)]
    return pieces


def _terminals(node: Tree, *hidden: str) -> list[_Piece]:
    pieces = []
    for name in node:
        texts = [value for value in values(node, name) if isinstance(value, str)]
        if not texts or name in hidden:
            continue
        joined = "; ".join(texts)
        if name in _PLAIN_STYLES:
            pieces.append((joined, _PLAIN_STYLES[name]))
        else:
            form = _BRACKETED.get(name)
            pieces.append((form.format(joined) if form else f"{name}: {joined}", "dim"))
    return pieces
