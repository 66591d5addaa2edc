"""A definition as arcs that keep its species, genus and differentiae together (Ahlswede 1985)."""

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.store import Store
from lexnet.english.concordance import content_lemmas
from lexnet.english.phrases import cross_reference
from lexnet.english.relation_table import Rule
from lexnet.english.relations import RelationFinder
from lexnet.ldb.errors import NotFoundError
from lexnet.ldb.standard import standard_pos
from lexnet.ldb.tree import SenseId, Tree, children, senses, text_of, values
from lexnet.services.dictionaries.look_up import look_up
from lexnet.services.service import Row


def arcs_of(
    store: Store, dictionary: Dictionary, word: str, pos: str | None, rules: list[Rule]
) -> list[Row]:
    asked = SenseId.parse(word)
    finder = RelationFinder(rules)
    rows = [
        _arcs(sense_id, sense, finder)
        for entry in look_up(store, asked.hdw if asked else word, dictionary.name)
        for sense_id, sense in senses(entry)
        if text_of(sense, "def")
        and (not asked or (asked.pos, asked.k) == (sense_id.pos, sense_id.k))
        and (not pos or standard_pos(pos) == sense_id.pos)
    ]
    if not rows:
        raise NotFoundError(
            f"{dictionary.name} has no such definition of {word!r}; `lexnet show` lists its senses"
        )
    return rows


def _arcs(sense_id: SenseId, sense: Tree, finder: RelationFinder) -> Row:
    definition = text_of(sense, "def")
    return {
        "sense": str(sense_id),
        "species": sense_id.hdw,
        "definition": definition,
        "genus": [_genus_arc(genus) for genus in children(sense, "genus")],
        "synonym": cross_reference(definition),
        "relations": [found._asdict() for found in finder.relations(sense_id.pos, definition)],
    }


def _genus_arc(genus: Tree) -> Row:
    differentia = values(genus, "diff")
    modifiers = content_lemmas(" ".join(differentia))
    return {"word": text_of(genus, "spel"), "differentia": differentia, "modifiers": modifiers}
