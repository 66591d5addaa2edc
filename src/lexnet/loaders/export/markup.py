"""Writing XML an entry at a time."""

import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from lxml import etree

from lexnet.loaders.xmlfile import Element

_NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_XML_NAMESPACE = "{http://www.w3.org/XML/1998/namespace}"
_DECLARATION = re.compile(r' xmlns:\w+="[^"]*"')
_LANGUAGE_TAG = re.compile(r"[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*")


def element(
    parent: Element | None, tag: str, text: str = "", /, **attributes: str | None
) -> Element:
    """A new element, without its empty attributes. `xml_lang` stands for `xml:lang`."""
    made = etree.Element(tag) if parent is None else etree.SubElement(parent, tag)
    made.text = _legal(text) or None
    annotate(made, **attributes)
    return made


def annotate(made: Element, /, **attributes: str | None) -> None:
    for name, value in attributes.items():
        if value:
            made.set(name.replace("xml_", _XML_NAMESPACE), _legal(value))


def require(made: Element, *names: str) -> Element:
    """Give an element the attributes that its schema requires, empty where it lacks them."""
    for name in names:
        made.set(name, made.get(name, ""))
    return made


def is_xml_name(text: str) -> bool:
    try:
        return etree.QName(None, text).localname == text
    except ValueError:
        return False


def is_language_tag(text: str) -> bool:
    return bool(_LANGUAGE_TAG.fullmatch(text))


@contextmanager
def document(path: Path, opening: str, closing: str) -> Iterator[Callable[[Element], None]]:
    """An XML file with that markup at its ends, and a function that adds an element between."""
    declarations = _DECLARATION.findall(opening)
    with path.open("w", encoding="utf-8", newline="\n") as file:

        def add(made: Element) -> None:
            text = serialised(made)
            # Written alone, an element repeats the root's namespaces, which a DTD would refuse.
            for declaration in declarations:
                text = text.replace(declaration, "")
            file.write(text)

        file.write(f'<?xml version="1.0" encoding="UTF-8"?>\n{opening}\n')
        yield add
        file.write(f"{closing}\n")


def serialised(made: Element) -> str:
    return etree.tostring(made, encoding="unicode", pretty_print=True)


def start_tag(made: Element) -> str:
    """The tag that would open an element which is still empty."""
    return serialised(made).removesuffix("/>\n") + ">"


def _legal(text: str) -> str:
    return _NOT_IN_XML.sub("\ufffd", text)
