"""What follows from an edit: senses' new ids, references to them, and their genus terms."""

from collections.abc import Callable, Iterator

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.editing import Revision
from lexnet.ldb.design import Design
from lexnet.ldb.errors import InputError
from lexnet.ldb.languages import may_be_english
from lexnet.ldb.layout import Layout
from lexnet.ldb.moves import follow_moves, moves_of, senses_by_id
from lexnet.ldb.tree import SenseId, Tree, senses, text_of, values
from lexnet.loaders.cleaning import clean_record
from lexnet.services.lql.draft import Draft

Vocabulary = dict[str, set[str]]
"""Each headword's parts of speech."""


def revise(draft: Draft, stored: Dictionary, vocabulary: Callable[[], Vocabulary]) -> Revision:
    """The draft's entries that differ from the stored ones. `vocabulary` is read only if needed."""
    moves = moves_of(draft.old_senses, draft.entries.values())
    for entry in draft.entries.values():
        follow_moves(entry, moves)
    if stale := list(_with_stale_genus(draft)):
        _derive_genus(draft, stale, vocabulary)
    design = draft.dictionary.design
    _check_storage(Layout.of(stored.design), Layout.of(design), stored.design, design)
    after = {hdw: design.conform(entry) for hdw, entry in draft.entries.items()}
    same = {hdw for hdw, entry in after.items() if draft.before.get(hdw) == entry}
    before = {hdw: entry for hdw, entry in draft.before.items() if hdw not in same}
    changed = senses_by_id(before.values())
    return Revision(
        draft.dictionary,
        before,
        {hdw: clean_record(entry) for hdw, entry in after.items() if hdw not in same},
        {old: new for old, new in moves.items() if old in changed},
    )


def _with_stale_genus(draft: Draft) -> Iterator[tuple[SenseId, Tree]]:
    """The senses whose definition is new, unless the program has given them a genus too."""
    stored = {str(i): (i.pos, s) for entry in draft.before.values() for i, s in senses(entry)}
    earlier = {id(sense): stored[old] for old, sense in draft.old_senses.items()}
    for sense_id, sense in (found for entry in draft.entries.values() for found in senses(entry)):
        pos, was = earlier.get(id(sense), (sense_id.pos, {}))
        is_new = text_of(sense, "def") != text_of(was, "def")
        is_moved = pos != sense_id.pos and "def" in sense
        if (is_new or is_moved) and values(sense, "genus") == values(was, "genus"):
            yield sense_id, sense


def _derive_genus(
    draft: Draft, stale: list[tuple[SenseId, Tree]], vocabulary: Callable[[], Vocabulary]
) -> None:
    from lexnet.services.dictionaries.genus import GenusDeriver

    if not may_be_english(draft.dictionary.lang):
        return
    words = vocabulary()
    for sense_id, _ in stale:
        words.setdefault(sense_id.hdw, set()).add(sense_id.pos)
    deriver = GenusDeriver(draft.dictionary.lang, draft.dictionary.design, words)
    for sense_id, sense in stale:
        sense.pop("genus", None)
        hom = {"pos": sense_id.pos, "sens": [sense]}
        deriver.add_to({"hdw": sense_id.hdw, "superhom": [{"hom": [hom]}]})


def _check_storage(old: Layout, new: Layout, old_design: Design, new_design: Design) -> None:
    """The entries that are not rewritten must still read back under the new design."""
    for name, before in old_design.children.items():
        after = new_design.children[name]
        if before.terminal and before.repeats == after.repeats:
            continue
        if before.terminal or old.inner[name].pointer_type != new.inner[name].pointer_type:
            raise InputError(
                f"this insert would change how every {name} is stored; insert the entries into "
                "a new dictionary instead"
            )
        _check_storage(old.inner[name], new.inner[name], before, after)
