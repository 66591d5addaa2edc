"""What the markers of MDF, the Multi-Dictionary Formatter, say about an entry."""

import re
from collections.abc import Mapping

from lexnet.ldb.tree import Tree, values
from lexnet.loaders.building import (
    add,
    attach,
    join,
    known_language,
    own_name,
    point,
    relation_type,
    set_pos,
)

_FONTS = "f[vensrbil]|u[cbi]|sc"
_FONT_CODE = re.compile(rf"\|(?:{_FONTS})\{{([^{{}}]*)\}}|\b(?:{_FONTS}):(\S+)")
_IN_A_LANGUAGE = re.compile(r"([gdx])([enrv])|([gdx])[a-z]?[_-](\w+)")
_POINTERS = {"sy": "synonym", "an": "antonym", "cf": "see", "mn": "main"}
_GLOSSES_OF_POINTERS = ("le", "ln", "lr", "ce", "cn", "cr", "ve", "vn", "vr")
_SPELLINGS = {"va": "", "a": "", "lc": "citation form"}
_ETYMOLOGY = ("et", "eg", "es", "ec", "bw")
_INFLECTION = re.compile(r"pl|sg|rd|pdv|[1-4][sdpie]")
_LABELS = {"sd": "domain", "th": "domain", "is": "domain", "nt": "note", "ue": "note", "oe": "note"}
_MEANING = frozenset({"snum", "def", "otherdef", "xlat", "xmp"})


class Homograph:
    """A record or a sub-entry, built a field at a time.

    `languages` has the tags for MDF's letters e, n, r and v; the target language's is None.
    """

    def __init__(self, hdw: str, line: int, languages: Mapping[str, str | None]) -> None:
        self.hdw, self.line, self._languages = hdw, line, languages
        self.superhom: Tree = {}
        self._hom = attach(self.superhom, "hom", {})
        self._sense = attach(self._hom, "sens", {})
        self._pointer: Tree = {}
        self._relation = self._reference = self._paradigm_label = ""

    def read(self, marker: str, text: str) -> None:
        text = _FONT_CODE.sub(lambda code: code[1] or (code[2] or "").replace("_", " "), text)
        if marker == "sn":
            self._sense = attach(self._hom, "sens", {"snum": text.strip(".)")} if text else {})
        elif text and not (
            self._read_form(marker, text)
            or self._read_meaning(marker, text)
            or self._read_pointer(marker, text)
        ):
            add(self._sense, _LABELS.get(marker) or own_name(marker), text)

    def tree(self) -> Tree:
        """What stood outside any sense, or in a sense with no meaning, goes to its `hom`."""
        add(self._sense, "rf", self._reference)
        for hom in self.superhom["hom"]:
            senses = hom.pop("sens")
            hom["sens"] = [sense for sense in senses if _MEANING & sense.keys()]
            for loose in (sense for sense in senses if not _MEANING & sense.keys()):
                hom.update(
                    {n: values(hom, n) + values(loose, n) if n in hom else loose[n] for n in loose}
                )
        homs = [hom for hom in self.superhom["hom"] if any(hom.values())]
        return {"hdw": self.hdw, "superhom": [self.superhom | {"hom": homs}]}

    def _read_form(self, marker: str, text: str) -> bool:
        if marker == "ps":
            self._part_of_speech(text)
        elif marker == "hm":
            join(self.superhom, "num", text)
        elif marker == "ph":
            add(self.superhom, "pron", text)
        elif marker in _ETYMOLOGY:
            join(self.superhom, "etym", text)
        elif marker in _SPELLINGS:
            altspel = {"spel": text, "note": _SPELLINGS[marker]}
            self._pointer = attach(self.superhom, "altspel", altspel)
        elif marker == "pdl":
            self._paradigm_label = text
        elif _INFLECTION.fullmatch(marker):
            label = (self._paradigm_label if marker == "pdv" else "") or marker
            add(self._hom, "morph", text)
            add(self._hom, "infl", f"{text} ({label})")
        else:
            return False
        return True

    def _part_of_speech(self, label: str) -> None:
        """`\\ps` heads its senses or, in MDF's alternate hierarchy, follows a sense's number."""
        grammar: Tree = {}
        set_pos(grammar, label)
        is_begun = bool(_MEANING & self._sense.keys() - {"snum"})
        if "pos" not in self._hom:
            self._hom.update(grammar)
        elif any(self._hom.get(name) != grammar.get(name) for name in ("pos", "gnd", "feat")):
            sense = {} if is_begun else self._hom["sens"].pop()
            self._hom = attach(self.superhom, "hom", grammar)
            self._sense = attach(self._hom, "sens", sense)
        elif is_begun:
            self._sense = attach(self._hom, "sens", {})

    def _read_meaning(self, marker: str, text: str) -> bool:
        if marker == "so":
            join(self._sense, "source", text)
        elif marker == "rf":
            add(self._sense, "rf", self._reference)
            self._reference = text
        elif marker == "xv":
            attach(self._sense, "xmp", {"gloss": text, "cite": self._reference})
            self._reference = ""
        elif found := _IN_A_LANGUAGE.fullmatch(marker):
            return self._in_a_language(found[1] or found[3], found[2] or found[4], text)
        else:
            return False
        return True

    def _in_a_language(self, kind: str, code: str, text: str) -> bool:
        """A gloss, a definition or an example's translation: `\\gn`, or `\\g_fr` as FLEx has it."""
        key = code if code in self._languages else known_language(code)
        if key is None:
            return False
        lang = self._languages.get(key, key)
        if kind == "x":
            example = self._sense.setdefault("xmp", [{}])[-1]
            attach(example, "tran", {"text": text, "lang": lang})
        elif kind == "g" and code != "v":
            for gloss in filter(str.strip, text.split(";")):
                attach(self._sense, "xlat", {"spel": gloss.replace("_", " "), "lang": lang})
        elif lang is None and "def" not in self._sense:
            self._sense["def"] = text
        else:
            attach(self._sense, "otherdef", {"text": text, "lang": lang})
        return True

    def _read_pointer(self, marker: str, text: str) -> bool:
        if marker == "lf":
            label, _, words = text.partition("=")
            self._relation = relation_type(label)
            self._point(self._relation, words)
        elif marker in _POINTERS or marker == "lv":
            self._point(_POINTERS.get(marker) or self._relation or "see", text)
        elif marker in _GLOSSES_OF_POINTERS and self._pointer:
            join(self._pointer, "note", text)
        else:
            return False
        return True

    def _point(self, kind: str, words: str) -> None:
        for word in filter(str.strip, re.split("[;,]", words)):
            point(self._sense, kind, {"spel": word})
            self._pointer = self._sense["syn" if kind == "synonym" else "rel"][-1]
