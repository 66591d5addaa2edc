"""The parts of a parsed GCIDE sense, arranged as senses in the standard design."""

import re

from lexnet.ldb.tree import Tree
from lexnet.loaders.building import attach
from lexnet.loaders.dictd.capitals import Capitals

BRACED = re.compile(r"\{([^{}]*)\}")

_SAME_AS = re.compile(r"(?:^|\. )(?:The s|S)ame as (?:\d\w+ )?\{([^{}]*)\}")
_INFLECTED_FORM = re.compile(r"(?:(?:[a-z]{1,6}\.,?|&|\dd|1st) ?)+(?:of|from) \{([^{}]*)\}")
_NAMES = r"((?:[^{};]{0,25}\{[^{}]*\})+)"
_OTHER_NAMES = re.compile(rf"(?i:\b(?:called|known as|named)\b){_NAMES}")
_OPPOSITES = re.compile(rf"(?i:\b(?:opposed to|opposite of|opposite to)\b){_NAMES}")
_CONTRASTS = re.compile(rf"(?i:\b(?:contrasted (?:with|to)|distinguished from)\b){_NAMES}")
_SPELLINGS = re.compile(rf"(?i:\b(?:written|spelt|spelled)\b){_NAMES}")
_POINTING_REMARKS = {"antonym": _OPPOSITES, "contrast": _CONTRASTS, "variant": _SPELLINGS}
_PLACE_OF_REFERENCE = re.compile(r"(?<=\}),? (?:\w+\., )?under \{[^{}]*\}")
_BARE_REFERENCE = re.compile(r"(?:See|Cf\.)(?: also| and|,| \{[^{}]*\})+\.?")
_WITH_ASIDE = re.compile(r"([^()]+?) ?\((.*)\)")
_STRAY_NUMBER = re.compile(r"\d(?: (?=[a-z(])|\. )")
_SENSE_REFERENCE = re.compile(r"([\w-]+)\}?\[\d\w?\]")
_SENSE_NUMBER = re.compile(r"\[\d\w?\]")
_LONGEST_SYNONYM = 5


def unbraced(text: str) -> str:
    return text.replace("{", "").replace("}", "")


class SenseMaker:
    """Adds senses to a homograph, with the words that they refer to in their true case."""

    def __init__(self, capitals: Capitals) -> None:
        self._capitals = capitals

    def add(self, hom: Tree, parsed: Tree, article: Tree, closes: bool) -> None:
        """Add a printed sense and its lettered ones. `closes` says that it ends the article."""
        letters = parsed.get("letter", ())
        last, sense = parsed, self._sense(parsed, [article])
        if _says_something(sense):
            attach(hom, "sens", sense)
        else:
            # Mere labels head the lettered senses if there are any, and else the homograph.
            parsed["label"] = _notes(parsed, [parsed])
            for name in ("cite", "junk") if letters else ("domain", "note", "cite", "junk"):
                if name in sense:
                    hom.setdefault(name, []).extend(sense[name])
        for last in letters:
            sense = attach(hom, "sens", self._sense(last, [article, parsed]))
            sense["snum"] = parsed.get("snum", "") + last.get("snum", "")
        if "syn" in sense and closes and len(hom.get("sens", ())) > 1:
            _raise_closing_synonyms(hom, sense, last)

    def _mention(self, word: str) -> str:
        return self._capitals.mention(_unnumbered(word))

    def _sense(self, parsed: Tree, above: list[Tree]) -> Tree:
        """A sense, with the field and usage labels that stand above it."""
        levels = [*above, parsed]
        if "comment" in parsed and "def" not in parsed and "see" not in parsed:
            parsed["def"] = [parsed["comment"].pop(0)]
        sense: Tree = {name: parsed[name] for name in ("snum", "cite", "junk") if name in parsed}
        if "def" in parsed:
            sense["def"] = _definition(parsed["def"])
        if domains := [domain for level in levels for domain in level.get("domain", ())]:
            sense["domain"] = domains
        if notes := _notes(parsed, levels):
            sense["note"] = notes
        if sources := parsed.get("source") or above[-1].get("source"):
            sense["source"] = sources[0] if len(sources) == 1 else _joined_sources(sources)
        if "xmp" in parsed:
            sense["xmp"] = [
                {**xmp, "gloss": unbraced(xmp.get("gloss", ""))} for xmp in parsed["xmp"]
            ]
        self._add_pointers(sense, parsed)
        return sense

    def _add_pointers(self, sense: Tree, parsed: Tree) -> None:
        for sentence in parsed.get("def", ()):
            if "ame as" in sentence and (same := _SAME_AS.search(sentence)):
                attach(sense, "syn", {"spel": self._mention(same[1])})
            elif form := _INFLECTED_FORM.match(sentence):
                attach(sense, "rel", {"type": "form of", "spel": self._mention(form[1])})
        for remark in (*parsed.get("remark", ()), *parsed.get("spelling", ())):
            if "{" in remark:
                _add_remarked_words(sense, remark)
        for paragraph in parsed.get("synonyms", ()):
            self._add_synonyms(sense, paragraph)
        self._add_references(sense, parsed)

    def _add_references(self, sense: Tree, parsed: Tree) -> None:
        for reference in parsed.get("see", ()):
            for word in BRACED.findall(_PLACE_OF_REFERENCE.sub("", reference)):
                attach(sense, "rel", {"type": "see", "spel": self._mention(word)})
            if "[" in reference or not _BARE_REFERENCE.fullmatch(reference):
                sense.setdefault("note", []).append(unbraced(reference))

    def _add_synonyms(self, sense: Tree, paragraph: Tree) -> None:
        named = sense.get("syn", [])[:1] if "WordNet" in sense.get("source", "") else []
        for printed in paragraph.get("syn", ()):
            word = unbraced(printed).removeprefix("To ")
            if word.count(" ") >= _LONGEST_SYNONYM:
                sense.setdefault("note", []).append(word)
            elif glossed := _WITH_ASIDE.fullmatch(word):
                attach(sense, "syn", {"spel": self._mention(glossed[1]), "note": glossed[2]})
            elif (syn := {"spel": self._mention(word)}) not in named:
                attach(sense, "syn", syn)
        if labels := [*paragraph.get("label", ()), *paragraph.get("bracket", ())]:
            sense.setdefault("note", []).extend(map(unbraced, labels))
        self._add_references(sense, paragraph)


def _unnumbered(word: str) -> str:
    """`aeroplane[2]` names a sense by its printed number."""
    return _SENSE_NUMBER.sub("", word) if "[" in word else word


def _says_something(sense: Tree) -> bool:
    """Whether there is more to it than a number and labels, which only head other senses."""
    return any(name in sense for name in ("def", "syn", "rel", "xmp"))


def _raise_closing_synonyms(hom: Tree, sense: Tree, parsed: Tree) -> None:
    """Webster's list at the end of an article is for any of its senses; WordNet's is for one."""
    if "synonyms" in parsed and "WordNet" not in sense.get("source", ""):
        listed = sum(len(paragraph.get("syn", ())) for paragraph in parsed["synonyms"])
        kept = max(len(sense["syn"]) - listed, 0)
        hom["syn"], sense["syn"] = sense["syn"][kept:], sense["syn"][:kept]


def _definition(sentences: list[str]) -> str:
    """One text. Where an example or a remark was taken out, the punctuation is put back."""
    text = sentences[0]
    for sentence in sentences[1:]:
        stop = "" if text.endswith((".", ":", ",")) else "." if sentence[0].isupper() else ";"
        text += f"{stop} {sentence}"
    if _STRAY_NUMBER.match(text):
        text = text[2:]
    if "[" in text:
        text = _SENSE_REFERENCE.sub(r"\1", text)
    text = unbraced(text).rstrip(",; ")
    return text if text.endswith((".", ":", "?", "!", '."', ".)")) else f"{text}."


def _notes(parsed: Tree, levels: list[Tree]) -> list[str]:
    notes = [label for level in levels for label in level.get("label", ())]
    for sentence in parsed.get("def", ()):
        if "[" in sentence:
            notes += (unbraced(found[0]) for found in _SENSE_REFERENCE.finditer(sentence))
    for name in ("bracket", "remark", "spelling", "note", "comment"):
        if name in parsed:
            notes += map(unbraced, parsed[name])
    return notes


def _joined_sources(sources: list[str]) -> str:
    parts = (part.strip() for source in sources for part in source.split("+"))
    return " + ".join(dict.fromkeys(parts))


def _add_remarked_words(sense: Tree, remark: str) -> None:
    """The words after `called also`, `opposed to` and the like, which are in their true case."""
    for names in _OTHER_NAMES.findall(remark):
        for word in BRACED.findall(names):
            attach(sense, "syn", {"spel": _unnumbered(word)})
    for kind, pattern in _POINTING_REMARKS.items():
        for names in pattern.findall(remark):
            for word in BRACED.findall(names):
                attach(sense, "rel", {"type": kind, "spel": _unnumbered(word)})
