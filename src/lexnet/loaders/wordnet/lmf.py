"""WN-LMF 1.0 to 1.4, the Global WordNet Association's XML."""

from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

from lexnet.ldb.errors import InputError, Place, Problem
from lexnet.ldb.tree import Tree
from lexnet.loaders.addresses import drop_generated_ids
from lexnet.loaders.building import add, attach, language, own_name
from lexnet.loaders.source import Format, Options, Record, Source
from lexnet.loaders.spool import spooling
from lexnet.loaders.wordnet.codes import POSITIONS
from lexnet.loaders.wordnet.network import PARTS_OF_SPEECH, Network, Relation
from lexnet.loaders.xmlfile import Element, XmlFile, content, local, root_name

_RECORDS = (
    "LexicalEntry",
    "Synset",
    "SyntacticBehaviour",
    "ExternalLexicalEntry",
    "ExternalSynset",
)
_STRUCTURAL = frozenset(
    {"id", "synset", "n", "subcat", "members", "partOfSpeech", "relType", "target", "writtenForm"}
)
_RENAMED = {
    "lexfile": "domain",
    "subject": "domain",
    "note": "note",
    "source": "source",
    "type": "type",
}
_ABOUT = {"label": "title", "license": "licence", "version": "edition"}


def _read(path: Path, options: Options) -> Source:
    source = Source(iter(()), options.lang, piecemeal=True)
    source.records = _records(XmlFile(path, options), source, options)
    return source


def _records(file: XmlFile, source: Source, options: Options) -> Iterator[Record | Problem]:
    with spooling() as spool:
        reader, lexicons = _Reader(Network(spool)), _Lexicons(source)
        for element, place in file.records(*_RECORDS):
            if lexicons.wants(element, place):
                yield from reader.read(element, place)
        yield from lexicons.problems(file.path)
        yield from map(reader.finish, reader.network.records(options.progress))
    yield from file.problems


class _Lexicons:
    """A dictionary has one language: the user's, else that of the file's first lexicon."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._wanted: dict[str | None, bool] = {}
        self._others: dict[str | None, Place] = {}

    def wants(self, record: Element, place: Place) -> bool:
        lexicon = record.getparent()
        if lexicon is None:
            return False
        lang = language(lexicon.get("language"))
        if lang not in self._wanted:
            self._source.lang = self._source.lang or lang
            self._wanted[lang] = _base(lang) in ("", _base(self._source.lang))
            if not self._wanted[lang]:
                self._others[lang] = place
            elif not self._source.about:
                facts = ((_attribute_name(name), str(text)) for name, text in lexicon.items())
                self._source.about.update({_ABOUT.get(name, name): text for name, text in facts})
        return self._wanted[lang]

    def problems(self, path: Path) -> Iterator[Problem]:
        if self._others and not any(self._wanted.values()):
            held = ", ".join(map(str, self._others))
            message = f"it has no lexicon in {self._source.lang}; --lang takes {held}"
            raise InputError(message, Place(str(path)))
        for lang, place in self._others.items():
            message = f"a lexicon in another language was skipped; load it with --lang {lang}"
            yield Problem("other-language", message, place)


class _Reader:
    def __init__(self, network: Network) -> None:
        self.network = network
        self._frames: dict[str, str] = {}
        self._frames_of_sense: dict[str, list[str]] = {}

    def read(self, element: Element, place: Place) -> Iterator[Problem]:
        name = local(element)
        if name == "LexicalEntry":
            self._entry(element, place.line)
        elif name == "Synset":
            self._synset(element, place.line)
        elif name == "SyntacticBehaviour":
            self._behaviour(element, [])
        elif len(element):
            message = f"an addition to {element.get('id')!r} of another lexicon was skipped"
            yield Problem("external-record", message, place)

    def finish(self, item: Record | Problem) -> Record | Problem:
        """Frames are spelled out last, since a lexicon may list them after its entries."""
        if isinstance(item, Record):
            [hom] = item.tree["superhom"][0]["hom"]
            for sense in hom["sens"]:
                named = [self._frames.get(key, key) for key in sense.pop("subcat")]
                sense["comp"] = list(
                    dict.fromkeys(named + self._frames_of_sense.get(sense["id"], []))
                )
                drop_generated_ids(sense)
            drop_generated_ids(hom)
        return item

    def _entry(self, entry: Element, line: int | None) -> None:
        hdw = ""
        senses: list[tuple[int, Tree]] = []
        hom: Tree = {"pos": "", "id": entry.get("id"), **_metadata(entry)}
        superhom: Tree = {"hom": [hom]}
        for part in entry:
            name = local(part)
            if name == "Lemma":
                hdw, pos = part.get("writtenForm", ""), part.get("partOfSpeech", "").strip(". ")
                hom.update(_metadata(part), pos=PARTS_OF_SPEECH.get(pos, pos))
                _read_form(part, superhom, hom)
            elif name == "Form":
                add(hom, "morph", part.get("writtenForm"))
                _read_inflection(part, hom)
            elif name == "Sense":
                senses.append((_rank(part, len(senses) + 1), _sense(part, f"{line}/{len(senses)}")))
        hom["sens"] = [sense for _, sense in sorted(senses, key=lambda ranked: ranked[0])]
        for behaviour in entry.iterchildren("{*}SyntacticBehaviour"):
            self._behaviour(behaviour, [sense["id"] for sense in hom["sens"]])
        self.network.add_word(hdw, superhom, line)

    def _behaviour(self, behaviour: Element, all_senses: list[str]) -> None:
        frame = behaviour.get("subcategorizationFrame", "")
        self._frames[behaviour.get("id", "")] = frame
        for sense in behaviour.get("senses", "").split() or all_senses:
            self._frames_of_sense.setdefault(sense, []).append(frame)

    def _synset(self, synset: Element, line: int | None) -> None:
        shared = _metadata(synset)
        relations = _read_parts(synset, shared)
        order = synset.get("members", "").split()
        self.network.add_synset(synset.get("id", ""), shared, relations, order, line)


def _sense(element: Element, spare_id: str) -> Tree:
    sense = _metadata(element)
    position = sense.pop("adjposition", "")
    add(sense, "note", POSITIONS.get(position, position))
    sense["relations"] = _read_parts(element, sense)
    sense["subcat"] = element.get("subcat", "").split()
    return sense | {"id": element.get("id") or spare_id, "synset": element.get("synset", "")}


def _rank(sense: Element, position: int) -> int:
    stated = sense.get("n", "")
    return int(stated[:9]) if stated.isdecimal() else position


def _read_parts(element: Element, node: Tree) -> list[Relation]:
    """Put the definitions, examples and counts of a sense or synset on a node."""
    relations = []
    for part in element:
        name = local(part)
        if name.endswith("Relation"):
            more = _metadata(part)
            kind = more.pop("type", None) if part.get("relType") == "other" else None
            if "type" in more:
                more["subtype"] = more.pop("type")
            relations.append((kind or part.get("relType", ""), part.get("target", ""), more))
        elif name == "Example":
            example = {"gloss": content(part).strip('"'), **_metadata(part)}
            attach(node, "xmp", example)
        elif name == "Definition" and "def" not in node:
            node["def"] = content(part)
        elif name in ("Definition", "ILIDefinition"):
            attach(
                node, "otherdef", {"text": content(part), "lang": language(part.get("language"))}
            )
        else:
            add(node, own_name(name), content(part))
    return relations


def _read_form(lemma: Element, superhom: Tree, hom: Tree) -> None:
    for part in lemma:
        if local(part) == "Pronunciation":
            add(superhom, "pron", content(part))
        else:
            add(hom, own_name(part.get("category") or local(part)), content(part))


def _read_inflection(form: Element, hom: Tree) -> None:
    if len(form):
        add(hom, "infl", f"{form.get('writtenForm')} ({', '.join(map(content, form))})")


def _metadata(element: Element) -> Tree:
    """The attributes that say something, Dublin Core's among them, under their own names."""
    node: Tree = {}
    for name, text in element.items():
        if name not in _STRUCTURAL:
            add(node, _attribute_name(name), str(text))
    return node


@lru_cache(maxsize=1024)
def _attribute_name(qualified: str) -> str:
    name = qualified.rpartition("}")[2]
    return _RENAMED.get(name) or own_name(name)


def _base(tag: str | None) -> str:
    return (tag or "").partition("-")[0]


FORMAT = Format("lmf", lambda path, head: root_name(head) == "LexicalResource", _read)
