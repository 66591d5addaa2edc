"""LIFT's parts that may stand almost anywhere: forms, traits, fields, notes and relations."""

from collections.abc import Callable

from lexnet.ldb.tree import Tree
from lexnet.loaders.building import add, attach, join, language, own_name, point, relation_type
from lexnet.loaders.xmlfile import Element, content, local

_OWN_TRAIT = "lexnet:"
"""Starts the name of a trait in which lexnet's export keeps an attribute that LIFT lacks."""
_BOOKKEEPING = ("guid", "dateCreated", "dateModified")


def wording(form: Element) -> str:
    """A form's text with its spans. Annotations beside the text are not part of it."""
    text = form.find("{*}text")
    return content(form if text is None else text)


def forms(element: Element | None) -> list[tuple[str | None, str]]:
    """The language and text of each form of an element that is not empty."""
    found = () if element is None else element.iterchildren("{*}form")
    return [(language(form.get("lang")), text) for form in found if (text := wording(form))]


def identity(element: Element) -> Tree:
    return {"id": element.get("id"), **{name.lower(): element.get(name) for name in _BOOKKEEPING}}


def read_extra(part: Element, node: Tree, note: Callable[[Tree, str, str], None] = add) -> None:
    """Keep a part under the standard name for it, else under its own."""
    name, kind = local(part), part.get("type", "")
    if name in ("trait", "annotation"):
        _read_trait(part.get("name", name), part.get("value", ""), node)
    elif name == "relation":
        read_relation(part, node, relation_type(kind))
    for _, text in forms(part):
        if name == "note" and kind == "source":
            join(node, "source", text)
        elif name == "usage" or (name == "note" and kind in ("", "general")):
            note(node, "note", text)
        else:
            add(node, own_name(kind if name in ("field", "note") else name), text)
    if part.get("href"):
        add(node, name, part.get("href"))
        for _, text in forms(part.find("{*}label")):
            add(node, "caption", text)


def read_relation(relation: Element, node: Tree, kind: str) -> None:
    pointer: Tree = {}
    for part in relation:
        if local(part) not in ("relation", "form"):
            read_extra(part, pointer, join)
    if "type" in pointer:
        pointer["subtype"] = pointer.pop("type")
    pointer = {"spel": "", **pointer, "address": relation.get("ref", "")}
    if kind == f"{_OWN_TRAIT}genus":
        attach(node, "genus", pointer)
    else:
        point(node, kind, pointer)


def own_traits(element: Element, node: Tree) -> list[Element]:
    """Read the traits that lexnet wrote, and return the element's other parts but its forms."""
    others = []
    for part in element:
        if part.get("name", "").startswith(_OWN_TRAIT):
            read_extra(part, node)
        elif local(part) != "form":
            others.append(part)
    return others


def _read_trait(name: str, value: str, node: Tree) -> None:
    if name.startswith(_OWN_TRAIT):
        add(node, name.removeprefix(_OWN_TRAIT), value)
    elif name.lower().replace("_", "-").startswith(("semantic-domain", "semanticdomain")):
        add(node, "domain", value)
    else:
        add(node, own_name(name), value)
