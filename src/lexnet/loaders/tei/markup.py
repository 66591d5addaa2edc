"""TEI's small elements, which mean the same wherever they stand: grammar, usage, references."""

from collections.abc import Callable, Iterator
from itertools import pairwise

from lexnet.ldb.tree import Tree
from lexnet.loaders.building import (
    add,
    attach,
    join,
    language,
    own_name,
    point,
    relation_type,
    set_pos,
)
from lexnet.loaders.xmlfile import XML_LANG, Element, content, local

GRAMMAR = frozenset(
    {"gramGrp", "gram", "pos", "gen", "number", "case", "per", "tns", "mood", "iType", "subc"}
)
LAYOUT = frozenset({"pc", "metamark", "lb", "pb", "cb", "milestone"})
_JOINED = frozenset({"pc", "hi", "seg", "c"})
_TRANSLATIONS = ("trans", "translation", "translationEquivalent")
_TRANSITIVITY = {
    "transitive": "trans",
    "tr": "trans",
    "intransitive": "intrans",
    "intr": "intrans",
    "reflexive": "refl",
}
_LABELS = {
    "dom": "domain",
    "domain": "domain",
    "subj": "tsubj",
    "obj": "tobj",
    "comp": "comp",
    "colloc": "comp",
    "collocate": "comp",
    "valency": "comp",
    "government": "comp",
    "construction": "comp",
}


def kind(element: Element) -> str:
    return element.get("type", "")


def is_translation(element: Element) -> bool:
    return local(element) == "trans" or (local(element) == "cit" and kind(element) in _TRANSLATIONS)


def is_attribute(element: Element) -> bool:
    """Whether this is a note in which lexnet's export keeps an attribute that TEI lacks."""
    return kind(element) == "attribute" and local(element) == "note" and bool(element.get("n"))


def language_of(element: Element) -> str | None:
    """The language marked on an element, or on the words in it."""
    marked = (part.get(XML_LANG) for part in element.iter("{*}form", "{*}orth", "{*}quote"))
    return language(element.get(XML_LANG) or next(filter(None, marked), None))


def value(element: Element) -> str:
    """What an element says: its text, else the attribute that stands for it."""
    stand_ins = (element.get(name) for name in ("value", "norm", "expand", "target", "url"))
    return content(element) or next(filter(None, stand_ins), "")


def text_without(element: Element, *names: str) -> str:
    """An element's text, leaving out its children of these names."""
    parts = [element.text or ""]
    for child in element:
        parts += [" " if local(child) in names else text_without(child, *names), child.tail or ""]
    return "".join(parts)


def spell_out(entry: Element, headword: str) -> None:
    """Put in as text what the markup only implies: the headword, and spaces between items."""
    for element in entry.iter("{*}oRef", "{*}oVar", "{*}ref", "{*}lb", "{*}bibl", "{*}etym"):
        name = local(element)
        if name in ("bibl", "etym"):
            for item, following in pairwise(element):
                if not item.tail and _JOINED.isdisjoint((local(item), local(following))):
                    item.tail = " "
        elif name == "lb":
            element.text = "" if element.get("break") == "no" else " "
        elif (name != "ref" or kind(element) == "oRef") and not value(element):
            element.text = headword


def loose_text(element: Element) -> str:
    """Words that stand between the child elements, where they are more than punctuation."""
    text = " ".join(filter(None, (element.text, *(child.tail for child in element)))).strip()
    return text.lstrip(",;: ") if any(map(str.isalnum, text)) else ""


def grammar_facts(element: Element) -> Iterator[tuple[str, Element]]:
    """Each fact of a grammar group, with its category."""
    if local(element) == "gramGrp" and len(element):
        for child in element:
            yield from grammar_facts(child)
    elif local(element) not in LAYOUT:
        yield kind(element) if local(element) == "gram" else local(element), element


def read_grammar(element: Element, node: Tree) -> None:
    """Part of speech, gender, complements and other features."""
    for category, fact in grammar_facts(element):
        text = value(fact)
        if category in ("pos", "gramGrp"):
            set_pos(node, fact.get("norm", "").lower() or text)
        elif category in ("gen", "gender"):
            join(node, "gnd", text)
        elif category in _LABELS:
            add(node, _LABELS[category], text)
        else:
            add(node, "feat", _TRANSITIVITY.get(text.rstrip("."), text))


def read_remark(element: Element, node: Tree, note: Callable[[Tree, str, str], None] = add) -> None:
    """A label or a note; anything else is kept under its own name."""
    name, text = local(element), value(element)
    if is_attribute(element):
        add(node, element.get("n", ""), text)
    elif name in ("usg", "note") and kind(element) in _LABELS:
        add(node, _LABELS[kind(element)], text)
    elif name in ("usg", "note", "lbl", "gloss", "def"):
        note(node, "note", text)
    elif name == "colloc":
        add(node, "comp", text)
    elif name not in LAYOUT:
        add(node, own_name(name), text)


def read_reference(element: Element, node: Tree) -> None:
    """The words that an `xr` points at. Its labels become their note."""
    relation = element.get("expand") or relation_type(element.get("subtype") or kind(element))
    targets = [child for child in element if local(child) in ("ref", "ptr")]
    said: Tree = {"note": loose_text(element)} if targets else {}
    for child in element.iterchildren("{*}lbl", "{*}usg", "{*}note"):
        read_remark(child, said, join)
    words = [(content(ref), ref.get("target", "").removeprefix("#")) for ref in targets]
    for spel, address in words or [(text_without(element, "lbl", "usg", "note", *LAYOUT), "")]:
        if relation == "genus":
            attach(node, "genus", {**said, "spel": spel})
        else:
            point(node, relation, {**said, "spel": spel, "address": address})
