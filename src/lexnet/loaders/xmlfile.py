"""XML a record at a time, reaching neither the network nor files outside its own folder."""

import re
from collections import Counter
from collections.abc import Iterator
from html.entities import name2codepoint
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias
from urllib.parse import unquote

from lxml import etree

from lexnet.ldb.errors import InputError, Place, Problem
from lexnet.loaders import limits
from lexnet.loaders.source import Options
from lexnet.loaders.text import Text, opening

Element: TypeAlias = etree._Element

XML_ID = "{http://www.w3.org/XML/1998/namespace}id"
XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
_INCLUDE = "{http://www.w3.org/2001/XInclude}include"
_FALLBACK = "{http://www.w3.org/2001/XInclude}fallback"
_DECLARATION = re.compile(r"<\?xml\s[^>]*\?>")
_ENCODING = re.compile(r"""\s*<\?xml\s[^>]*encoding\s*=\s*["']([\w.-]+)""")
_ROOT = re.compile(r"<!--.*?(?:-->|\Z)|<!DOCTYPE\s+([\w.-]+)|<(?:[\w.-]+:)?(\w[\w.-]*)", re.S)
_STRETCH = 1 << 16
_TOO_DEEP = etree.XPath("/".join("*" * limits.XML_DEPTH))


class Found(NamedTuple):
    """An element, whole, and where it starts."""

    element: Element
    place: Place


def root_name(head: bytes) -> str:
    """The name of the root element in a file's first bytes; empty if they are not XML."""
    text = opening(head).lstrip()
    names = (match[1] or match[2] for match in _ROOT.finditer(text))
    return next(filter(None, names), "") if text.startswith("<") else ""


def local(element: Element) -> str:
    """An element's name without its namespace."""
    return element.tag.rpartition("}")[2]


def content(element: Element | None) -> str:
    """All the text in an element, with white space collapsed."""
    if element is None:
        return ""
    text = "".join(map(str, element.itertext())) if len(element) else element.text or ""
    return " ".join(text.split())


class XmlFile:
    """An XML file with the files that it includes. Flaws in decoding gather in `problems`."""

    def __init__(self, path: Path, options: Options) -> None:
        self.path = path
        self.problems: list[Problem] = []
        self._options = options
        self._folder = path.absolute().parent.resolve()
        self._inclusions: Counter[Path] = Counter()

    def records(self, *names: str) -> Iterator[Found]:
        """The outermost elements of these names, in any namespace."""
        return self._records((self.path,), [f"{{*}}{name}" for name in names])

    def _records(self, chain: tuple[Path, ...], tags: list[str]) -> Iterator[Found]:
        """`chain` is the file to read, after those that led to it."""
        for found in self._outermost(chain[-1], [*tags, _INCLUDE]):
            if found.element.tag != _INCLUDE:
                self._complete(found, chain)
                yield found
            elif path := self._included(found, chain):
                yield from self._records((*chain, path), tags)
            else:
                spares = found.element.iterfind(f"{_FALLBACK}/*")
                yield from (Found(e, found.place) for e in spares if f"{{*}}{local(e)}" in tags)

    def _outermost(self, path: Path, tags: list[str]) -> Iterator[Found]:
        text, parser = self._text(path), self._parser(path, tags)
        depth, place, size = 0, Place(), 0
        for line, events, length in _parse(_stretches(text, tags), parser, path):
            for event, element in events:
                depth += 1 if event == "start" else -1
                if depth == 1 and event == "start":
                    place, size = Place(str(path), line), 0
                elif depth == 0:
                    yield Found(element, place)
                    _forget_before(element)
            size += length
            if depth and size > limits.RECORD_CHARACTERS:
                raise _past_limit(f"{limits.RECORD_CHARACTERS:,} characters", place)
        self.problems += text.problems

    def _text(self, path: Path) -> Text:
        with path.open("rb") as file:
            declared = _ENCODING.match(opening(file.read(400)))
        return Text(path, self._options, declared[1] if declared else "")

    def _parser(self, path: Path, tags: list[str]) -> Any:
        settings: dict[str, Any] = {
            "encoding": "utf-8",
            "resolve_entities": "internal",
            "load_dtd": True,
            "no_network": True,
            "remove_comments": True,
            "remove_pis": True,
            "collect_ids": False,
        }
        parser = etree.XMLPullParser(("start", "end"), tag=tags, **settings)
        parser.resolvers.add(_Declarations(path.parent, self._folder))
        return parser

    def _complete(self, found: Found, chain: tuple[Path, ...]) -> None:
        """Put what a record includes in its place."""
        elements = list(found.element.iter())
        includes = [element for element in elements if element.tag == _INCLUDE]
        for include in includes:
            if path := self._included(Found(include, found.place), chain):
                include[:] = []
                if include.get("parse") == "text":
                    include.text = "".join(Text(path))
                else:
                    include.extend([root for root, _ in self._records((*chain, path), ["*"])])
            include.tag = _FALLBACK
        if includes:
            etree.strip_tags(found.element, _FALLBACK)
        if (includes or len(elements) > limits.XML_DEPTH) and _TOO_DEEP(found.element):
            raise _past_limit(f"{limits.XML_DEPTH} levels of nesting", found.place)

    def _included(self, found: Found, chain: tuple[Path, ...]) -> Path | None:
        """The file that an XInclude names; None if it is absent and there is a fallback."""
        href = found.element.get("href", "")
        path = _within(self._folder, chain[-1].parent, href)
        if path is None:
            fault = "is outside the dictionary's folder; copy it into the folder"
        elif not path.is_file():
            if found.element.find(_FALLBACK) is not None:
                return None
            fault = "is missing; put it beside the dictionary"
        elif found.element.get("xpointer"):
            fault = "is named with an xpointer, which is not supported; include the whole file"
        elif any(path.samefile(earlier) for earlier in chain):
            fault = "includes itself; take the circle out"
        elif self._inclusions[path] >= limits.INCLUSIONS or len(chain) > limits.XML_DEPTH:
            fault = "is past the limit on repeated or nested inclusion; join the files"
        else:
            self._inclusions[path] += 1
            return path
        raise InputError(f"the included file {href!r} {fault}", found.place)


class _Declarations(etree.Resolver):
    """Gives a DTD from the dictionary's folder, and HTML's named letters in place of any other."""

    def __init__(self, base: Path, folder: Path) -> None:
        self._base, self._folder = base, folder

    def resolve(self, url: str, public_id: str, context: Any) -> Any:  # type: ignore[override]
        path = _within(self._folder, self._base, url or "")
        own = path.read_bytes() if path and path.is_file() else b""
        letters = "".join(
            f'<!ENTITY {name} "&#{code};">' for name, code in name2codepoint.items() if code > 127
        )
        return self.resolve_string(own or letters, context, base_url=None)


def _stretches(text: Text, tags: list[str]) -> Iterator[tuple[int, str]]:
    """The text, cut before each line on which one of the tags starts, with those lines' numbers.

    That is how records get their line, since libxml2's own count stops at 65,535.
    """
    names = "|".join(tag.rpartition("}")[2] for tag in tags).replace("*", r"\w+")
    starts_a_record = re.compile(rf"<(?:[\w.-]+:)?(?:{names})\b").search
    held: list[str] = []
    first, size = 1, 0
    for line, piece in text.pieces(_STRETCH):
        if size > _STRETCH or (held and starts_a_record(piece)):
            yield first, "".join(held)
            held, first, size = [], line, 0
        held.append(piece)
        size += len(piece)
    yield first, "".join(held)


def _parse(
    stretches: Iterator[tuple[int, str]], parser: Any, path: Path
) -> Iterator[tuple[int, Iterator[tuple[str, Element]], int]]:
    """For each stretch: its line, the starts and ends of elements in it, and its length."""
    try:
        for count, (line, stretch) in enumerate(stretches):
            parser.feed((stretch if count else _undeclared(stretch)).encode())
            yield line, parser.read_events(), len(stretch)
        parser.close()
    except etree.XMLSyntaxError as error:
        raise _malformed(path, error) from None


def _within(folder: Path, base: Path, href: str) -> Path | None:
    """The path of a reference, unless it or a link on its way leads out of the folder."""
    name = unquote(href)
    if re.match(r"\w+:|[/\\]{2}", name) or "\0" in name:
        return None
    path = (base / name).resolve()
    return path if path.is_relative_to(folder) else None


def _undeclared(piece: str) -> str:
    """Without the XML declaration: the text is decoded, and blank lines may precede it."""
    return _DECLARATION.sub(lambda match: " " * len(match[0]), piece, count=1)


def _forget_before(element: Element) -> None:
    """Free what has been read. The parser is still using the element itself."""
    while (parent := element.getparent()) is not None:
        while element.getprevious() is not None:
            del parent[0]
        element = parent


def _past_limit(limit: str, place: Place) -> InputError:
    return InputError(f"this record is past the limit of {limit}; split it up", place)


def _malformed(path: Path, error: etree.XMLSyntaxError) -> InputError:
    reason = re.sub(r",? (line \d+, column \d+|use XML_PARSE_HUGE.*|see xmlCtxt.*)", "", error.msg)
    line, column = error.position
    return InputError(
        f"the XML is malformed or cut off ({reason.strip()}); mend it or get a whole copy",
        Place(str(path), line, column),
    )
