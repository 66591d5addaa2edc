"""Princeton WordNet's database folder: data.noun, index.noun and their companions."""

import re
from collections.abc import Iterator
from pathlib import Path

from lexnet.ldb.errors import InputError, Place, Problem
from lexnet.ldb.tree import Tree
from lexnet.loaders.source import Format, Options, Record, Source
from lexnet.loaders.spool import Spool, spooling
from lexnet.loaders.text import Text
from lexnet.loaders.wordnet.data_lines import Synset, parse_synset, synset_key
from lexnet.loaders.wordnet.network import PARTS_OF_SPEECH, Network

_PARTS = {"noun": "n", "verb": "v", "adj": "a", "adv": "r"}
_FILE_NAME = re.compile(r"(data|index)\.(noun|verb|adj|adv)")


def _folder(path: Path) -> Path | None:
    """The database's folder, given that, one of its files, or the folder above `dict`."""
    candidates = [path.parent] if _FILE_NAME.fullmatch(path.name) else [path, path / "dict"]
    return next(
        (folder for folder in candidates if any((folder / f"data.{p}").is_file() for p in _PARTS)),
        None,
    )


def _read(path: Path, options: Options) -> Source:
    folder = _folder(path)
    if folder is None:
        message = "a WordNet database is a folder with data.noun and index.noun; name that folder"
        raise InputError(message, Place(str(path)))
    about: dict[str, str] = {}
    return Source(_records(folder, options, about), "en", about=about, piecemeal=True)


def _records(folder: Path, options: Options, about: dict[str, str]) -> Iterator[Record | Problem]:
    with spooling() as spool:
        database = _Database(folder, options, spool)
        for part in _PARTS:
            if (folder / f"data.{part}").is_file():
                database.read_part(part)
        about.update(database.about())
        yield from database.problems
        yield from map(_without_ids, database.network.records(options.progress))


def _without_ids(item: Record | Problem) -> Record | Problem:
    """The ids served only to follow pointers. WordNet's own name for a sense is its key."""
    if isinstance(item, Record):
        for sense in item.tree["superhom"][0]["hom"][0]["sens"]:
            del sense["id"]
    return item


class _Database:
    def __init__(self, folder: Path, options: Options, spool: Spool) -> None:
        self.network = Network(spool)
        self.problems: list[Problem] = []
        self._folder, self._options, self._spool = folder, options, spool
        self._notice: dict[str, str] = {}
        self._words_of: dict[str, int] = {}
        self._counts = {fields[0]: fields[-1] for fields in self._rows("cntlist.rev")}
        self._sentences = self._verb_sentences()

    def about(self) -> dict[str, str]:
        licence = " ".join(self._notice.values())
        title = re.search(r"WordNet \d[\d.]*", licence)
        return {"title": title[0] if title else "WordNet"} | (
            {"licence": licence} if licence else {}
        )

    def read_part(self, part: str) -> None:
        """The index gives the order of a word's senses, and the data file its spelling."""
        self._words_of.clear()
        unlisted = dict.fromkeys(self._read_data(part))
        irregular: dict[str, list[str]] = {}
        for form, *lemmas in self._rows(f"{part}.exc"):
            for lemma in lemmas:
                irregular.setdefault(lemma, []).append(form.replace("_", " "))
        for lemma, keys in self._read_index(part):
            keys = [key for key in keys if unlisted.pop(f"{lemma} {key}", True) is None]
            self._add_lemma(lemma, _PARTS[part], keys, irregular.get(lemma, []))
        for lemma, key in map(str.split, unlisted):
            self._add_lemma(lemma, _PARTS[part], [key], irregular.get(lemma, []))
        if unlisted:
            message = (
                f"{len(unlisted):,} senses are not in the index; they were kept, in last place"
            )
            self.problems.append(Problem("unindexed", message, self._place(f"index.{part}")))

    def _read_data(self, part: str) -> Iterator[str]:
        """Add the synsets, and yield each lemma with each of its synsets."""
        for number, line in self._lines(f"data.{part}"):
            try:
                synset = parse_synset(line)
            except (ValueError, LookupError, StopIteration):
                raise self._damaged(f"data.{part}", number, "this is not a synset") from None
            order = [sense["id"] for _, sense in synset.words]
            self.network.add_synset(synset.key, synset.shared, synset.relations, order, None)
            self._words_of[synset.key] = self._spool.put((synset.words, _head_of(synset)))
            yield from (f"{word.lower()} {synset.key}" for word, _ in synset.words)

    def _read_index(self, part: str) -> Iterator[tuple[str, list[str]]]:
        for number, line in self._lines(f"index.{part}"):
            fields = line.split()
            if len(fields) < 7 or not fields[2].isdecimal():
                raise self._damaged(f"index.{part}", number, "this is not an index line")
            keys = [synset_key(offset, _PARTS[part]) for offset in fields[-int(fields[2][:9]) :]]
            if lacking := [key for key in keys if key not in self._words_of]:
                raise self._damaged(f"index.{part}", number, f"data.{part} lacks {lacking[0]}")
            yield fields[0], keys

    def _add_lemma(self, lemma: str, pos: str, keys: list[str], irregular: list[str]) -> None:
        by_spelling: dict[str, list[Tree]] = {}
        for key in keys:
            words, head = self._spool.get(self._words_of[key])
            for word, sense in words:
                if word.lower() == lemma:
                    by_spelling.setdefault(word, []).append(self._described(word, sense, head))
        for word, senses in by_spelling.items():
            hom = {"pos": PARTS_OF_SPEECH.get(pos, pos), "morph": irregular, "sens": senses}
            self.network.add_word(word.replace("_", " "), {"hom": [hom]}, None)

    def _described(self, word: str, sense: Tree, head: str | None) -> Tree:
        """A sense with its full key, and what the side files say under that key."""
        if head in self._words_of:
            head_key = self._spool.get(self._words_of[head])[0][0][1]["sensekey"]
            head_word, head_id = head_key.rpartition("%")[0], head_key[-4:-2]
            sense["sensekey"] = f"{sense['sensekey'][:-1]}{head_word}:{head_id}"
        if count := self._counts.get(sense["sensekey"]):
            sense["count"] = count
        if sentences := self._sentences.get(sense["sensekey"]):
            sense["sentence"] = [text.replace("%s", word.replace("_", " ")) for text in sentences]
        return sense

    def _verb_sentences(self) -> dict[str, list[str]]:
        texts = {number: " ".join(words) for number, *words in self._rows("sents.vrb")}
        return {
            key: [texts[number] for number in ",".join(numbers).split(",") if number in texts]
            for key, *numbers in self._rows("sentidx.vrb")
        }

    def _rows(self, name: str) -> Iterator[list[str]]:
        return (line.split() for _, line in self._lines(name))

    def _lines(self, name: str) -> Iterator[tuple[int, str]]:
        """The numbered lines of a file that may be absent, without its licence notice."""
        if not (self._folder / name).is_file():
            return
        text = Text(self._folder / name, self._options)
        for number, line in enumerate(text, 1):
            if line.startswith("  "):
                key, _, words = line.strip().partition(" ")
                self._notice.setdefault(key, words)
            elif line.strip():
                yield number, line
        self.problems += text.problems

    def _place(self, name: str, line: int | None = None) -> Place:
        return Place(str(self._folder / name), line)

    def _damaged(self, name: str, line: int, fault: str) -> InputError:
        message = f"{fault}, so the database is cut off or damaged; get a whole copy"
        return InputError(message, self._place(name, line))


def _head_of(synset: Synset) -> str | None:
    """The head synset of a satellite adjective, which is part of its sense keys."""
    if not any("%5:" in sense["sensekey"] for _, sense in synset.words):
        return None
    return next((target for kind, target, _ in synset.relations if kind == "similar"), None)


FORMAT = Format("wordnet", lambda path, head: _folder(path) is not None, _read)
