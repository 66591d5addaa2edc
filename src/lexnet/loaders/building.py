"""What readers share in building entry trees."""

import re
from collections import Counter
from collections.abc import Iterable
from functools import lru_cache

from lexnet.ldb.errors import InputError
from lexnet.ldb.languages import language_tag
from lexnet.ldb.standard import STANDARD, WORD_CLASSES, standard_pos, transitivity
from lexnet.ldb.tree import Tree, values

_STANDARD_NAMES = {node.name for _, node in STANDARD.walk()} | {"entry"}
GENERATED_ID = "lexnet-"
"""Starts the ids that an export makes up for references to point at. They are not read back."""
_LIST_MARKS = re.compile(r"[(\[{]|[)\]}]|;|(?<!\d),|,(?!\d)")
_NOUN_WITH_GENDER = re.compile(r"(?i)n(?:oun)?\.? ?([mf])\.?")
_GENDERS = ("m", "f")
_DETAILS = {
    **dict.fromkeys(("masculine", "masc"), "m"),
    **dict.fromkeys(("feminine", "fem"), "f"),
    **dict.fromkeys(("transitive", "tr", "vt"), "trans"),
    **dict.fromkeys(("intransitive", "intr", "vi"), "intrans"),
    **dict.fromkeys(("reflexive", "vr"), "refl"),
}
_ASIDE = re.compile(r"(?<!\S)\(([^()]*)\)(?!\S)")


def add(node: Tree, name: str, text: str | None) -> None:
    """Add a terminal. It becomes a list when it gets a second value."""
    if text and not node.get(name):
        node[name] = text
    elif text and is_new(text, present := values(node, name)):
        node[name] = [*present, text]


def is_new(value: object, present: list[object]) -> bool:
    """Whether a value is no repeat. Only recent ones are compared, to keep long lists quick."""
    return value not in present[-200:]


def join(node: Tree, name: str, text: str | None) -> None:
    """Add to a terminal that the standard design does not repeat."""
    if text and text != node.get(name):
        node[name] = f"{node[name]}; {text}" if node.get(name) else text


def attach(node: Tree, name: str, child: Tree) -> Tree:
    """Add an inner node, and return it."""
    node.setdefault(name, []).append(child)
    return child


def set_pos(hom: Tree, label: str) -> None:
    """Record a part of speech and the transitivity it implies. A further one is a feature."""
    pos, gender, features = _read_pos(label)
    if pos and hom.setdefault("pos", pos) != pos:
        add(hom, "feat", pos)
    join(hom, "gnd", gender)
    for feature in features:
        add(hom, "feat", feature)


@lru_cache(maxsize=1024)
def _read_pos(label: str) -> tuple[str, str, tuple[str, ...]]:
    """A label such as `n.f.`, `n, v` or `Verb (transitive)` holds a gender or features too."""
    if noun := _NOUN_WITH_GENDER.fullmatch(label):
        return "n", noun[1].lower(), ()
    first, *rest = [part.strip() for part in re.split(r"[,;/()]", label) if part.strip()] or [""]
    if not rest or standard_pos(first) not in WORD_CLASSES:
        return standard_pos(label), "", tuple(transitivity(label))
    details = [_DETAILS.get(part.lower().rstrip("."), standard_pos(part)) for part in rest]
    features = [*transitivity(first), *(part for part in details if part not in _GENDERS)]
    genders = "/".join(part for part in details if part in _GENDERS)
    return standard_pos(first), genders, tuple(f for f in features if f != standard_pos(first))


def point(node: Tree, kind: str, pointer: Tree) -> None:
    """Add a synonym, or a relation of another kind, if it names a word."""
    if not (pointer["spel"].strip() or pointer.get("address")):
        return
    if kind == "synonym":
        attach(node, "syn", pointer)
    else:
        attach(node, "rel", {"type": kind, **pointer})


@lru_cache(maxsize=4096)
def relation_type(label: str) -> str:
    """The usual name for a kind of relation, else the source's own."""
    key = label.strip(" .:").lower()
    return _RELATION_TYPES.get(key, label.strip())


_NAMES_OF_RELATIONS = {
    "synonym": "syn, synonyms, synonymy",
    "antonym": "ant, antonyms, antonymy, opposite",
    "hypernym": "hyper, hypernyms, hypernymy, hyperonym, gen, generic, generic term, broader",
    "hyponym": "hypo, hyponyms, hyponymy, specific, spec, narrower",
    "see": ", cf, compare, related, see also, confer",
}
_RELATION_TYPES = {
    name: kind for kind, names in _NAMES_OF_RELATIONS.items() for name in (kind, *names.split(", "))
}


@lru_cache(maxsize=4096)
def own_name(label: str) -> str:
    """A name for an attribute of the source's own: fit for queries, and not a standard name."""
    name = re.sub(r"\W+", "_", label.lower()).strip("_")[:60] or "field"
    if not name[0].isalpha():
        name = f"field_{name}"
    return f"own_{name}" if name in _STANDARD_NAMES else name


@lru_cache(maxsize=1024)
def known_language(name: str | None) -> str | None:
    """The tag for what a file calls a language, if that is a language."""
    try:
        return language_tag(name) if name and name.strip() else None
    except InputError:
        return None


def language(name: str | None) -> str | None:
    """The tag for what a file calls a language, else the file's own word."""
    return known_language(name) or name or None


def commonest(tags: Iterable[str | None]) -> str | None:
    """The language that most of these name, the earlier of two that tie."""
    counts = Counter(filter(None, tags))
    return max(counts, key=counts.__getitem__, default=None)


def split_list(text: str) -> list[str]:
    """The items between commas and semicolons, but for those in brackets or numbers."""
    items, start, depth = [], 0, 0
    for mark in _LIST_MARKS.finditer(text):
        if mark[0] in "([{":
            depth += 1
        elif mark[0] in ")]}":
            depth = max(0, depth - 1)
        elif depth == 0:
            items.append(text[start : mark.start()])
            start = mark.end()
    return [item.strip() for item in (*items, text[start:]) if item.strip()]


def word_with_note(item: str) -> Tree:
    """A pointer to a word, with what stands apart in parentheses as its note."""
    word = " ".join(_ASIDE.sub("", item).split())
    asides = _ASIDE.findall(item)
    return {"spel": word, "note": "; ".join(asides)} if word and asides else {"spel": item}


def subsense_number(above: str, own: str) -> str:
    """A sub-sense's number with its place: `2` and `a` give `2a`, `2` and `1` give `2.1`."""
    rest = own.removeprefix(above)
    if not above or (rest != own and rest and rest[0].isdigit() != above[-1].isdigit()):
        return own
    return above + own if above[-1].isdigit() and own[0].isalpha() else f"{above}.{own}"
