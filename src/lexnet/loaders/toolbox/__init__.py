"""Toolbox (Shoebox) lexicons in Standard Format, with MDF's markers or any others."""

import re
from collections.abc import Iterator, Mapping
from pathlib import Path

from lexnet.ldb.errors import Problem
from lexnet.loaders.building import add, own_name, point
from lexnet.loaders.source import Format, Options, Record, Source
from lexnet.loaders.text import Text, opening
from lexnet.loaders.toolbox.fields import FIELD, Field, Survey, group, read_fields
from lexnet.loaders.toolbox.mdf import Homograph

_MARKERS_OF_ATTRIBUTES = {
    "hdw": "lx",
    "num": "hm",
    "pos": "ps",
    "snum": "sn",
    "def": "de",
    "xlat": "ge",
    "syn": "sy",
    "xmp": "xv",
    "pron": "ph",
    "etym": "et",
    "note": "nt",
    "domain": "sd",
}
_USUAL_MARKERS = {"g": "ge", "gl": "ge", "gloss": "ge", "d": "de", "p": "ps", "ex": "xv"}
_NATIONAL_GLOSS = "gn"


def _recognises(path: Path, head: bytes) -> bool:
    lines = [line for line in opening(head).split("\n") if line.strip()][:60]
    marked = [bool(FIELD.fullmatch(line)) for line in lines]
    return any(marked[:5]) and sum(marked) >= max(2, len(lines) // 3)


def _read(path: Path, options: Options) -> Source:
    renamed = _MARKERS_OF_ATTRIBUTES | _USUAL_MARKERS | _renamed(options.columns)
    survey = Survey(read_fields(Text(path, options), renamed))
    languages, target_lang = _languages(survey, options)
    text = Text(path, options)
    records = group(read_fields(text, renamed), survey.record_marker(), text)
    about = {own_name(field.marker): field.text for field in next(records) if field.text}
    return Source(_records(records, languages, text), None, target_lang, about)


def _renamed(columns: Mapping[str, str]) -> dict[str, str]:
    """`--columns` names a marker's meaning by an attribute, or by the MDF marker for it."""
    return {
        marker.lstrip("\\").lower(): _MARKERS_OF_ATTRIBUTES.get(meant, meant.lstrip("\\"))
        for marker, meant in columns.items()
    }


def _languages(survey: Survey, options: Options) -> tuple[dict[str, str | None], str | None]:
    """MDF names only English. A `--to` that is not English is the national language, if any."""
    languages: dict[str, str | None] = {"n": "x-national", "r": "x-regional"}
    languages |= {"e": None, "v": options.lang or "x-vernacular"}
    is_glossed = any(re.fullmatch(r"g[enr]|g\w?[_-]\w+", marker) for marker in survey.counts)
    target_lang = options.target_lang or ("en" if is_glossed else None)
    if target_lang and target_lang != "en" and _NATIONAL_GLOSS in survey.counts:
        languages |= {"e": "en", "n": None}
    return languages | {target_lang or "en": None}, target_lang


def _records(
    records: Iterator[list[Field]], languages: Mapping[str, str | None], text: Text
) -> Iterator[Record | Problem]:
    for fields in records:
        for homograph in _homographs(fields, languages):
            yield Record(homograph.tree(), homograph.line)
    yield from text.problems


def _homographs(fields: list[Field], languages: Mapping[str, str | None]) -> list[Homograph]:
    """The record's own, and one for each of its sub-entries."""
    headword = next((field for field in fields if field.marker == "lx"), fields[0])
    main = Homograph(headword.text, fields[0].line, languages)
    homographs = [main]
    for field in fields:
        if field is headword:
            continue
        if field.marker == "se" and field.text:
            homographs.append(Homograph(field.text, field.line, languages))
            point(main.superhom, "subentry", {"spel": field.text})
            point(homographs[-1].superhom, "main", {"spel": main.hdw})
        elif field.marker == "dt" or field is fields[0]:
            add(main.superhom, own_name(field.marker), field.text)
        else:
            homographs[-1].read(field.marker, field.text)
    return homographs


FORMAT = Format("toolbox", _recognises, _read)
