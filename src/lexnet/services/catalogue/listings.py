"""The catalogue itself. None of the publishers' addresses has been tried."""

import difflib
import tomllib
from dataclasses import dataclass
from functools import cache
from importlib.resources import files

from lexnet.ldb.errors import NotFoundError

_DING = "https://ftp.tu-chemnitz.de/pub/Local/urz/ding/de-en/de-en.txt.gz"
_FREEDICT = "https://freedict.org/freedict-database.json"
_LIBREOFFICE = "https://raw.githubusercontent.com/LibreOffice/dictionaries/master"
_OPENTHESAURUS = "https://www.openthesaurus.de/export/Deutscher-Thesaurus.oxt"
_WORDNET = "https://wordnetcode.princeton.edu/3.0/WNdb-3.0.tar.gz"

_WORDNET_POS = ("noun", "verb", "adj", "adv")
# FreeDict's name for Romanian is the standard code of Romany.
_FREEDICT_LANGUAGES = {"rom": "ro"}


@dataclass(frozen=True)
class Package:
    """A dictionary's files, as Debian names and installs them."""

    name: str
    folder: str
    """Under /usr/share."""
    files: tuple[str, ...]
    optional_files: tuple[str, ...] = ()
    loads_folder: bool = False
    """The dictionary is the folder, and not the first file."""
    publisher: str | None = None
    """The URL of the files, or for a FreeDict pair of the index of releases."""
    freedict_pair: str | None = None


@dataclass(frozen=True)
class Listing:
    """A dictionary that `lexnet get` knows."""

    name: str
    title: str
    licence: str
    format: str
    lang: str
    target_lang: str | None
    package: Package


@cache
def listings() -> dict[str, Listing]:
    """The whole catalogue, by name."""
    everything = (_gcide(), _wordnet(), *_ding(), *_thesauri(), *_freedict())
    return {listing.name: listing for listing in everything}


def find_listing(name: str) -> Listing:
    key = name.strip().lower()
    if key in listings():
        return listings()[key]
    close = difflib.get_close_matches(key, listings())
    guess = f"did you mean {' or '.join(close)}? " if close else ""
    raise NotFoundError(
        f"the catalogue has no dictionary {name!r}; {guess}`lexnet get` lists them, "
        "and `lexnet load` reads a file of your own"
    )


def _gcide() -> Listing:
    # GNU publishes only the marked-up source. The dictd edition is made by Debian.
    package = Package("dict-gcide", "dictd", ("gcide.index", "gcide.dict.dz"))
    title = "GCIDE: Webster's 1913 dictionary with additions"
    return Listing("gcide", title, "GPL-2.0-or-later", "dictd", "en", None, package)


def _wordnet() -> Listing:
    package = Package(
        "wordnet-base",
        "wordnet",
        files=tuple(f"{kind}.{pos}" for kind in ("data", "index") for pos in _WORDNET_POS),
        optional_files=(
            *(f"{pos}.exc" for pos in _WORDNET_POS),
            *("cntlist.rev", "sentidx.vrb", "sents.vrb"),
        ),
        loads_folder=True,
        publisher=_WORDNET,
    )
    return Listing("wordnet", "Princeton WordNet 3.0", "WordNet", "wordnet", "en", None, package)


def _ding() -> list[Listing]:
    package = Package("trans-de-en", "trans", ("de-en",), publisher=_DING)
    licence = "GPL-2.0-or-later"
    return [
        Listing("ding", "Ding, English to German", licence, "ding", "en", "de", package),
        Listing("ding-de-en", "Ding, German to English", licence, "ding", "de", "en", package),
    ]


def _thesauri() -> list[Listing]:
    def thesaurus(lang: str, title: str, licence: str, debian: str, file: str, url: str) -> Listing:
        package = Package(debian, "mythes", (file,), publisher=url)
        return Listing(f"mythes-{lang}", title, licence, "mythes", lang, None, package)

    german, english, italian = "th_de_DE_v2.dat", "th_en_US_v2.dat", "th_it_IT_v2.dat"
    english_url, italian_url = f"{_LIBREOFFICE}/en/{english}", f"{_LIBREOFFICE}/it_IT/{italian}"
    return [
        thesaurus(
            "de", "German thesaurus", "LGPL-2.1-or-later", "mythes-de", german, _OPENTHESAURUS
        ),
        thesaurus("en", "English thesaurus", "WordNet", "mythes-en-us", english, english_url),
        thesaurus("it", "Italian thesaurus", "GPL-3.0-only", "mythes-it", italian, italian_url),
    ]


def _freedict() -> list[Listing]:
    by_licence = tomllib.loads(files(__package__).joinpath("freedict.toml").read_text("ascii"))
    pairs = [(pair, licence) for licence, names in by_licence.items() for pair in names.split()]
    return [_freedict_pair(pair, licence) for pair, licence in sorted(pairs)]


def _freedict_pair(pair: str, licence: str) -> Listing:
    lang, target_lang = (_FREEDICT_LANGUAGES.get(code, code) for code in pair.split("-"))
    package = Package(
        f"dict-freedict-{pair}",
        "dictd",
        (f"freedict-{pair}.index", f"freedict-{pair}.dict.dz"),
        publisher=_FREEDICT,
        freedict_pair=pair,
    )
    return Listing(pair, f"FreeDict {pair}", licence, "dictd", lang, target_lang, package)
