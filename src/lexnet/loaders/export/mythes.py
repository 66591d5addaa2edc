"""MyThes, LibreOffice's thesaurus: the .dat file, and the .idx file beside it."""

from collections.abc import Iterator
from pathlib import Path

from lexnet.ldb.errors import InputError
from lexnet.ldb.tree import Tree, children, text_of, values
from lexnet.loaders.export.edition import Edition, Writer, take
from lexnet.loaders.row_files import replacing

_ENCODING_LINE = "UTF-8\n"
_POS_NAMES = {"n": "noun", "v": "verb"}
_DETAILS = {"m": "m", "f": "f", "trans": "tr", "intrans": "intr", "refl": "rifl"}
_MARKS = {
    "hypernym": "generic term",
    "hyponym": "specific term",
    "antonym": "antonym",
    "similar": "similar term",
    "related": "related term",
}


def _write(edition: Edition, path: Path) -> None:
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.write(_ENCODING_LINE)
        for entry in edition.entries():
            if _fits(entry["hdw"]) and (lines := list(_meanings(entry))):
                file.write(f"{take(entry, 'hdw')}|{len(lines)}\n")
                file.writelines(f"{line}\n" for line in lines)
        if file.tell() == len(_ENCODING_LINE):
            raise InputError(
                f"{edition.name} has no synonyms, and a thesaurus holds little else; "
                "export it in another format"
            )


def _meanings(entry: Tree) -> Iterator[str]:
    """A line for each sense that names words, and for words that belong to no one sense."""
    for superhom in children(entry, "superhom"):
        for hom in children(superhom, "hom"):
            holders = [(holder, _items(holder)) for holder in (*children(hom, "sens"), hom)]
            grammar = _take_grammar(hom) if any(items for _, items in holders) else []
            yield from ("|".join((_label(grammar, h), *items)) for h, items in holders if items)
        if items := _items(superhom):
            yield "|".join(("-", *items))


def _take_grammar(hom: Tree) -> list[str]:
    """The part of speech, then the gender and the transitivity."""
    if not text_of(hom, "pos").isalpha():
        return []
    grammar = [take(hom, "pos")]
    for name in ("gnd", "feat"):
        known = [value for value in values(hom, name) if value in tuple(_DETAILS)]
        hom[name] = [value for value in values(hom, name) if value not in known]
        grammar += [_DETAILS[value] for value in known]
    return grammar


def _label(grammar: list[str], holder: Tree) -> str:
    if not grammar:
        return "-"
    note = text_of(holder, "note")
    if _fits(note) and note == note.strip("()[]-"):
        return f"({'.'.join(grammar)}. {take(holder, 'note')})"
    pos, *details = grammar
    return f"({'.'.join(grammar)}.)" if details else f"({_POS_NAMES.get(pos, pos)})"


def _items(holder: Tree) -> list[str]:
    synonyms = children(holder, "syn")
    relations = [rel for rel in children(holder, "rel") if text_of(rel, "type") in _MARKS]
    return [_item(pointer) for pointer in synonyms + relations if _fits(text_of(pointer, "spel"))]


def _item(pointer: Tree) -> str:
    parts = [take(pointer, "spel")]
    note = text_of(pointer, "note")
    if _fits(note) and not {"(", ")"} & set(note):
        parts.append(f"({take(pointer, 'note')})")
    if text_of(pointer, "type") in _MARKS:
        parts.append(f"({_MARKS[take(pointer, 'type')]})")
    return " ".join(parts)


def _fits(text: str) -> bool:
    """The format cannot escape its separator."""
    return bool(text) and "|" not in text


def _write_index(data: Path) -> None:
    """LibreOffice looks words up in lower case, by a binary search over the bytes."""
    places = []
    with data.open("rb") as file:
        file.readline()
        while heading := file.readline():
            word, _, count = heading.decode().partition("|")
            places.append((word.lower().encode(), file.tell() - len(heading)))
            for _meaning in range(int(count)):
                file.readline()
    lines = (b"%b|%d\n" % place for place in sorted(places))
    with replacing(data.with_suffix(".idx")) as index:
        index.write_bytes(f"{_ENCODING_LINE}{len(places)}\n".encode() + b"".join(lines))


WRITER = Writer("mythes", (".dat",), _write, write_index=_write_index)
