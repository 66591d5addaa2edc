"""Which senses and words have a feature."""

from collections import defaultdict
from collections.abc import Iterable

from lexnet.ldb.errors import InputError, NotFoundError
from lexnet.services.features.marks import NO, feature_value
from lexnet.services.service import Row
from lexnet.services.taxonomy.senses import Senses, in_order, pos_of, word_of

COLUMNS = ("word", "sense", "feature", "value", "origin", "reason")
_SCOPES = ("some", "all")


def feature_counts(senses: Senses) -> list[Row]:
    keys = ("feature", "value", "senses", "origins")
    return [dict(zip(keys, row, strict=True)) for row in senses.read("features/counts")]


def marked_senses(senses: Senses, name: str | None, words: Iterable[str] = ()) -> list[Row]:
    """A row for each sense and feature, in the dictionary's order."""
    if named := [sense for own in senses.named(words).values() for sense in own]:
        stored = senses.read("features/of_senses", senses=named)
    else:
        stored = senses.read("features/read", names=name and [name])
        if name and not stored:
            raise _unknown_feature(senses, name)
    return [
        dict(zip(COLUMNS, (word_of(sense), sense, feature, *rest), strict=True))
        for sense, feature, *rest in sorted(stored, key=lambda row: (in_order(row[0]), row[1]))
        if name in (None, feature) and senses.pos in (None, pos_of(sense))
    ]


def words_with(senses: Senses, name: str, value: object, scope: str) -> list[Row]:
    """The words that have a feature in some sense, or in all of one part of speech."""
    if scope not in _SCOPES:
        raise InputError(f"{scope!r} is no scope; choose {' or '.join(_SCOPES)}")
    wanted = None if value is None else feature_value(value)
    marked = defaultdict(list)
    for row in marked_senses(senses, name):
        if row["value"] == wanted if wanted else row["value"] != NO:
            marked[row["word"], pos_of(row["sense"])].append(row)
    present = senses.of_words(word for word, _ in marked)
    rows: list[Row] = [
        {
            "word": word,
            "pos": pos,
            "values": list(dict.fromkeys(row["value"] for row in own)),
            "senses": [row["sense"] for row in own],
            "of": sum(pos_of(sense) == pos for sense in present.get(word, ())),
        }
        for (word, pos), own in marked.items()
    ]
    return [row for row in rows if scope == "some" or len(row["senses"]) == row["of"]]


def _unknown_feature(senses: Senses, name: str) -> NotFoundError:
    names = dict.fromkeys(row["feature"] for row in feature_counts(senses))
    remedy = f"it has {', '.join(names)}" if names else "`lexnet feature add` or `apply` adds one"
    return NotFoundError(f"{senses.dictionary.name} has no feature {name!r}; {remedy}")
