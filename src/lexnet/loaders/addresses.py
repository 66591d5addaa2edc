"""Cross-references by a file's own identifiers, turned into headwords and sense ids."""

from collections import Counter
from collections.abc import Iterable, Iterator

from lexnet.ldb.errors import Place, Problem
from lexnet.ldb.spelling import clean
from lexnet.ldb.tree import Tree, senses, text_of, values
from lexnet.loaders.building import GENERATED_ID
from lexnet.loaders.source import Record
from lexnet.loaders.spool import spooling


def resolve_addresses(items: Iterable[Record | Problem]) -> Iterator[Record | Problem]:
    """The records, with each pointer's `address` replaced by what has that `id`.

    A reference may point forwards, so the records wait in a temporary file.
    """
    book = _AddressBook()
    with spooling() as spool:
        for item in items:
            if isinstance(item, Problem):
                yield item
            else:
                book.note(item.tree)
                spool.put(tuple(item))
        for record in map(Record._make, spool):
            yield from book.resolve(record)
            yield record


class _AddressBook:
    def __init__(self) -> None:
        self._targets: dict[str, tuple[str, str | None]] = {}
        self._senses_so_far: Counter[tuple[str, str]] = Counter()

    def note(self, entry: Tree) -> None:
        hdw = clean(entry["hdw"])
        for node in _holders(entry):
            for name in ("id", "guid"):
                if hdw and node.get(name):
                    self._targets[clean(text_of(node, name))] = hdw, None
        for sense_id, sense in senses(entry):
            self._senses_so_far[hdw, sense_id.pos] += 1
            if hdw and sense.get("id"):
                merged = sense_id._replace(hdw=hdw, k=self._senses_so_far[hdw, sense_id.pos])
                self._targets[clean(text_of(sense, "id"))] = hdw, str(merged)

    def resolve(self, record: Record) -> Iterator[Problem]:
        for node in _holders(record.tree):
            drop_generated_ids(node)
            for pointer in (*node.get("syn", ()), *node.get("rel", ()), *node.get("genus", ())):
                address = clean(pointer.pop("address", ""))
                if address in self._targets:
                    pointer["spel"], pointer["senseno"] = self._targets[address]
                elif not pointer.get("spel"):
                    pointer["spel"] = address
                    message = f"nothing has the id {address!r}; the reference was kept as written"
                    yield Problem("dangling-reference", message, Place(line=record.line))


def drop_generated_ids(node: Tree) -> None:
    """Forget the ids that an export made up, once references have been followed."""
    for name in ("id", "synset"):
        if GENERATED_ID in str(node.get(name)):
            kept = [text for text in values(node, name) if not text.startswith(GENERATED_ID)]
            node[name] = kept[0] if len(kept) == 1 else kept or None


def _holders(entry: Tree) -> Iterator[Tree]:
    """The nodes that have ids and pointers."""
    for superhom in entry["superhom"]:
        yield superhom
        for hom in superhom.get("hom", ()):
            yield hom
            yield from hom.get("sens", ())
