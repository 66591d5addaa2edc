"""Words in a FreeDict article with their marks: `/pronunciation/`, `<grammar>`, `[label]`."""

import re
from itertools import islice, pairwise

from lexnet.ldb.standard import standard_pos
from lexnet.ldb.tree import Tree
from lexnet.loaders.building import add, attach, join, set_pos
from lexnet.loaders.subject_areas import is_subject_area

_PRONUNCIATION = re.compile(r"(?<!\S)/([^/\s][^/]*)/(?![^\s,)])")
_GRAMMAR = re.compile(r"<([^<>]*)>")
_LABEL = re.compile(r"\[([^\[\]]*)\]")
_LEADING_LABELS = re.compile(r"(?:\s*\[[^\[\]]*\])+")
_ITEM = re.compile(r"(?:<[^<>]*>|\[[^\[\]]*\]|\([^()]*\)|(?<=\d),(?=\d)|[^,])+")
_OTHER_FORMS = re.compile(r" \((.*)\)")
# FreeDict prints an abbreviation straight after its word or the word's marks, with no space.
_ABBREVIATED = re.compile(r"(.*[>\]]|.*?[a-zß-ÿ](?=[A-ZÀ-Þ]))(.+)")
_GENDERS = {"masc": "m", "fem": "f", "neut": "n", "m": "m", "f": "f"}
_FEATURES = {"intr": "intrans"} | {name: name for name in ("pl", "sg", "trans", "intrans", "refl")}


def read_heading(line: str, superhom: Tree, hom: Tree) -> str:
    """Record what an article's first line says, and return its headword."""
    marks = (mark.search(line) for mark in (_PRONUNCIATION, _GRAMMAR))
    end = min((mark.start() for mark in marks if mark), default=len(line))
    rest = line[end:]
    if forms := _OTHER_FORMS.search(rest):
        _add_other_forms(forms[1], superhom, hom)
        rest = rest.replace(forms[0], "")
    for grammar in _GRAMMAR.findall(rest):
        add_grammar(hom, grammar)
    for pronunciation in _PRONUNCIATION.findall(rest):
        add(superhom, "pron", pronunciation)
    for label in _LABEL.findall(rest):
        add(hom, "note", label)
    for spelling in filter(None, map(_bare, rest.split(","))):
        attach(superhom, "altspel", {"spel": spelling})
    return line[:end].strip()


def _add_other_forms(forms: str, superhom: Tree, hom: Tree) -> None:
    """Inflected forms have a place for their grammar, even if empty. Abbreviations have none."""
    for form in _ITEM.findall(forms.replace(") (", ", ")):
        if _GRAMMAR.search(form):
            add(hom, "morph", form.replace("<>", "").strip())
        else:
            pronunciation = " ".join(_PRONUNCIATION.findall(form))
            attach(superhom, "altspel", {"spel": _bare(form), "pron": pronunciation})


def _bare(text: str) -> str:
    return _LABEL.sub("", _GRAMMAR.sub("", _PRONUNCIATION.sub("", text))).strip()


def add_grammar(hom: Tree, grammar: str) -> None:
    for label in filter(None, map(str.strip, grammar.split(","))):
        if label in _GENDERS:
            join(hom, "gnd", _GENDERS[label])
        elif label in _FEATURES:
            add(hom, "feat", _FEATURES[label])
        else:
            set_pos(hom, label)


def add_translations(sense: Tree, line: str) -> None:
    """Add a line's translations. Its subject areas and opening labels belong to the sense."""
    for area in filter(is_subject_area, _LABEL.findall(line)):
        add(sense, "domain", area)
    if leading := _LEADING_LABELS.match(line):
        for label in _usage_labels(leading[0]):
            add(sense, "note", label)
        line = line[leading.end() :]
    xlat: Tree = {}
    for item, following in pairwise([*_ITEM.findall(line), ""]):
        spoken = _PRONUNCIATION.match(following.strip())
        if _PRONUNCIATION.match(item.strip()):
            abbreviation = _bare(item)
        elif _bare(item):
            abbreviated = spoken and _ABBREVIATED.fullmatch(item)
            word, abbreviation = abbreviated.groups() if abbreviated else (item, "")
            if (found := _translation(word))["spel"].strip():
                xlat = attach(sense, "xlat", found)
        else:
            continue
        add(xlat, "abbr", abbreviation.strip())
        add(xlat, "abbrpron" if "abbr" in xlat else "pron", spoken[1] if spoken else None)


def split_note(line: str) -> tuple[str, str]:
    """A note, and the translations that go on after it, known by their marks."""
    for item, following in islice(pairwise([*_ITEM.finditer(line), None]), 1, None):
        spoken = following and _PRONUNCIATION.match(following[0].strip())
        if item and (spoken or _GRAMMAR.search(item[0]) or _LABEL.search(item[0])):
            return line[: item.start() - 1], line[item.start() :]
    return line, ""


def _usage_labels(text: str) -> list[str]:
    return [label for label in _LABEL.findall(text) if not is_subject_area(label)]


def _translation(item: str) -> Tree:
    """The word stays as printed, with its parentheses, as it does in FreeDict's TEI."""
    xlat: Tree = {"spel": _GRAMMAR.sub("", _LABEL.sub("", item)).replace("()", "")}
    for grammar in _GRAMMAR.findall(item):
        for label in map(str.strip, grammar.split(",")):
            if label in _GENDERS:
                join(xlat, "gnd", _GENDERS[label])
            else:
                add(xlat, "morph", _FEATURES.get(label) or standard_pos(label))
    for label in _usage_labels(item):
        join(xlat, "note", label)
    return xlat
