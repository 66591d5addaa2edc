"""The words or senses from which a feature sets out for another language."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from lexnet.ldb.errors import InputError
from lexnet.ldb.spelling import clean
from lexnet.ldb.tree import SenseId
from lexnet.loaders.word_lists import read_word_rows
from lexnet.services.features.marks import LIKELY, NO, YES
from lexnet.services.features.questions import marked_senses
from lexnet.services.mapping.carrying import partners
from lexnet.services.taxonomy.senses import Senses, pos_of, word_of
from lexnet.services.thesaurus.routes import check_same_language

_GENDER = re.compile(
    r"(?:grammatical )?gender|gnd|m|f|masc|masculine|fem|feminine|neut|neuter", re.IGNORECASE
)


class Seed(NamedTuple):
    """One sense with the feature, or with no `sense` a word that has it in all of them."""

    word: str
    pos: str
    sense: str | None
    value: str
    has_other_pos: bool = False
    """The word is another part of speech too, as "for" is seldom a noun."""


def check_travels(feature: str) -> None:
    if _GENDER.fullmatch(" ".join(re.findall(r"[^\W_]+", feature))):
        raise InputError(
            f"{feature!r} is grammatical gender, which belongs to a word of one language and does "
            "not travel; the sex of what a word names does, as the features male and female"
        )


def listed_seeds(senses: Senses, seed: str | Path | Iterable[str]) -> list[Seed]:
    """Words, or ids of the dictionary's senses, from a file or a list."""
    if isinstance(seed, str | Path):
        seed = [row.get("sense") or row["word"] for row in read_word_rows(Path(seed))]
    return [
        Seed(sense.hdw, sense.pos, name, YES)
        if (sense := SenseId.parse(name))
        else Seed(name, senses.pos or "", None, YES)
        for name in dict.fromkeys(map(clean, seed))
    ]


def marked_seeds(
    senses: Senses, source: Senses, feature: str, constrained: bool, own_origin: str
) -> list[Seed]:
    """What has the feature in `source`, as words or as the senses of the bilingual dictionary.

    What an earlier run reflected is left out, so that running again changes nothing.
    """
    check_same_language(source.dictionary, senses.dictionary)
    seeds = [
        Seed(row["word"], pos_of(row["sense"]), row["sense"], row["value"])
        for row in marked_senses(source, feature)
        if row["value"] != NO and row["origin"] != own_origin
    ]
    if not constrained:
        return _whole_words(source, seeds)
    if source.dictionary == senses.dictionary:
        return seeds
    graph = senses.store.graph
    return _mapped(seeds, partners(graph, senses.dictionary.name, source.dictionary.name))


def _whole_words(source: Senses, seeds: list[Seed]) -> list[Seed]:
    """The words whose senses of one part of speech are all among the seeds."""
    values = defaultdict(list)
    for seed in seeds:
        values[seed.word, seed.pos].append(seed.value)
    present = source.of_any_pos().of_words(seed.word for seed in seeds)
    counts = Counter((word, pos_of(sense)) for word, own in present.items() for sense in own)
    return [
        Seed(word, pos, None, value, len(own) < len(present[word]))
        for (word, pos), own in values.items()
        if len(own) == counts[word, pos] and (value := _common(own))
    ]


def _mapped(seeds: list[Seed], partners_of: dict[str, list[str]]) -> list[Seed]:
    """The senses of another dictionary whose partners are all among the seeds."""
    by_sense = {seed.sense: seed for seed in seeds}
    return [
        Seed(word_of(sense), by_sense[own[0]].pos, sense, value)
        for sense, own in partners_of.items()
        if all(partner in by_sense for partner in own)
        and (value := _common(by_sense[partner].value for partner in own))
    ]


def _common(values: Iterable[str]) -> str | None:
    distinct = set(values)
    if distinct == {YES, LIKELY}:
        return LIKELY
    return distinct.pop() if len(distinct) == 1 else None
