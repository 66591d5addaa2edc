"""From an entry's transitivity, complements and collocations to its transfers."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from lexnet.cypher.dictionary import Dictionary
from lexnet.english.morphology import inflect
from lexnet.english.wordlist import readings
from lexnet.ldb.languages import may_be_english
from lexnet.ldb.tree import Tree, children, text_of, values
from lexnet.services.frames.alignment import align
from lexnet.services.frames.conditions import Condition, Test
from lexnet.services.frames.patterns import Pattern, grammar
from lexnet.services.frames.slots import Frame

FRAME, PASSIVE, UNPARSED = "frame", "passive", "unparsed"
ADDENDUM = "addendum"
"""The origin of what a person wrote in SEF."""

_NEXT_COLLOCATION = re.compile(r"[;,] (?=to )")
_REMARK = re.compile(r" ?\[[^\]]*\]| ?\{v[tir]?\}")
_INDICATORS = frozenset(("tsubj", "tobj", "syn", "note", "domain"))
_SHORT_GLOSS = re.compile(r"(?:to )?([a-z]+(?: [a-z]+)?)")


class Transfer(NamedTuple):
    """One pattern of a source word, and one target word with the slots that answer it."""

    word: str
    pos: str
    target: str
    source_slots: Frame = ()
    target_slots: Frame = ()
    tests: tuple[Test, ...] = ()
    features: tuple[str, ...] = ()
    status: str = FRAME
    pattern: str = ""
    target_pattern: str = ""
    gender: str = ""
    plural: str = ""
    origin: str = ""
    weight: float = 0.0
    """How much the dictionary makes of it. The heaviest untested target is the default."""


class _Side(NamedTuple):
    lemma: str
    text: str
    pattern: Pattern | None


class TransferReader:
    """Reads the homographs of one dictionary."""

    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary
        self._source = grammar(dictionary.lang)
        self._target = grammar(dictionary.target_lang or "mul")

    def transfers(self, word: str, hom: Tree) -> Iterator[Transfer]:
        blank = Transfer(word, text_of(hom, "pos"), "", origin=self._dictionary.name)
        for sense in (hom, *children(hom, "sens")):
            features = frozenset(values(hom, "feat") + values(sense, "feat"))
            yield from self._of_translations(blank, sense, features)
            for example in children(sense, "xmp"):
                yield from self._of_collocation(blank, example)

    def _of_translations(
        self, blank: Transfer, sense: Tree, features: frozenset[str]
    ) -> Iterator[Transfer]:
        sources = [self._source_side(blank.word, text) for text in values(sense, "comp") or [""]]
        tests = self._tests(blank.pos, sense)
        for place, xlat in enumerate(children(sense, "xlat")):
            if not text_of(xlat, "spel") or "lang" in xlat:
                continue
            own_features = frozenset(values(xlat, "feat"))
            described = blank._replace(
                tests=tests + self._tests(blank.pos, xlat),
                gender=text_of(xlat, "gnd"),
                plural=text_of(xlat, "morph") if blank.pos == "n" else "",
                weight=_weight(sense, xlat, place),
            )
            targets = [self._target_side(blank.pos, xlat, t) for t in values(xlat, "comp") or [""]]
            for source, target in _paired(sources, targets):
                yield _joined(described, source, target, features, own_features)

    def _of_collocation(self, blank: Transfer, example: Tree) -> Iterator[Transfer]:
        """Collocations such as `to ~ sb sth`. Whole sentences are examples, and give nothing."""
        gloss = _REMARK.sub("", text_of(example, "gloss"))
        translations = [text_of(tran, "text") for tran in children(example, "tran")]
        if not (translations and gloss.startswith(("to ", "~"))) or gloss.endswith(("?", "!")):
            return
        translation = _REMARK.sub("", translations[0]).partition(";")[0]
        pattern = self._target.parse(translation)
        lemma = " ".join(pattern.words) if pattern else ""
        target = _Side(lemma or translation, translation, pattern if lemma else None)
        for text in _NEXT_COLLOCATION.split(gloss):
            source = self._source_side(blank.word, text)
            if self._is_passive(blank, source):
                yield _listed(blank, source, target, PASSIVE)
            elif _is_general(source, target):
                yield _joined(blank._replace(word=source.lemma), source, target)
            else:
                yield _listed(blank, source, target, UNPARSED)

    def _source_side(self, word: str, text: str) -> _Side:
        pattern = self._source.parse(self._source.abstract(text, word) or "~")
        return _Side(" ".join((word, *(pattern.particles if pattern else ()))), text, pattern)

    def _target_side(self, pos: str, xlat: Tree, text: str) -> _Side:
        """Ding keeps the pattern beside the word; others write `hindeuten auf (+acc)` as one."""
        spel = text_of(xlat, "spel")
        if text:
            return _Side(spel, text, self._target.parse(self._target.abstract(text, spel)))
        pattern = self._target.parse(spel) if " " in spel and pos in ("v", "adj", "") else None
        if pattern and pattern.slots and pattern.words:
            return _Side(" ".join(pattern.words + pattern.particles), spel, pattern)
        return _Side(spel, "", Pattern())

    def _is_passive(self, blank: Transfer, source: _Side) -> bool:
        if source.pattern and source.pattern.passive:
            return True
        return source.text.startswith("to be ") and (
            f"{source.text} ".startswith(f"to be {inflect(blank.word, 'participle')} ")
        )

    def _tests(self, pos: str, node: Tree) -> tuple[Test, ...]:
        if _INDICATORS.isdisjoint(node):
            return ()
        indicators = (
            ("subject", "tsubj", values(node, "tsubj")),
            ("object", "tobj", values(node, "tobj")),
            ("subject", "syn", self._synonyms(pos, node)),
            ("subject", "sa", [area.rstrip(".") for area in values(node, "domain")]),
        )
        return tuple(Test(role, Condition(name, tuple(w))) for role, name, w in indicators if w)

    def _synonyms(self, pos: str, node: Tree) -> list[str]:
        """The sense's synonyms, and the notes that are no more than words of its kind."""
        stated = [text_of(synonym, "spel") for synonym in children(node, "syn")]
        if "note" not in node or not may_be_english(self._dictionary.lang):
            return stated
        items = (item for note in values(node, "note") for item in re.split(r"[,;/] ?", note))
        glosses = (found[1] for item in items if (found := _SHORT_GLOSS.fullmatch(item)))
        return stated + [gloss for gloss in glosses if _is_lemma(gloss.split()[0], pos)]


def _is_lemma(word: str, pos: str) -> bool:
    return word in readings(word).get(pos, ())


def _paired(sources: list[_Side], targets: list[_Side]) -> list[tuple[_Side, _Side]]:
    if len(sources) == len(targets):
        return list(zip(sources, targets, strict=True))
    return [(source, target) for source in sources for target in targets]


def _is_general(source: _Side, target: _Side) -> bool:
    """Whether a collocation has only slots. `to eat in` has none that the target answers."""
    if not (source.pattern and target.pattern) or source.pattern.words:
        return False
    is_stranded = any(slot.name == "p" and not slot.filler for slot in source.pattern.slots)
    return bool(target.pattern.slots) or not is_stranded


def _joined(
    transfer: Transfer,
    source: _Side,
    target: _Side,
    features: frozenset[str] = frozenset(),
    target_features: frozenset[str] = frozenset(),
) -> Transfer:
    if not (source.pattern and target.pattern) or source.pattern.words:
        return _listed(transfer, source, target, UNPARSED)
    reflexive = ("refl" in features, "refl" in target_features)
    source_slots, target_slots = align(
        source.pattern.slots, target.pattern.slots, target_features or features, reflexive
    )
    listed = _listed(transfer, source, target, FRAME)
    return listed._replace(source_slots=source_slots, target_slots=target_slots)


def _listed(transfer: Transfer, source: _Side, target: _Side, status: str) -> Transfer:
    return transfer._replace(
        target=target.lemma, pattern=source.text, target_pattern=target.text, status=status
    )


def _weight(sense: Tree, xlat: Tree, place: int) -> float:
    """The usual translation stands first, has its forms given, and bears no label."""
    attention = 1 + len(values(xlat, "morph")) / 2
    restrictions = sum(name in node for node in (sense, xlat) for name in ("usage", "note"))
    return attention / (1 + place) / (1 + restrictions + ("domain" in sense) / 2)
