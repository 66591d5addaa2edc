"""How the nodes of a design are reached and read in the graph."""

from dataclasses import dataclass

from lexnet.ldb.layout import PART
from lexnet.lql2cypher.script import Names
from lexnet.lql2cypher.shapes import Shape, Storage


@dataclass(frozen=True)
class Element:
    """The Cypher variables of one matched inner node."""

    shape: Shape
    name: str
    link: str = ""
    """Its other half: the relationship that leads to a node, or the Word that a pointer names."""

    @property
    def position(self) -> str:
        """What orders it among its siblings of the same name."""
        if self.shape.storage is Storage.FEATURE:
            return f"{self.name}.subject"
        return f"{self.name if self.shape.storage is Storage.POINTER else self.link}.ord"


def wanted_names(shape: Shape) -> tuple[str, str]:
    """Readable names for an element and its link."""
    name = "feature" if shape.storage is Storage.FEATURE else shape.stored_as.lower()
    return name, f"{name}_word" if shape.storage is Storage.POINTER else f"to_{name}"


def hop(names: Names, element: Element) -> str:
    """The pattern from a parent to the element."""
    shape, name, link = element.shape, element.name, element.link
    if shape.storage is Storage.POINTER:
        # With no label, since a Part stands in for a word that is missing or too long.
        return f"-[{name}:{shape.stored_as}]->({link})"
    if shape.storage is Storage.FEATURE:
        return f'<-[:ON]-({name}:Addendum {{kind: "feature"}})'
    named = f" {{name: {names.bind(shape.name)}}}" if shape.stored_as == PART else ""
    return f"-[{link}:HAS]->({name}:{shape.stored_as}{named})"


def stored(names: Names, holder: Element, terminal: Shape) -> str:
    """A terminal's text, or its list of texts where it repeats."""
    owner = holder.link if terminal.storage is Storage.WORD else holder.name
    return names.property(owner, terminal.stored_as)


def holds(names: Names, holder: Element, terminal: Shape, value: str) -> str:
    """The test that a terminal has that value."""
    text = stored(names, holder, terminal)
    return f"{value} IN {text}" if terminal.repeats else f"{text} = {value}"


def content(names: Names, element: Element) -> str:
    """All that an inner node holds, as lists that are equal in any design that could hold it."""
    pairs = []
    for child in sorted(element.shape.children.values(), key=lambda shape: shape.name):
        if child.virtual and not element.shape.virtual:
            continue
        if child.terminal:
            text = stored(names, element, child)
            items = text if child.repeats else f"[{text}]"
        else:
            inner = Element(child, *map(names.fresh, wanted_names(child)))
            items = (
                f"COLLECT {{ MATCH ({element.name}){hop(names, inner)} "
                f"RETURN {content(names, inner)} ORDER BY {inner.position} }}"
            )
        pairs.append(f"[{names.bind(child.name)}, {items}]")
    return f"[pair IN [{', '.join(pairs)}] WHERE pair[1][0] IS NOT NULL]"
