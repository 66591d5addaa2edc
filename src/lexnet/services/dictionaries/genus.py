"""Genus terms, derived from definitions whenever entries are stored."""

from collections.abc import Collection, Mapping

from lexnet.english.heads import HeadFinder
from lexnet.ldb.design import Design
from lexnet.ldb.languages import may_be_english
from lexnet.ldb.standard import SENSE_PATH, STANDARD
from lexnet.ldb.tree import Tree, senses, text_of

_GENUS_SHAPE = {"genus": [{"spel": "", "diff": [""]}]}


class GenusDeriver:
    """Gives each defined sense of an English dictionary its `genus`, unless it states one.

    Making one adds `genus` to the design.
    """

    def __init__(
        self, lang: str, design: Design, vocabulary: Mapping[str, Collection[str]] | None
    ) -> None:
        self._finder = None
        sense_design = design.at(*SENSE_PATH)
        if sense_design and _has_genus_terms(lang, sense_design):
            self._finder = HeadFinder(vocabulary)
            sense_design.admit(_GENUS_SHAPE)
            sense_design.arrange(STANDARD.at(*SENSE_PATH) or Design())

    def add_to(self, entry: Tree) -> Tree:
        if self._finder is None:
            return entry
        for sense_id, sense in senses(entry):
            definition = "" if "genus" in sense else text_of(sense, "def")
            if definition and (genus := self._finder.genus(sense_id.hdw, sense_id.pos, definition)):
                sense["genus"] = genus
        return entry


def _has_genus_terms(lang: str, sense: Design) -> bool:
    """A design may use `genus` for its own ends."""
    stated = sense.at("genus")
    return (
        may_be_english(lang)
        and sense.at("def") is not None
        and (stated is None or (stated.repeats and "spel" in stated.children))
    )
