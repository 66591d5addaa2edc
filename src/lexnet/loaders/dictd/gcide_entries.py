"""A parsed GCIDE article, arranged as entries in the standard design."""

import re
from functools import lru_cache

from lexnet.ldb.spelling import fold
from lexnet.ldb.standard import standard_pos
from lexnet.ldb.tree import Tree
from lexnet.loaders.building import attach
from lexnet.loaders.dictd.capitals import Capitals
from lexnet.loaders.dictd.gcide_senses import BRACED, SenseMaker, unbraced

_SYLLABLE_MARKS = str.maketrans({"*": "·", '"': "′", "`": "″"})
_NO_SYLLABLE_MARKS = str.maketrans("", "", '*"`')
_GRAMMAR_WORDS = {
    "pr": "prop",
    "t": "trans",
    "i": "intrans",
    "ads": "adv",
    "pref": "prefix",
    "suff": "suffix",
    "f": "fem",
    "m": "masc",
}
_PARTS_OF_SPEECH = {
    "n",
    "v",
    "adj",
    "adv",
    "pron",
    "prep",
    "conj",
    "det",
    "intj",
    "prefix",
    "suffix",
}
_FULL_STOP = re.compile(r"(?<=[a-z]{5})\.$")
_PARTICIPLE = re.compile(r"\bp\. ?(?:pr?\.|(?=a\.))|vb\. ?n\.")


class Arranger:
    """Makes the entries of one article: its own, and those of the other words that it treats."""

    def __init__(self, capitals: Capitals, line: int) -> None:
        self._capitals = capitals
        self._line = line
        self._senses = SenseMaker(capitals)

    def entries(self, article: Tree) -> list[Tree]:
        """The article's own entry first."""
        _spread_sources(article)
        _return_strays(article)
        heads = article.get("head") or [{}]
        words = [self._capitals.headword(_spelling(head), self._line) for head in heads]
        entries = self._entries(words, [head.get("hyph", "") for head in heads], article)
        for subentry in article.get("subentry", ()):
            entries += self._subentries(subentry, words[0], heads[0].get("spel", ""))
        return entries

    def _subentries(self, subentry: Tree, parent: str, printed_parent: str) -> list[Tree]:
        names = _whole_names(subentry) or [parent]
        spellings = [
            _FULL_STOP.sub("", name.translate(_NO_SYLLABLE_MARKS).strip()) for name in names
        ]
        words = [
            parent + word.removeprefix(printed_parent)
            if word.startswith(printed_parent)
            else self._capitals.mention(word)
            for word in spellings
        ]
        heading: Tree = {name: subentry.pop(name) for name in ("pron", "morph") if name in subentry}
        entries = self._entries(words, names, {**heading, "sens": [subentry]})
        kind = "run-on of" if "pos" in subentry and " " not in words[0] else "phrase of"
        attach(entries[0]["superhom"][0], "rel", {"type": kind, "spel": parent})
        return entries

    def _entries(self, words: list[str], syllables: list[str], article: Tree) -> list[Tree]:
        """The entry of the first word, and one that refers to it for each of the others."""
        hdw = words[0]
        superhom = self._superhom(hdw, syllables[0], article)
        entries = [{"hdw": hdw, "superhom": [superhom]}]
        for word, hyph in zip(words[1:], syllables[1:], strict=True):
            if word and word != hdw:
                attach(superhom, "altspel", {"spel": word})
                referring = {**_syllables(word, hyph), "rel": [{"type": "see", "spel": hdw}]}
                entries.append({"hdw": word, "superhom": [referring]})
        return entries

    def _superhom(self, hdw: str, hyph: str, article: Tree) -> Tree:
        superhom = _syllables(hdw, hyph)
        if "pron" in article:
            superhom["pron"] = [pron.translate(_SYLLABLE_MARKS) for pron in article["pron"]]
        if "etym" in article:
            superhom["etym"] = unbraced(" ".join(article["etym"]))
        for note in article.get("spelling", ()):
            for word in BRACED.findall(note) or [hdw]:
                attach(superhom, "altspel", {"spel": word, "note": unbraced(note)})
        if "junk" in article:
            superhom["junk"] = article["junk"]
        superhom["hom"] = self._homs(article)
        if "morph" in article:
            superhom["hom"][0]["morph"] = _inflections(article["morph"], hdw)
        return superhom

    def _homs(self, article: Tree) -> list[Tree]:
        """A homograph for the article's part of speech, and one for each that a sense names."""
        homs = [_hom(article.get("pos"))]
        printed = [*article.get("sens", ()), *article.get("letter", ())]
        for parsed in printed:
            if "pos" in parsed:
                homs = [*(hom for hom in homs if "sens" in hom), _hom(parsed["pos"])]
            self._senses.add(homs[-1], parsed, article, closes=parsed is printed[-1])
        return homs


def _spelling(head: Tree) -> str:
    """The headword, mended where the conversion left an accent's code in it (`R'edacteur`)."""
    word: str = head.get("spel", "")
    if "'" in word:
        accented: str = head.get("hyph", "").translate(_NO_SYLLABLE_MARKS)
        bare, bare_word = (fold(text).replace("'", "") for text in (accented, word))
        if not accented.isascii() and bare == bare_word:
            return accented
    return word


def _whole_names(subentry: Tree) -> list[str]:
    """In `{Gauge of a cart}, {car}`, the name with no capital is only another end for the first."""
    names: list[str] = subentry.pop("name", [])
    if names and names[0][0].isupper() and " " in names[0]:
        for end in filter(str.islower, names[1:]):
            names.remove(end)
            subentry.setdefault("remark", []).append(f"or {end}")
    return names


def _spread_sources(article: Tree) -> None:
    """A source tag speaks for the untagged paragraphs before it too."""
    source = None
    for block in reversed([*article.get("sens", ()), *article.get("subentry", ())]):
        for paragraph in reversed([block, *block.get("letter", ())]):
            if "source" in paragraph:
                source = paragraph["source"][:1]
            elif source:
                paragraph["source"] = source


def _return_strays(article: Tree) -> None:
    """Some of what is printed after a phrase or a run-on word is about the article's own word."""
    if "sens" not in article or "subentry" not in article:
        return
    last = [article["sens"][-1], *article["sens"][-1].get("letter", ())][-1]
    for subentry in article["subentry"]:
        end = [subentry, *subentry.get("letter", ())][-1]
        strays = [] if "def" in end else ["xmp"]
        if "synonyms" in end and any("1913" in source for source in end.get("source", ())):
            strays += ["synonyms", "note"]
        for name in filter(end.__contains__, strays):
            last.setdefault(name, []).extend(end.pop(name))


def _syllables(word: str, hyph: str) -> Tree:
    """The syllables of a word. They also have the accents that dictd's headwords lack."""
    superhom: Tree = {}
    hyph = word[:1] + hyph[1:] if word[:1] == hyph[:1].lower() else hyph
    if hyph.rstrip(".") != word.rstrip("."):
        superhom["hyph"] = hyph.translate(_SYLLABLE_MARKS)
    if not hyph.isascii():
        accented = hyph.translate(_NO_SYLLABLE_MARKS)
        if accented != word and fold(accented) == fold(word):
            superhom["altspel"] = [{"spel": accented}]
    return superhom


def _inflections(printed: list[str], hdw: str) -> list[str]:
    """`pl. {Oxen}` as `pl. oxen`: inflected forms take the case of their headword."""
    text = "; ".join(printed)
    if not hdw[:1].isupper():
        text = BRACED.sub(lambda form: form[1][:1].lower() + form[1][1:], text)
    return unbraced(text).translate(_SYLLABLE_MARKS).split("; ")


def _hom(labels: list[str] | str | None) -> Tree:
    pos, *features = _grammar(labels if isinstance(labels, str) else " ".join(labels or ()))
    return {"pos": pos, "feat": features}


@lru_cache(maxsize=2048)
def _grammar(label: str) -> tuple[str, ...]:
    """The part of speech, if any, and then the features. A second part of speech is a feature."""
    participles = ["participle"] if _PARTICIPLE.search(label) else []
    printed = re.findall(r"\b(?!or\b|and\b)\w+", _PARTICIPLE.sub("", label))
    words = [standard_pos(_GRAMMAR_WORDS.get(word, word)) for word in printed]
    pos = next((word for word in words if word in _PARTS_OF_SPEECH), "")
    return pos, *dict.fromkeys(word for word in (*participles, *words) if word != pos)
