"""A backup's members, read and checked before the database is touched."""

import json
from collections.abc import Iterator
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

from lexnet.cypher.dictionary import Dictionary
from lexnet.ldb.addendum import Addendum
from lexnet.ldb.design import Design
from lexnet.ldb.errors import InputError
from lexnet.ldb.progress import Progress
from lexnet.ldb.sense_link import SENSE_LINK_TYPES, SenseLink
from lexnet.loaders import jsonl
from lexnet.loaders.json_values import JsonObjects
from lexnet.loaders.source import Options
from lexnet.loaders.staging import Staged, stage
from lexnet.loaders.text import Text
from lexnet.services.database import backup_file
from lexnet.services.dictionaries.loading import describe
from lexnet.services.dictionaries.reading import check_dictionary_name


class CheckedBackup:
    """The members that were unpacked into a folder. Making one raises InputError at any flaw."""

    def __init__(
        self, folder: Path, names: list[str], spools: ExitStack, progress: Progress
    ) -> None:
        self._folder, self._names = folder, names
        self.dictionaries = [self._staged(at, spools, progress) for at in range(len(names))]
        self.addenda = self._addenda()
        self.inferred_pos = self._inferred_pos()
        self.link_count = sum(1 for _ in self.links())

    def links(self) -> Iterator[SenseLink]:
        for line in Text(self._folder / backup_file.LINKS):
            try:
                link = SenseLink(**json.loads(line))
                jsonl.check_properties(link.properties)
            except (TypeError, ValueError):
                raise InputError("a sense link is malformed") from None
            if link.type not in SENSE_LINK_TYPES:
                raise InputError("a sense link is of an unknown type")
            if link.dictionary not in self._names or link.target_dictionary not in self._names:
                raise InputError("a sense link leads out of the backup")
            yield link

    def _staged(
        self, position: int, spools: ExitStack, progress: Progress
    ) -> tuple[Dictionary, Staged]:
        name = self._names[position]
        check_dictionary_name(name)
        member = self._folder / backup_file.dictionary_member(position)
        source = jsonl.FORMAT.read(member, Options(progress=progress))
        staged = spools.enter_context(stage(source, strict=True))
        if not _shape(staged.design) <= _shape(source.design):
            raise InputError(f"the entries of {name} do not fit its design")
        # The saved design may have nodes that no entry has at present.
        return replace(describe(name, source, staged), design=source.design), staged

    def _addenda(self) -> list[Addendum]:
        text = Text(self._folder / backup_file.ADDENDA)
        saved = (jsonl.read_addendum(found, text.place(found.line)) for found in JsonObjects(text))
        return list(map(Addendum.from_json, saved))

    def _inferred_pos(self) -> dict[str, dict[str, str]]:
        inferred: dict[str, dict[str, str]] = {name: {} for name in self._names}
        try:
            for row, _, _ in JsonObjects(Text(self._folder / backup_file.INFERRED_POS)):
                inferred[row["dictionary"]][row["sense"]] = str(row["pos"])
        except (KeyError, TypeError):
            raise InputError("an inferred part of speech is malformed") from None
        return inferred


def _shape(design: Design) -> set[tuple[object, ...]]:
    return {(path, node.terminal, node.repeats) for path, node in design.walk()}
