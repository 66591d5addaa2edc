"""What a table's headings mean: where in an entry each column's cells belong."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from lexnet.ldb.standard import SENSE_PATH, STANDARD
from lexnet.loaders.building import known_language, own_name
from lexnet.loaders.tables import heading_key

RELATIONS = ("antonym", "hypernym", "hyponym", "meronym", "holonym", "see")
_USUAL_HEADINGS = {
    "hdw": "headword, head word, lemma, lexeme, word, entry, term, source word, source term",
    "num": "homograph, homograph number, homonym, homonym number",
    "hyph": "hyphenation",
    "etym": "etymology",
    "pron": "pronunciation, ipa, phonetic",
    "altspel": "variant, alternative spelling, other spelling",
    "pos": "part of speech, parts of speech, word class, partofspeech, p o s",
    "gnd": "gender",
    "feat": "feature",
    "morph": "inflection, inflected form",
    "snum": "sense number, sense no, sense num",
    "def": "definition, meaning",
    "note": "comment, usage",
    "domain": "field, subject field, semantic domain",
    "xlat": "translation, gloss, equivalent, target, target word, target term",
    "syn": "synonym",
    "xmp": "example, example sentence",
    "xmp.tran.text": "example translation",
    "see": "see also, cross reference",
}
_ATTRIBUTES = {
    spelling: attribute
    for attribute, headings in (dict.fromkeys(RELATIONS, "") | _USUAL_HEADINGS).items()
    for heading in filter(None, (attribute, *headings.split(", ")))
    for spelling in (heading, f"{heading}s", f"{heading} s")
}
_HEADWORD_HEADINGS = ["hdw", *_USUAL_HEADINGS["hdw"].split(", ")]
_LEVELS = {"superhom": 1, "hom": 2, "sens": 3}
_NODES = frozenset({"altspel", "xlat", "syn", "rel", "genus", "otherdef", "xmp"})
_DOTTED = re.compile(r"\w+(\.\w+)+")


class Column(NamedTuple):
    """`depth` counts the levels down to its holder: 1 for a homograph and 3 for a sense."""

    depth: int
    path: tuple[str, ...]
    lang: str | None = None
    is_dotted: bool = False


def meaning(heading: str) -> tuple[str, str | None] | None:
    """The attribute and language that a heading names: `Translation (French)`, `Example 2`."""
    if _DOTTED.fullmatch(heading) and heading.lower().partition(".")[0] in (*_NODES, *_LEVELS):
        return heading.lower(), None
    key = re.sub(r" ?\d+$", "", heading_key(heading))
    if key in _ATTRIBUTES or _standard_depth(key):
        return _ATTRIBUTES.get(key, key), None
    words = key.split()
    splits = ((words[:-1], words[-1]), (words[1:], words[0])) if 1 < len(words) < 4 else ()
    for rest, name in splits:
        attribute = _ATTRIBUTES.get(" ".join(rest))
        if attribute in ("hdw", "xlat", "def") and (lang := named_language(name)):
            return attribute, lang
    return None


@lru_cache(maxsize=1024)
def named_language(heading: str) -> str | None:
    """The language of which a heading is the English name or the two-letter code."""
    import langcodes

    key = heading_key(heading)
    tag = known_language(key) if key.isalpha() and key not in ("id", "no") else None
    # Most short words are the code or name of some language, so only the large ones count.
    if tag and len(tag) == 2 and key in (tag, langcodes.get(tag).display_name().casefold()):
        return tag
    return None


def find_columns(cells: list[str], given: Mapping[str, str]) -> list[Column | None] | None:
    """The columns under a row, if it is a header. `given` has the user's attributes by heading."""
    meanings = [_meaning_given(cell, given) for cell in cells]
    if not all(any(heading_key(cell) == key for cell in cells) for key in given):
        return None
    languages = [None if m else named_language(c) for c, m in zip(cells, meanings, strict=True)]
    headword = _headword_position(cells, meanings, languages, given)
    if headword is None:
        return None
    columns: list[Column | None] = []
    for position, (cell, meant, lang) in enumerate(zip(cells, meanings, languages, strict=True)):
        attribute, lang = meant or ("xlat" if lang else own_name(cell), lang)
        if position == headword:
            attribute = "hdw"
        elif attribute == "hdw":
            attribute = "xlat" if lang else own_name(cell)
        columns.append(column_for(attribute, lang) if cell else None)
    return columns


def _meaning_given(cell: str, given: Mapping[str, str]) -> tuple[str, str | None] | None:
    attribute = given.get(heading_key(cell))
    if attribute is None:
        return meaning(cell)
    name, lang = meaning(attribute) or (own_name(attribute), None)
    return name, lang or (named_language(cell) if name in ("hdw", "xlat") else None)


def _headword_position(
    cells: list[str],
    meanings: list[tuple[str, str | None] | None],
    languages: list[str | None],
    given: Mapping[str, str],
) -> int | None:
    """The column that is most plainly the headword's, else the first of two languages'."""

    def doubt(position: int) -> int:
        key = heading_key(cells[position])
        known = _HEADWORD_HEADINGS.index(key) if key in _HEADWORD_HEADINGS else len(_ATTRIBUTES)
        return -1 if key in given else known

    named = [position for position, meant in enumerate(meanings) if meant and meant[0] == "hdw"]
    if named:
        return min(named, key=doubt)
    keys = list(map(heading_key, cells))
    if "source" in keys and "target" in keys:
        return keys.index("source")
    in_a_language = [position for position, lang in enumerate(languages) if lang]
    return in_a_language[0] if len(in_a_language) > 1 else None


def column_for(attribute: str, lang: str | None = None) -> Column:
    first, *rest = attribute.split(".")
    if attribute == "hdw":
        return Column(0, ("hdw",), lang)
    if first in _LEVELS and rest:
        return Column(_LEVELS[first], tuple(rest), lang, is_dotted=True)
    return Column(_standard_depth(first) or (1 if first == "altspel" else 3), (first, *rest), lang)


def _standard_depth(name: str) -> int | None:
    """The level that has this standard terminal."""
    for depth in (1, 2, 3):
        node = STANDARD.at(*SENSE_PATH[:depth], name)
        if node and node.terminal:
            return depth
    return None
