"""The pages for sprouts and filters."""

import re
from collections import defaultdict
from dataclasses import asdict, dataclass
from typing import Annotated

from fastapi import APIRouter, Depends
from fastapi.responses import Response

from lexnet.ldb.spelling import clean
from lexnet.loaders.row_files import columns_of
from lexnet.services.service import Row
from lexnet.services.taxonomy.filtering import passes
from lexnet.services.web.pages.sheet import FileFormat, NewSheet, download_rows, largest
from lexnet.services.web.parameters import Served

router = APIRouter()


def _listed(text: str) -> list[str]:
    return list(dict.fromkeys(filter(None, map(clean, re.split(r"[,;\n]", text)))))


@dataclass
class SproutForm:
    roots: str = ""
    dictionary: str = ""
    pos: str = ""
    by: str = "hyponym"
    words: bool = False

    def arguments(self) -> Row:
        """As the lexicon and the API take them."""
        within = {"dictionary": self.dictionary or None, "pos": self.pos or None}
        return within | {"roots": _listed(self.roots), "by": self.by, "words": self.words}


@dataclass
class FilterForm:
    seed: str = ""
    dictionary: str = ""
    pos: str = ""
    by: str = "hypernym"
    name: str = ""

    def arguments(self) -> Row:
        """A filter that is given no name keeps its rejections under its first word."""
        seed = _listed(self.seed)
        within = {"dictionary": self.dictionary or None, "pos": self.pos or None}
        name = clean(self.name) or next(iter(seed), None)
        return within | {"seed": seed, "by": self.by, "name": name}


_Sprout = Annotated[SproutForm, Depends()]
_Filter = Annotated[FilterForm, Depends()]


@router.get("/sprout")
def sprout(lexicon: Served, sheet: NewSheet, form: _Sprout) -> Response:
    shelf = lexicon.list()
    form.dictionary = form.dictionary or largest([d for d in shelf if not d["target_lang"]])
    if form.roots.strip():
        with sheet.asking():
            sheet.shown["rows"] = lexicon.unfold(**form.arguments())
    return sheet.render("sprout.html", shelf=shelf, form=asdict(form), asked=form.arguments())


@router.get("/part/branches")
def branches(lexicon: Served, sheet: NewSheet, form: _Sprout, node: str) -> Response:
    with sheet.asking():
        sheet.shown["rows"] = lexicon.unfold(node, **form.arguments())
    return sheet.render("sprout_branches.html", form=asdict(form))


@router.get("/sprout/download")
def download_sprout(lexicon: Served, form: _Sprout, format: FileFormat) -> Response:
    arguments = form.arguments()
    rows = lexicon.sprout(*arguments.pop("roots"), **arguments, details=True)
    return download_rows("sprout", format, rows, columns_of(rows))


@router.get("/filter")
def filter_page(lexicon: Served, sheet: NewSheet, form: _Filter) -> Response:
    shelf = lexicon.list()
    form.dictionary = form.dictionary or largest([d for d in shelf if not d["target_lang"]])
    asked = form.arguments()
    if asked["seed"]:
        with sheet.asking():
            rows = lexicon.filter(**asked, details=True)
            rejected = lexicon.filter_reject(
                name=asked["name"], dictionary=asked["dictionary"], pos=asked["pos"]
            )
            sheet.shown |= {"rows": rows, "below": _below(rows), "passes": passes(rows)}
            sheet.shown["rejected"] = rejected
    return sheet.render("filter.html", shelf=shelf, form=asdict(form), asked=asked)


@router.get("/filter/download")
def download_filter(lexicon: Served, form: _Filter, format: FileFormat) -> Response:
    rows = lexicon.filter(**form.arguments())
    return download_rows("filter", format, rows, columns_of(rows))


def _below(rows: list[Row]) -> dict[str | None, list[Row]]:
    """Each word under the one of its reasons that came last, and so let it in."""
    pass_of = {row["word"]: row["pass"] for row in rows}
    below = defaultdict(list)
    for row in rows:
        below[max(row["reason"], key=pass_of.__getitem__, default=None)].append(row)
    return below
