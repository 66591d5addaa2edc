"""The entries, senses and links that return one-way links, each marked `added` with the cause."""

from dataclasses import dataclass, field
from typing import NamedTuple

from lexnet.ldb.tree import Tree, children, senses, text_of, values
from lexnet.services.asymmetries.causes import VARIANT
from lexnet.services.linking.directions import Direction
from lexnet.services.linking.survey import Outline
from lexnet.services.service import Row

_MARK = "added"


class Wanted(NamedTuple):
    """A row of the report, and the sense that its link starts from."""

    row: Row
    source: Outline


class _NewSense(NamedTuple):
    node: Tree
    pos: str
    kin: set[str]
    """The headwords that it gives, and their other synonyms or translations."""


@dataclass
class Additions:
    """Adds to the entries of `direction.dictionary`, and counts what it added."""

    direction: Direction
    counts: dict[str, int] = field(
        default_factory=lambda: {"added_entries": 0, "added_senses": 0, "added_links": 0}
    )

    def new_entry(self, hdw: str, wanted: list[Wanted]) -> Tree:
        first = wanted[0].row
        superhom: Tree = {}
        if first["cause"] == VARIANT.name:
            superhom["rel"] = [{"type": "see", "spel": first["target_entry"], _MARK: VARIANT.name}]
        self.counts["added_entries"] += 1
        return self.complete({"hdw": hdw, _MARK: first["cause"], "superhom": [superhom]}, wanted)

    def complete(self, entry: Tree, wanted: list[Wanted]) -> Tree:
        """The entry with a link for each row. Its senses keep their ids."""
        present = {str(sense_id): sense for sense_id, sense in senses(entry)}
        new: list[_NewSense] = []
        for each in wanted:
            sense = present.get(each.row["target_sense"])
            self._link(self._new_sense(entry, each, new) if sense is None else sense, each.row)
        return entry

    def _new_sense(self, entry: Tree, wanted: Wanted, new: list[_NewSense]) -> Tree:
        """Links from senses that have a further word in common share one new sense."""
        row, source = wanted
        kin = {row["headword"], *source.words} - {row["target"]}
        for sense in new:
            if sense.pos == source.pos and not sense.kin.isdisjoint(kin):
                sense.kin.update(kin)
                return sense.node
        node = {_MARK: row["cause"]}
        _append(_last_hom(entry, source.pos), "sens", node)
        new.append(_NewSense(node, source.pos, kin))
        self.counts["added_senses"] += 1
        return node

    def _link(self, sense: Tree, row: Row) -> None:
        attribute = self.direction.kind.attribute
        link = {"spel": row["headword"], _MARK: row["cause"]}
        if self.direction.default_lang not in self.direction.langs:
            link["lang"] = self.direction.back.lang
        added = (text_of(other, "spel") for other in children(sense, attribute) if _MARK in other)
        if row["headword"] not in added:
            _append(sense, attribute, link)
            self.counts["added_links"] += 1


def _last_hom(entry: Tree, pos: str) -> Tree:
    """The last homograph of that part of speech, made if there is none."""
    superhoms = children(entry, "superhom") or [_append(entry, "superhom", {})]
    homs = [hom for top in superhoms for hom in children(top, "hom") if text_of(hom, "pos") == pos]
    return homs[-1] if homs else _append(superhoms[-1], "hom", {"pos": pos} if pos else {})


def _append(parent: Tree, name: str, child: Tree) -> Tree:
    parent[name] = [*values(parent, name), child]
    return child
