"""The templates, and the functions that they set text with. All other text is escaped."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable
from pathlib import Path
from urllib.parse import urlencode

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup, escape

from lexnet.ldb.errors import LexnetError
from lexnet.ldb.tree import SenseId, Tree, children, senses, text_of, values
from lexnet.loaders.row_files import cell_text

# \w alone would cut a word at each vowel sign of an Indian script.
_LETTER = r"[^\W\d_][\u0300-\u036f\u0900-\u0963\u0981-\u0dff]*"
_WORD = re.compile(rf"(?:{_LETTER})+(?:[-'’](?:{_LETTER})+)*")
_ON_THE_WEB = {
    "--in": "the parameter dictionary",
    "--time-limit": "`lexnet serve --time-limit`",
    "--words": "the option words",
    "--replace": "the option replace",
}
_FLAG = re.compile(rf"(?<= )({'|'.join(_ON_THE_WEB)})(?![\w-])")


def web_message(error: LexnetError) -> str:
    """The error's message, without flags that only the command line has."""
    return _FLAG.sub(lambda flag: _ON_THE_WEB[flag[0]], error.message)


def address(path: str, **query: object) -> str:
    given = {name: value for name, value in query.items() if value}
    return f"{path}?{urlencode(given, doseq=True)}" if given else path


def word_address(word: str, dictionary: str | None = None, sense: str | None = None) -> str:
    """A word's page in all dictionaries, scrolled to a sense of one of them if that is given."""
    anchor = f"#{sense_anchor(dictionary, sense)}" if dictionary and sense else ""
    return address("/", word=word) + anchor


def sense_anchor(dictionary: str, sense: str) -> str:
    return re.sub(r"[\s%#]", "_", f"{dictionary}:{sense}")


def sense_ids(entry: Tree) -> Callable[[Tree], str]:
    ids = {id(sense): str(sense_id) for sense_id, sense in senses(entry)}
    return lambda sense: ids[id(sense)]


def sense_label(sense: str | None) -> str:
    """`n. 2` for `car.n.2`, to stand after its word."""
    parsed = SenseId.parse(sense or "")
    return f"{parsed.pos}. {parsed.k}".lstrip(". ") if parsed else ""


def terminals(node: Tree, hidden: Iterable[str] = ()) -> list[tuple[str, str]]:
    texts = {name: [v for v in values(node, name) if isinstance(v, str)] for name in node}
    return [(name, "; ".join(own)) for name, own in texts.items() if own and name not in hidden]


def by_type(relations: list[Tree]) -> dict[str, list[Tree]]:
    groups = defaultdict(list)
    for relation in relations:
        groups[text_of(relation, "type") or "see"].append(relation)
    return groups


def linked(text: str) -> Markup:
    """Running text in which every word is a link, though not a stop for the Tab key."""
    return _replaced(_WORD, text, _link)


def linked_cell(text: str) -> Markup:
    """A cell of two or three words is likelier a headword than running text."""
    words = text.split(" ")
    return _link(text) if len(words) <= 3 and all(map(_WORD.fullmatch, words)) else linked(text)


def _link(word: str) -> Markup:
    return Markup('<a href="{}" tabindex="-1">{}</a>').format(word_address(word), word)


def marked(text: str, pattern: str) -> Markup:
    found = re.compile(pattern, re.IGNORECASE)
    return _replaced(found, text, Markup("<mark>{}</mark>").format, linked)


def _replaced(
    pattern: re.Pattern[str],
    text: str,
    inside: Callable[[str], Markup],
    outside: Callable[[str], Markup] = escape,
) -> Markup:
    pieces, end = [], 0
    for match in pattern.finditer(text):
        pieces += [outside(text[end : match.start()]), inside(match[0])]
        end = match.end()
    return Markup("").join([*pieces, outside(text[end:])])


def sentence(message: str) -> str:
    return message[:1].upper() + message[1:] + ("" if message.endswith((".", "?")) else ".")


TEMPLATES = Environment(
    loader=FileSystemLoader(Path(__file__).with_name("templates")),
    autoescape=True,
    undefined=StrictUndefined,
    auto_reload=False,
)
TEMPLATES.globals.update(
    address=address,
    word_address=word_address,
    sense_anchor=sense_anchor,
    sense_ids=sense_ids,
    terminals=terminals,
    by_type=by_type,
    children=children,
    text_of=text_of,
)
TEMPLATES.filters.update(
    linked=linked,
    linked_cell=linked_cell,
    marked=marked,
    sentence=sentence,
    sense_label=sense_label,
    cell=cell_text,
    number="{:,}".format,
)
