"""The standard design, which the analyses need, and its parts of speech."""

from lexnet.ldb.design import Design

SENSE_PATH = ("superhom", "hom", "sens")
HYPERNYM_TYPES = ("hypernym", "instance_hypernym")


def _node(name: str, terminals: str, *inner: Design) -> Design:
    """An inner node; `*` marks the terminals that repeat."""
    leaves = [Design(t.rstrip("*"), t.endswith("*"), terminal=True) for t in terminals.split()]
    return Design(name, name != "entry", children={c.name: c for c in (*leaves, *inner)})


_POINTERS = (
    _node("xlat", "spel lang senseno note gnd morph* domain* tsubj* tobj* comp*"),
    _node("syn", "spel senseno note"),
    _node("rel", "type spel senseno"),
)
_SENSE = _node(
    "sens",
    "snum def synset note* domain* tsubj* tobj* comp* source",
    _node("otherdef", "text lang"),
    *_POINTERS,
    _node("genus", "spel diff*"),
    _node("xmp", "gloss expl note cite", _node("tran", "text lang")),
)
_HOM = _node("hom", "hnum pos gnd feat* morph*", _SENSE, *_POINTERS)
_SUPERHOM = _node(
    "superhom", "num hyph etym pron*", _node("altspel", "spel note"), _HOM, *_POINTERS
)
STANDARD = _node("entry", "hdw", _SUPERHOM)

_NAMES_OF_POS = {
    "n": "noun, nn, subst, substantive, commonnoun, common noun",
    "v": "verb, vb, vt, vi, vr, vti, v t, v i, transitive verb, intransitive verb",
    "adj": "adjective, a",
    "adv": "adverb",
    "pron": "pronoun",
    "prep": "preposition",
    "conj": "conjunction",
    "det": "determiner, article, art",
    "num": "numeral, number",
    "intj": "interjection, interj, int",
}
WORD_CLASSES = frozenset(_NAMES_OF_POS)
_POS_BY_NAME = {
    name: pos for pos, names in _NAMES_OF_POS.items() for name in (pos, *names.split(", "))
}
_TRANSITIVITY = {
    "vt": ["trans"],
    "vi": ["intrans"],
    "vr": ["refl"],
    "vti": ["trans", "intrans"],
    "transitiveverb": ["trans"],
    "intransitiveverb": ["intrans"],
}


def standard_pos(label: str) -> str:
    """The standard part of speech for a label, else the label itself without dots."""
    undotted = " ".join(label.replace(".", " ").split())
    return _POS_BY_NAME.get(undotted.lower(), undotted)


def transitivity(label: str) -> list[str]:
    """The `feat` values that a part-of-speech label implies: `v. t.` gives `trans`."""
    return list(_TRANSITIVITY.get("".join(filter(str.isalpha, label.lower())), ()))
