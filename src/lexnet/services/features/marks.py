"""Putting features on senses, and taking them off."""

from collections.abc import Iterable, Mapping
from itertools import islice
from typing import NamedTuple

from lexnet.cypher.addenda import save_addenda
from lexnet.cypher.graph import Runner, Transaction
from lexnet.cypher.statements import statement
from lexnet.ldb.addendum import Addendum, Anchor
from lexnet.ldb.errors import InputError
from lexnet.ldb.progress import Progress
from lexnet.ldb.spelling import clean
from lexnet.loaders.row_files import cell_text
from lexnet.services.service import Row
from lexnet.services.taxonomy.senses import Senses

YES, NO, LIKELY = "yes", "no", "likely"

_SPELLINGS = {"+": YES, "true": YES, YES: YES, "-": NO, "false": NO, NO: NO, LIKELY: LIKELY}
_LONGEST_NAME = 100
_MARKS_A_STATEMENT = 5000


class Mark(NamedTuple):
    """A feature's value on one sense. `origin` names the method, and `reason` what it saw."""

    value: str
    origin: str
    reason: str = ""


def feature_name(name: str) -> str:
    name = clean(name)
    if not 0 < len(name) <= _LONGEST_NAME:
        raise InputError(f"give the feature a name of 1 to {_LONGEST_NAME} characters")
    return name


def feature_value(value: object) -> str:
    text = clean(cell_text(value))
    if not text:
        raise InputError("the value is empty; give yes, no, likely or any other text")
    return _SPELLINGS.get(text.lower(), text)


def marks_for(
    senses: Senses, items: Iterable[str | Mapping[str, object]], value: object, origin: str
) -> dict[str, Mark]:
    """A mark for each sense that the items name. A row's `sense` outranks its `word`."""
    rows = [{"word": item} if isinstance(item, str) else item for item in items]
    by_name = {clean(cell_text(row.get("sense") or row.get("word"))): row for row in rows}
    marks: dict[str, Mark] = {}
    for name, named in senses.known(by_name).items():
        row = by_name[name]
        own = row.get("value")
        mark = Mark(
            feature_value(value if own in (None, "") else own),
            cell_text(row.get("origin") or origin),
            cell_text(row.get("reason") or row.get("parent")),
        )
        marks |= dict.fromkeys(named, mark)
    return marks


def save_marks(
    senses: Senses,
    name: str,
    marks: Mapping[str, Mark],
    progress: Progress,
    replacing_origin: str | None = None,
) -> Row:
    """Store all or none, after taking off the marks of an origin. Gives `feature senses`."""
    dictionary = senses.dictionary.name

    def save(transaction: Transaction) -> None:
        if replacing_origin:
            delete_marks(transaction, dictionary, name, None, replacing_origin)
        addenda = (_addendum(dictionary, name, sense, mark) for sense, mark in marks.items())
        for done in range(0, len(marks), _MARKS_A_STATEMENT):
            progress(f"Saving {name}", done, len(marks))
            save_addenda(transaction, islice(addenda, _MARKS_A_STATEMENT))

    senses.store.graph.transact(save)
    return {"feature": name, "senses": len(marks)}


def delete_marks(
    runner: Runner, dictionary: str, name: str, senses: list[str] | None, origin: str
) -> int:
    (row,) = runner.write(
        statement("features/delete"), dict=dictionary, name=name, senses=senses, origin=origin
    )
    return int(row["senses"])


def _addendum(dictionary: str, name: str, sense: str, mark: Mark) -> Addendum:
    values = {key: text for key, text in mark._asdict().items() if text}
    return Addendum("feature", dictionary, name, (Anchor(dictionary, sense),), values)
