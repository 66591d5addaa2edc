"""A source read to its end, cleaned and merged, and held in a temporary file."""

import errno
import marshal
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from typing import IO

from lexnet.ldb.design import Design
from lexnet.ldb.errors import InputError, LexnetError, Place, Problem
from lexnet.ldb.tree import Tree, children, text_of, values
from lexnet.loaders.cleaning import check_name, clean_record
from lexnet.loaders.merging import merge_records
from lexnet.loaders.source import Record, Source

_Span = tuple[int, int]
"""Where a record lies in the temporary file: its offset and length."""


class Staged:
    """A dictionary's entries, ready to store. Only the headwords stay in memory."""

    def __init__(self, spool: IO[bytes], file: str | None) -> None:
        self.design = Design()
        self.problems: list[Problem] = []
        self.vocabulary: dict[str, frozenset[str]] = {}
        """Each headword's parts of speech, in the order of the source."""
        self._spool = spool
        self._file = file
        self._end = 0
        self._first: dict[str, _Span] = {}
        self._later: dict[str, list[_Span]] = {}
        self._shared_sets: dict[frozenset[str], frozenset[str]] = {}

    def __len__(self) -> int:
        return len(self._first)

    def __iter__(self) -> Iterator[Tree]:
        """The entries in the order of the source, conforming to the design."""
        return (self.design.conform(self._get(span)) for span in self._first.values())

    def add(self, item: Record | Problem) -> None:
        if isinstance(item, Problem):
            place = replace(item.place, file=item.place.file or self._file)
            self.problems.append(replace(item, place=place))
            return
        try:
            self._add_record(item)
        except InputError as error:
            raise InputError(error.message, Place(self._file, item.line)) from None

    def finish(self, source: Source) -> None:
        for hdw, later in self._later.items():
            records = [self._get(span) for span in (self._first[hdw], *later)]
            entry = merge_records(records, source.piecemeal)
            self.design.admit(entry)
            self._first[hdw] = self._put(entry)
        self.design.arrange(source.design)
        if "hdw" in self.design.children:
            self.design.children["hdw"].repeats = False
        for _, node in self.design.walk():
            check_name(node.name, "an attribute")

    def _add_record(self, record: Record) -> None:
        tree = clean_record(record.tree)
        hdw = tree.get("hdw")
        if hdw is None:
            said = " | ".join(_texts(tree))[:120] or "nothing"
            message = f"a record with no headword was skipped; it says: {said}"
            self.add(Problem("no-headword", message, Place(line=record.line)))
            return
        self.design.admit(tree)
        if hdw in self._first:
            self._later.setdefault(hdw, []).append(self._put(tree))
        else:
            self._first[hdw] = self._put(tree)
        homs = (hom for top in children(tree, "superhom") for hom in children(top, "hom"))
        parts = frozenset(text_of(hom, "pos") for hom in homs).union(self.vocabulary.get(hdw, ()))
        self.vocabulary[hdw] = self._shared_sets.setdefault(parts, parts)

    def _put(self, tree: Tree) -> _Span:
        if self._spool.tell() != self._end:
            self._spool.seek(self._end)
        span = self._end, self._spool.write(marshal.dumps(tree))
        self._end += span[1]
        return span

    def _get(self, span: _Span) -> Tree:
        self._spool.seek(span[0])
        tree: Tree = marshal.loads(self._spool.read(span[1]))
        return tree


def _texts(node: Tree) -> Iterator[str]:
    for name in node:
        for value in values(node, name):
            yield from [value] if isinstance(value, str) else _texts(value)


@contextmanager
def stage(source: Source, file: str | None = None, strict: bool = False) -> Iterator[Staged]:
    """Read a whole source. With `strict`, its first problem refuses it."""
    with _explaining_a_full_disk(), tempfile.TemporaryFile(prefix="lexnet-") as spool:
        staged = Staged(spool, file)
        for item in source.records:
            staged.add(item)
            if strict and staged.problems:
                problem = staged.problems[0]
                raise InputError(
                    f"{problem.message} [{problem.code}]; --strict refuses the file for it",
                    problem.place,
                )
        staged.finish(source)
        yield staged


@contextmanager
def _explaining_a_full_disk() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        if error.errno not in (errno.ENOSPC, errno.EFBIG, errno.EDQUOT):
            raise
        raise LexnetError(
            f"no room for temporary files in {tempfile.gettempdir()} ({error.strerror}); "
            "free some space, or name another folder in TMPDIR"
        ) from error
