"""From a line to entries: one sense for each source word, with the other side as translations."""

import re
from itertools import zip_longest

from lexnet.ldb.limits import MAX_WORD_LENGTH
from lexnet.ldb.standard import transitivity
from lexnet.ldb.tree import Tree
from lexnet.loaders.ding import asides, english, german
from lexnet.loaders.ding.subentries import Pair, take_inflections
from lexnet.loaders.ding.terms import Term, terms_of

_GENDER = re.compile(r"[mfn](?:, ?(?:[mfn]|pl))*")
_PARTS_OF_SPEECH = {
    **dict.fromkeys(("v", "vt", "vi", "vr"), "v"),
    **dict.fromkeys(("pron", "ppron", "relativ.pron", "pron interrog"), "pron"),
    **{pos: pos for pos in ("adj", "adv", "conj", "num")},
    "pl": "n",
    "prp": "prep",
    "art": "det",
    "interj": "intj",
}
_INFINITIVE = re.compile(r"(?:^|[ /])[a-zäöüß]+[elr]n(?:$|,| \()")


def entries_of(german_parts: list[str], english_parts: list[str], from_english: bool) -> list[Tree]:
    """The entries of a line, given as the parts of its two sides. None, if a side has no word."""
    pairs = list(zip_longest(german_parts, english_parts, fillvalue=""))
    # A word with no equivalent of its own is translated only in the phrases that follow it.
    head = pairs.pop(next((place for place, pair in enumerate(pairs) if all(pair)), 0))
    de = terms_of(head[0], german.is_complement)
    en = terms_of(head[1], english.is_complement)
    if not (de and en):
        return []
    _share_tags(de)
    pos = _line_pos(de, en)
    areas = asides.sort_labels(de, en)
    de, en = _read_terms(de, en, pos)
    examples = take_inflections(pairs, pos, de, en)
    if from_english:
        return _entries(en, de, pos, areas, [(theirs, ours) for ours, theirs in examples])
    return _entries(de, en, pos, areas, examples)


def _share_tags(terms: list[Term]) -> None:
    """A part of speech is written once, after the last word that it holds for."""
    following: list[str] = []
    for term in reversed(terms):
        if term.tags:
            following = [tag for tag in term.tags if _pos(tag) not in ("", "n")]
        else:
            term.tags = following


def _pos(tag: str) -> str:
    return "n" if _GENDER.fullmatch(tag) else _PARTS_OF_SPEECH.get(tag.partition(";")[0], "")


def _line_pos(de: list[Term], en: list[Term]) -> str:
    tagged = (pos for term in (*de, *en) for tag in term.tags if (pos := _pos(tag)))
    looks_verbal = en[0].text.startswith("to ") and _INFINITIVE.search(de[0].text)
    return next(tagged, "v" if looks_verbal else "")


def _read_terms(de: list[Term], en: list[Term], pos: str) -> tuple[list[Term], list[Term]]:
    asides.share_closing_asides(de)
    asides.share_closing_asides(en)
    if pos == "v":
        de, en = _read_verbs(de, en)
    else:
        if pos:
            german.read_others(de)
            english.read_others(en)
        asides.keep_as_notes(de + en)
    for term in (*de, *en):
        term.lemma = (term.lemma or term.text)[:MAX_WORD_LENGTH]
    return de, en


def _read_verbs(de: list[Term], en: list[Term]) -> tuple[list[Term], list[Term]]:
    # An indefinite object on both sides stands for a kind of thing, and is no part of an idiom.
    if german.has_own_object(de[0]) and (nouns := english.take_own_objects(en)):
        for terms, typical in ((en, nouns), (de, german.take_own_objects(de))):
            for term in terms:
                term.tobj += typical
    de = german.read_verbs(de)
    en = english.read_verbs(en, german.government(de[0]))
    asides.sort_verb_asides(de, en)
    return de, en


def _entries(
    sources: list[Term], targets: list[Term], pos: str, areas: list[str], examples: list[Pair]
) -> list[Tree]:
    translations = [_translation(target) for target in targets]
    senses = [_sense(source, areas) | {"xlat": translations} for source in sources]
    for gloss, translation in filter(any, examples):
        example = {"gloss": gloss, "tran": [{"text": translation}] if translation else []}
        for index in _illustrated(gloss, sources):
            senses[index].setdefault("xmp", []).append(example)
    return [
        {"hdw": source.lemma, "superhom": [{"hom": [_hom(source, targets[0], pos, sense)]}]}
        for source, sense in zip(sources, senses, strict=True)
    ]


def _illustrated(example: str, sources: list[Term]) -> list[int]:
    """Which synonyms an example uses; the first, if it uses none."""
    lowered = example.lower()
    stems = (source.lemma.lower().removesuffix("n").removesuffix("e") for source in sources)
    return [index for index, stem in enumerate(stems) if stem in lowered] or [0]


def _hom(source: Term, first_target: Term, pos: str, sense: Tree) -> Tree:
    hom = _grammar(source)
    if pos == "v" and "feat" not in hom and "vr" not in first_target.tags:
        # Only the German has tags. Its transitivity carries over, while `sich` does not.
        hom["feat"] = _grammar(first_target).get("feat", [])
    own_pos = next(filter(None, map(_pos, source.tags)), pos)
    return {"pos": own_pos, **hom, "sens": [sense]}


def _translation(term: Term) -> Tree:
    """Its typical nouns are in the target language, unlike a `tsubj` or a `tobj`."""
    note = "; ".join(term.notes + term.domains)
    said = _present(note=note, subjects=_distinct(term.tsubj), objects=_distinct(term.tobj))
    return {"spel": term.lemma, **_grammar(term), **said, **_marks(term)}


def _sense(term: Term, areas: list[str]) -> Tree:
    typical = _present(tsubj=_distinct(term.tsubj), tobj=_distinct(term.tobj))
    return _present(note=term.notes, domain=areas + term.domains) | typical | _marks(term)


def _grammar(term: Term) -> Tree:
    genders, features, forms = [], [], []
    for tag in term.tags:
        if _GENDER.fullmatch(tag):
            genders += re.findall(r"\w+", tag)
        elif _pos(tag) and tag != "pl":
            features += [*transitivity(tag), *filter(None, tag.split("; ")[1:])]
        elif term.text.startswith("to "):
            forms += re.split(r" ?[;,] ?", tag)
        else:
            features.append(tag)
    return _present(gnd="/".join(genders), feat=features, morph=_distinct(forms + term.forms))


def _marks(term: Term) -> Tree:
    is_bare = term.text.removeprefix("to ") == term.lemma or term.text == term.lemma
    return _present(
        comp=[] if is_bare else [term.text],
        usage=term.labels,
        abbr=term.abbreviations,
        keyword=term.keywords,
    )


def _distinct(texts: list[str]) -> list[str]:
    return list(dict.fromkeys(texts))


def _present(**attributes: object) -> Tree:
    return {name: value for name, value in attributes.items() if value}
