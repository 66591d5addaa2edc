"""The network as GraphML, for Gephi, yEd or NetworkX: words, senses and the edges between them."""

from collections.abc import Callable
from pathlib import Path

from lexnet.ldb.languages import UNDETERMINED
from lexnet.ldb.layout import POINTER_TYPES
from lexnet.ldb.sense_link import SenseLink
from lexnet.ldb.tree import Tree, children, senses, text_of
from lexnet.loaders.export.edition import Edition, Writer, take
from lexnet.loaders.export.markup import document, element, serialised
from lexnet.loaders.xmlfile import Element

_KEYS = {
    "node": ("label", "kind", "lang", "dictionary", "pos", "def"),
    "edge": ("type", "relation", "method", "score"),
}


def _write(edition: Edition, path: Path) -> None:
    keys = "".join(serialised(_key(owner, name)) for owner in _KEYS for name in _KEYS[owner])
    root = '<graphml xmlns="http://graphml.graphdrawing.org/xmlns">'
    opening = f'{root}\n{keys}<graph edgedefault="directed">'
    with document(path, opening, "</graph></graphml>") as add:
        network = _Network(edition, add)
        for entry in edition.entries():
            network.add_entry(entry)
        for link in edition.links(with_stated=True):
            network.add_link(link)


def _key(owner: str, name: str) -> Element:
    kind = "double" if name == "score" else "string"
    return element(None, "key", id=name, **{"for": owner, "attr.name": name, "attr.type": kind})


class _Network:
    """Writes each node when it is first named, and so before its edges."""

    def __init__(self, edition: Edition, add: Callable[[Element], None]) -> None:
        self._edition, self._add = edition, add
        self._ids: dict[tuple[str, str, str], str] = {}

    def add_entry(self, entry: Tree) -> None:
        word = self._word(self._edition.lang, entry["hdw"])
        for sense_id, sense in senses(entry):
            said = {"pos": sense_id.pos, "def": take(sense, "def")}
            node = self._sense(self._edition.name, str(sense_id), said)
            self._edge(word, node, {"type": "SENSE"})
            self._pointers(node, sense)
        take(entry, "hdw")
        for superhom in children(entry, "superhom"):
            self._pointers(word, superhom)
            for hom in children(superhom, "hom"):
                self._pointers(word, hom)
                if children(hom, "sens"):
                    take(hom, "pos")

    def add_link(self, link: SenseLink) -> None:
        said = {name: str(link.properties.get(name, "")) for name in ("method", "score")}
        self._edge(
            self._sense(link.dictionary, link.sense, {}),
            self._sense(link.target_dictionary, link.target, {}),
            {"type": link.type, "relation": str(link.properties.get("type", "")), **said},
        )

    def _pointers(self, source: str, node: Tree) -> None:
        for name, kind in POINTER_TYPES.items():
            for pointer in children(node, name):
                if text_of(pointer, "spel"):
                    target = self._word(self._language(name, pointer), take(pointer, "spel"))
                    self._edge(source, target, {"type": kind, "relation": take(pointer, "type")})

    def _language(self, name: str, pointer: Tree) -> str:
        if name != "xlat":
            return self._edition.lang
        return take(pointer, "lang") or self._edition.target_lang or UNDETERMINED

    def _word(self, lang: str, text: str) -> str:
        return self._node(("word", lang, text), {"lang": lang})

    def _sense(self, dictionary: str, sense: str, said: dict[str, str]) -> str:
        return self._node(("sense", dictionary, sense), {"dictionary": dictionary, **said})

    def _node(self, key: tuple[str, str, str], said: dict[str, str]) -> str:
        if key not in self._ids:
            self._ids[key] = f"n{len(self._ids)}"
            kind, _, label = key
            self._emit(
                element(None, "node", id=self._ids[key]), {"label": label, "kind": kind} | said
            )
        return self._ids[key]

    def _edge(self, source: str, target: str, said: dict[str, str]) -> None:
        self._emit(element(None, "edge", source=source, target=target), said)

    def _emit(self, made: Element, said: dict[str, str]) -> None:
        for key, text in said.items():
            if text:
                element(made, "data", text, key=key)
        self._add(made)


WRITER = Writer("graphml", (".graphml",), _write)
