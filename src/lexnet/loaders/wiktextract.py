"""Wiktionary as Wiktextract and kaikki.org give it: a JSON object for each word and word class."""

import re
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any, TypeAlias

from lexnet.ldb.errors import InputError, Problem
from lexnet.ldb.tree import Tree, children, text_of, values
from lexnet.loaders.building import add, attach, join, language, own_name, point, set_pos
from lexnet.loaders.json_values import JsonObjects
from lexnet.loaders.source import Format, Options, Record, Source
from lexnet.loaders.text import Text, opening

_Object: TypeAlias = dict[str, Any]

_TELLING_NAME = re.compile(r'"(?:senses|lang_code|head_templates)"\s*:')
_LINKAGES = {
    "synonyms": "synonym",
    "antonyms": "antonym",
    "hypernyms": "hypernym",
    "hyponyms": "hyponym",
    "holonyms": "holonym",
    "meronyms": "meronym",
    "troponyms": "troponym",
    "coordinate_terms": "coordinate",
    "derived": "derived",
    "related": "related",
    "descendants": "descendant",
    "abbreviations": "abbreviation",
    "proverbs": "proverb",
    "instances": "instance_hyponym",
    "form_of": "form of",
    "alt_of": "variant of",
}
_CITED = ("ref", "author", "title", "publisher", "year", "date", "pages")
_OF_A_LINK = ("sense", "sense_index", "tags", "raw_tags", "english", "extra")
_GENDERS = {"masculine": "m", "feminine": "f", "neuter": "n", "common-gender": "c"}
_FEATURES = {"transitive": "trans", "intransitive": "intrans", "reflexive": "refl"}
_SPAN = re.compile(r"([0-9]{1,2}) ?[-–] ?([0-9]{1,2})")
_TABLE_MACHINERY = frozenset({"table-tags", "inflection-template", "class"})
_READ_ELSEWHERE = re.compile(
    r"word|pos|lang|lang_code|(raw_)?(glosses|tags)|topics|etymology_.*|hyphenation|categories"
    r"|sense_index"
)


def _recognises(path: Path, head: bytes) -> bool:
    text = opening(head)
    return text.lstrip("[ \t\n").startswith("{") and bool(_TELLING_NAME.search(text))


def _read(path: Path, options: Options) -> Source:
    source = Source(iter(()), options.lang, options.target_lang, piecemeal=True)
    source.records = _records(Text(path, options), source)
    return source


def _records(text: Text, source: Source) -> Iterator[Record | Problem]:
    """A dictionary has one language: the user's, else that of the file's first word."""
    others: Counter[str] = Counter()
    kept = 0
    for word, _, line in JsonObjects(text):
        lang = language(text_of(word, "lang_code") or text_of(word, "lang"))
        source.lang = source.lang or lang
        if lang and source.lang and lang.partition("-")[0] != source.lang.partition("-")[0]:
            others[lang] += 1
        else:
            kept += 1
            yield Record(_entry(word, source.target_lang), line)
    if others:
        held = ", ".join(f"{lang} ({count:,})" for lang, count in others.most_common(8))
        if not kept:
            raise InputError(f"it has no words in {source.lang}; --lang takes {held}", text.place())
        message = f"words of other languages were skipped; --lang loads one of them: {held}"
        yield Problem("other-language", message, text.place())
    yield from text.problems


def _entry(word: _Object, target_lang: str | None) -> Tree:
    superhom: Tree = {
        "num": text_of(word, "etymology_number"),
        "etym": " ".join(_texts(word, "etymology_text", "etymology_texts")),
        "hyph": "-".join(_texts(word, "hyphenation")),
    }
    for hyphenation in children(word, "hyphenations"):
        join(superhom, "hyph", "-".join(_texts(hyphenation, "parts")))
    for sound in children(word, "sounds"):
        for pron in _texts(sound, "ipa", "enpr"):
            add(superhom, "pron", pron)
        for name in ("rhymes", "homophone", "homophones"):
            for text in _texts(sound, name):
                add(superhom, name, text)
    hom = attach(superhom, "hom", {})
    set_pos(hom, text_of(word, "pos"))
    _forms(word, superhom, hom)
    _give_to_senses(word)
    _shared_parts(word, hom, target_lang)
    hom["sens"] = [_sense(sense, target_lang) for sense in children(word, "senses")]
    if redirect := text_of(word, "redirect"):
        point(superhom, "see", {"spel": redirect})
    return {"hdw": text_of(word, "word") or text_of(word, "title"), "superhom": [superhom]}


def _give_to_senses(word: _Object) -> None:
    """Editions other than the English list words under the entry, with their senses' numbers."""
    senses = {
        text_of(sense, "sense_index") or str(position): sense
        for position, sense in enumerate(children(word, "senses"), 1)
    }
    for name in filter(word.__contains__, ("translations", *_LINKAGES)):
        unplaced = []
        for link in children(word, name):
            numbers = _sense_numbers(text_of(link, "sense_index"))
            if all(number in senses for number in numbers):
                del link["sense_index"]
                for sense in map(senses.__getitem__, numbers):
                    sense[name] = values(sense, name)
                    sense[name].append(link)
            else:
                unplaced.append(link)
        word[name] = unplaced


def _sense_numbers(index: str) -> list[str]:
    """`1, 3–5` is 1, 3, 4 and 5."""
    numbers: list[str] = []
    for part in map(str.strip, index.split(",")):
        span = _SPAN.fullmatch(part)
        spanned = range(int(span[1]), int(span[2]) + 1) if span else ()
        numbers += list(map(str, spanned)) or [part]
    return numbers


def _forms(word: _Object, superhom: Tree, hom: Tree) -> None:
    for form in children(word, "forms"):
        spel, tags = text_of(form, "form"), _texts(form, "tags")
        if "alternative" in tags:
            note = ", ".join(tag for tag in tags if tag != "alternative")
            attach(superhom, "altspel", {"spel": spel, "note": note})
        elif spel.strip("-") and _TABLE_MACHINERY.isdisjoint(tags):
            add(hom, "morph", spel)
            add(hom, "infl", f"{spel} ({', '.join(tags)})" if tags else None)


def _sense(described: _Object, target_lang: str | None) -> Tree:
    """A sub-sense lists the glosses of the senses above it before its own."""
    *above, gloss = _texts(described, "glosses") or _texts(described, "raw_glosses") or [""]
    sense: Tree = {"snum": text_of(described, "sense_index"), "def": gloss}
    sense["under"] = " ".join(above)
    _shared_parts(described, sense, target_lang)
    for example in children(described, "examples"):
        xmp = {"gloss": text_of(example, "text"), "cite": ", ".join(_texts(example, *_CITED))}
        xmp["note"] = "; ".join(_texts(example, "note", "roman"))
        translations = dict.fromkeys(_texts(example, "translation", "english"))
        attach(sense, "xmp", {**xmp, "tran": [{"text": text} for text in translations]})
    return sense


def _shared_parts(described: _Object, node: Tree, target_lang: str | None) -> None:
    """What may be said of a whole word or of one sense."""
    for tag in _texts(described, "tags", "raw_tags"):
        if tag in _GENDERS:
            join(node, "gnd", _GENDERS[tag])
        else:
            add(node, "feat" if tag in _FEATURES else "note", _FEATURES.get(tag, tag))
    for topic in _texts(described, "topics"):
        add(node, "domain", topic)
    for translation in children(described, "translations"):
        _translation(translation, node, target_lang)
    _links_and_the_rest(described, node)


def _links_and_the_rest(described: _Object, node: Tree) -> None:
    for name in described:
        if name in _LINKAGES:
            for link in children(described, name):
                note = "; ".join(_texts(link, *_OF_A_LINK))
                point(node, _LINKAGES[name], {"spel": text_of(link, "word"), "note": note})
        elif not _READ_ELSEWHERE.fullmatch(name):
            for text in _texts(described, name):
                add(node, own_name(name), text)


def _translation(translation: _Object, node: Tree, target_lang: str | None) -> None:
    """The `sense` of a translation is a paraphrase and no reference, so it stays a note."""
    tags = _texts(translation, "tags", "raw_tags")
    lang = language(next(iter(_texts(translation, "lang_code", "code", "lang")), None))
    remarks = _texts(translation, "sense", "sense_index", "note")
    remarks += (tag for tag in tags if tag not in _GENDERS)
    xlat = {
        "spel": text_of(translation, "word"),
        "lang": None if lang == target_lang else lang,
        "note": "; ".join(remarks),
        "gnd": "/".join(_GENDERS[tag] for tag in tags if tag in _GENDERS),
        "roman": text_of(translation, "roman"),
        "alt": text_of(translation, "alt"),
    }
    if xlat["spel"]:
        attach(node, "xlat", xlat)


def _texts(described: _Object, *names: str) -> list[str]:
    return [
        text for name in names for text in values(described, name) if isinstance(text, str) and text
    ]


FORMAT = Format("wiktextract", _recognises, _read)
