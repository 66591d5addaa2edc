"""Morphology, checked against a dictionary's headwords."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from functools import cache

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.statements import statement
from lexnet.cypher.store import Store
from lexnet.english.derivation import PartsOfSpeech, bases, compound_parts, verb_base
from lexnet.english.morphology import FORMS, inflections, lemmas
from lexnet.english.wordlist import readings
from lexnet.ldb.errors import InputError, NotFoundError
from lexnet.ldb.spelling import clean
from lexnet.services.service import Row

_LONGEST_WORD = 100


def looking_up(store: Store, dictionary: Dictionary) -> PartsOfSpeech:
    """Asks the database about each word, which suits the few that one analysis needs."""

    @cache
    def parts_of_speech(word: str) -> list[str]:
        cypher = statement("definitions/parts_of_speech")
        (row,) = store.graph.read(cypher, dict=dictionary.name, hdw=word)
        parts: list[str] = row["parts"]
        # Where the dictionary names none, common usage decides.
        return (list(readings(word)) or ["n"]) if parts == [""] else parts

    return parts_of_speech


def analyse(word: str, pos: str | None, parts_of_speech: PartsOfSpeech) -> list[Row]:
    word = clean(word)
    if not 0 < len(word) <= _LONGEST_WORD:
        raise InputError(f"give a word of 1 to {_LONGEST_WORD} characters")
    for spelling in dict.fromkeys((word, word.lower())):
        parts = [part for part in FORMS if pos in (None, part)]
        if rows := [row for part in parts for row in _analyse(spelling, part, parts_of_speech)]:
            return rows
    kind = f"{pos} " if pos else ""
    raise NotFoundError(
        f"{word!r} is neither a known {kind}word nor made of any; "
        "check its spelling, or name a larger dictionary with --in"
    )


def _analyse(word: str, pos: str, parts_of_speech: PartsOfSpeech) -> Iterator[Row]:
    def row(of: str, relation: str, form: str, detail: str | None = None) -> Row:
        return {"word": of, "pos": pos, "relation": relation, "form": form, "detail": detail}

    candidates = dict.fromkeys((word, *lemmas(word, pos)))
    known = [lemma for lemma in candidates if pos in parts_of_speech(lemma)]
    for lemma in known:
        forms = inflections(lemma, pos)
        named = ", ".join(name for name, form in forms.items() if form == word != lemma)
        yield row(word, "lemma", lemma, named or None)
        yield from (row(lemma, "inflection", form, name) for name, form in forms.items())
    is_new = not any(map(parts_of_speech, (word, *lemmas(word))))
    for lemma in [word] if is_new else known:
        for base in bases(lemma, pos, parts_of_speech):
            yield row(lemma, "base", base.word, f"{base.pos}, {base.affix}")
        parts = compound_parts(lemma, parts_of_speech)
        if parts and (known or pos in parts_of_speech(parts[-1])):
            yield from (row(lemma, "part", part) for part in parts)


def verbs_behind(store: Store, dictionary: Dictionary, genera: Iterable[str]) -> list[Row]:
    """The study of Byrd et al. (1987): which verbs lie behind the nouns of each genus term."""
    genera = list(dict.fromkeys(map(clean, genera)))
    (row,) = store.graph.read(
        statement("definitions/nouns_of_genus"),
        dict=dictionary.name,
        lang=dictionary.lang,
        genera=genera,
    )
    vocabulary = _vocabulary(store, dictionary) if row["nouns"] else {}
    return [
        {
            "noun": noun,
            "genus": [genus for genus in genera if genus in own],
            "verb": verb_base(noun, lambda word: vocabulary.get(word, ())),
        }
        for noun, own in row["nouns"]
    ]


def nouns_by_genus(rows: list[Row]) -> list[Row]:
    """For each genus term in the rows of `verbs_behind`, how many nouns and verbs it has."""
    verbs = defaultdict(list)
    for row in rows:
        for genus in row["genus"]:
            verbs[genus].append(row["verb"])
    return [
        {"genus": genus, "nouns": len(found), "verb bases": len(set(found) - {None})}
        for genus, found in sorted(verbs.items())
    ]


def verbs_by_genera(rows: list[Row]) -> dict[tuple[str, ...], list[str]]:
    """The verbs in the rows of `verbs_behind`, grouped by all the genus terms of their nouns."""
    genera = defaultdict(set)
    for row in rows:
        if row["verb"]:
            genera[row["verb"]].update(row["genus"])
    groups = defaultdict(list)
    for verb in sorted(genera):
        groups[tuple(sorted(genera[verb]))].append(verb)
    return dict(sorted(groups.items(), key=lambda group: (len(group[0]), group[0])))


def _vocabulary(store: Store, dictionary: Dictionary) -> dict[str, list[str]]:
    (row,) = store.graph.read(statement("definitions/vocabulary"), dict=dictionary.name)
    vocabulary = defaultdict(list)
    for hdw, pos in row["words"]:
        vocabulary[hdw].append(pos)
    return vocabulary
