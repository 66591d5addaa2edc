"""A query that has been checked, and can be shown or run."""

import logging
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import chain, islice
from pathlib import Path

from lexnet.ldb.errors import LexnetError
from lexnet.ldb.progress import Progress
from lexnet.loaders.row_files import ROW_WRITERS, replacing
from lexnet.lql2cypher.answering import for_lexnet, for_people
from lexnet.lql2cypher.script import inlined
from lexnet.lql2cypher.syntax import Destination, Spot
from lexnet.services.lql import layout
from lexnet.services.lql.running import Cells, Run
from lexnet.services.service import Row

_log = logging.getLogger(__name__)


@dataclass(frozen=True)
class Permissions:
    dry_run: bool
    replace: bool
    read_only: bool
    write_files: bool


class LqlQuery:
    """Each use of `rows` or `lines` runs the query, with its changes and its OUTPUT."""

    def __init__(self, run: Run, permissions: Permissions, progress: Progress) -> None:
        self._run = run
        self._permissions = permissions
        self._progress = progress
        destination = run.plan.query.destination
        self._destination = destination if destination and destination.kind != "CONSOLE" else None

    @property
    def columns(self) -> list[str]:
        """The keys of each row."""
        if self._is_rehearsal:
            return ["dictionary", "headword", "change", "before", "after"]
        return [column.key for column in self._run.plan.columns]

    @property
    def has_effects(self) -> bool:
        """Whether it has `i.`, `d.` or `u.`, or an OUTPUT other than the console."""
        return self._destination is not None or bool(self._run.plan.changes)

    @property
    def is_table(self) -> bool:
        """Whether a person is best shown `rows` as a table, and not `lines`."""
        plan = self._run.plan
        return not (layout.is_laid_out(plan) or plan.changes or self._is_sent_away)

    def cypher(self) -> Row:
        """`cypher` runs as it is; `statement` is the same with `parameters` for its values."""
        self._run.refresh()
        compiled = for_people(self._run.plan)
        parameters = compiled.parameters(self._run.request.values)
        standalone = inlined(compiled.cypher, parameters)
        return {"cypher": standalone, "statement": compiled.cypher, "parameters": parameters}

    def rows(self) -> Iterator[Row]:
        """A row a binding, as they arrive. A dry run of changes gives a row a changed entry."""
        if self._is_rehearsal:
            return self._rehearsed()
        keys = self.columns
        rows = (dict(zip(keys, row, strict=False)) for row in self._cells(by_entry=False))
        return _distinct(rows) if self._run.plan.changes or self._is_sent_away else rows

    def lines(self) -> Iterator[str]:
        """The answer as the query lays it out; nothing if OUTPUT sends it elsewhere."""
        if self._is_rehearsal:
            from lexnet.services.lql.differences import change_lines

            return change_lines(self._rehearsed())
        plan = self._run.plan
        rows = self._cells(layout.is_by_entry(plan))
        is_silent = self._is_sent_away or (plan.changes and not layout.is_laid_out(plan))
        return iter(()) if is_silent else self._laid_out(rows)

    @property
    def _is_rehearsal(self) -> bool:
        return self._permissions.dry_run and bool(self._run.plan.changes)

    @property
    def _is_sent_away(self) -> bool:
        return self._destination is not None and not self._permissions.dry_run

    def _laid_out(self, rows: Iterable[Cells]) -> Iterator[str]:
        # Fetching the first row may check the query again, which makes a new plan.
        rows = iter(rows)
        first = list(islice(rows, 1))
        yield from layout.lines(self._run.plan, chain(first, rows))

    def _rehearsed(self) -> Iterator[Row]:
        from lexnet.services.lql.differences import change_rows, summary
        from lexnet.services.lql.updating import rehearse

        revisions = rehearse(self._run, self._progress).revisions
        _log.info("Dry run, nothing is stored. %s", summary(revisions, self._run.snapshot.stored))
        return change_rows(revisions)

    def _cells(self, by_entry: bool) -> Iterable[Cells]:
        """Changes and OUTPUT take effect at once; a plain query runs when its rows are read."""
        if changes := self._run.plan.changes:
            from lexnet.services.lql.updating import perform

            if self._permissions.read_only:
                raise _read_only(changes[0].at)
            return perform(self._run, self._progress).rows
        if self._destination and self._is_sent_away:
            send = self._write if self._destination.kind == "FILE" else self._store
            return send(self._destination)
        return self._run.fetch(lambda plan: for_lexnet(plan, by_entry))

    def _write(self, destination: Destination) -> list[Cells]:
        if not self._permissions.write_files:
            raise destination.at.error("a query cannot write files here; remove its OUTPUT")
        path = Path(destination.name).expanduser()
        write_rows = (
            None if layout.is_laid_out(self._run.plan) else ROW_WRITERS.get(path.suffix.lower())
        )
        with replacing(path) as partial:
            rows = list(self._run.fetch(lambda plan: for_lexnet(plan, layout.is_by_entry(plan))))
            if write_rows:
                keys = self.columns
                write_rows(partial, [dict(zip(keys, row, strict=True)) for row in rows], keys)
            else:
                with partial.open("w", encoding="utf-8") as out:
                    out.writelines(f"{line}\n" for line in self._laid_out(rows))
        _log.info("Wrote %s", path)
        return rows

    def _store(self, destination: Destination) -> list[Cells]:
        from lexnet.services.lql.storing import store_answer

        if self._permissions.read_only:
            raise _read_only(destination.at)
        return store_answer(self._run, destination, self._permissions.replace, self._progress)


def _read_only(at: Spot) -> LexnetError:
    return at.error("this would change data, which is not allowed here; a dry run is")


def _distinct(rows: Iterable[Row]) -> Iterator[Row]:
    """Rows that were fetched for each entry, as one answer. An empty one says nothing."""
    return iter({repr(row): row for row in rows if row}.values())
