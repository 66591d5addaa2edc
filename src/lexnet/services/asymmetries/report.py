"""The asymmetry report of a thesaurus or a bilingual pair."""

from collections import Counter
from collections.abc import Iterable
from pathlib import Path

from lexnet.cypher.store import Store
from lexnet.cypher.trees import read_entries
from lexnet.ldb.errors import InputError, Place
from lexnet.ldb.progress import Progress
from lexnet.ldb.spelling import clean, fold
from lexnet.ldb.tree import Tree
from lexnet.loaders.row_files import ROW_WRITERS, replacing
from lexnet.services.asymmetries.causes import CAUSES, STATUSES, named_causes
from lexnet.services.asymmetries.diagnosis import diagnose
from lexnet.services.asymmetries.references import witnesses
from lexnet.services.asymmetries.verdicts import ACCEPT, REJECT, link_name, read_verdicts
from lexnet.services.linking.directions import Direction
from lexnet.services.linking.survey import Survey, surveys
from lexnet.services.service import Row

COLUMNS = (
    *("dictionary", "headword", "sense", "target", "status", "cause", "score", "evidence", "fix"),
    *("verdict", "note", "back", "target_entry", "target_sense"),
)


class Report:
    """The one-way links as they were when it was made, with the verdicts as they are now.

    Its methods select rows alike: `cause` keeps those of some causes or statuses, and `decided`
    keeps those with a verdict too.
    """

    def __init__(self, store: Store, surveys: list[Survey], rows: list[Row]) -> None:
        self._store = store
        self._rows = rows
        self._directions = {s.direction.dictionary.name: s.direction for s in surveys}
        self._entries = {s.direction.dictionary.name: s.entries for s in surveys}
        self._links = {
            s.direction.dictionary.name: sum(map(len, s.links.values())) for s in surveys
        }

    def rows(self, *, cause: str | Iterable[str] = (), decided: bool = False) -> list[Row]:
        """A row for each sense and target, the surest oversights first."""
        wanted = named_causes(cause)
        causes = wanted.intersection(CAUSES) or CAUSES
        statuses = wanted.intersection(STATUSES) or STATUSES
        return [
            row
            for row in self._with_verdicts()
            if row["cause"] in causes and row["status"] in statuses
            if decided or not row["verdict"]
        ]

    def page(
        self,
        offset: int = 0,
        limit: int = 50,
        *,
        search: str = "",
        cause: str | Iterable[str] = (),
        decided: bool = False,
    ) -> Row:
        """`total`, and some of the `rows`, each with `entries`: the headword's and the target's.

        `search` is part of a headword or a target, in any case and with any accents.
        """
        if offset < 0 or limit < 0:
            raise InputError("a page's offset and limit cannot be negative")
        rows = self.rows(cause=cause, decided=decided)
        if key := fold(clean(search)):
            rows = [r for r in rows if key in fold(r["headword"]) or key in fold(r["target"])]
        shown = rows[offset : offset + limit]
        trees = self._trees({end for row in shown for end in _ends(row)})
        with_entries = [row | {"entries": [trees.get(end) for end in _ends(row)]} for row in shown]
        return {"total": len(rows), "rows": with_entries}

    def summary(self) -> Row:
        """`kind`; `dictionaries`, each with its counts; `causes`, each with its count of rows
        that have no verdict; and the numbers `open`, `accepted` and `rejected`."""
        rows = self._with_verdicts()
        statuses = Counter((row["dictionary"], row["status"]) for row in rows)
        causes = Counter(row["cause"] for row in rows if not row["verdict"])
        verdicts = Counter(row["verdict"] for row in rows)
        return {
            "kind": next(iter(self._directions.values())).kind.name,
            "dictionaries": [
                {"dictionary": name, "links": links} | {s: statuses[name, s] for s in STATUSES}
                for name, links in self._links.items()
            ],
            "causes": [
                {"cause": name, "meaning": cause.meaning, "rows": causes[name]}
                for name, cause in CAUSES.items()
            ],
            "open": verdicts[None],
            "accepted": verdicts[ACCEPT],
            "rejected": verdicts[REJECT],
        }

    def write(
        self, file: str | Path, *, cause: str | Iterable[str] = (), decided: bool = False
    ) -> None:
        """Write a page (.html), a sheet for verdicts (.xlsx, .csv), or .json or .jsonl."""
        from lexnet.services.asymmetries.page import write_page
        from lexnet.services.asymmetries.sheet import write_sheet

        path, rows = Path(file), self.rows(cause=cause, decided=decided)
        suffix = path.suffix.lower()
        if suffix not in ROW_WRITERS:
            remedy = f"give the file one of the suffixes {' '.join(sorted(ROW_WRITERS))}"
            raise InputError(remedy, Place(str(path)))
        with replacing(path) as partial:
            if suffix == ".html":
                write_page(partial, rows, self._entries, self.summary())
            elif suffix == ".xlsx":
                write_sheet(partial, rows, self._entries)
            else:
                ROW_WRITERS[suffix](partial, rows, COLUMNS)

    def _with_verdicts(self) -> list[Row]:
        verdicts = read_verdicts(self._store.graph, self._directions)
        headwords = {link.headword for link in verdicts}
        return [
            row | verdicts.get(link_name(row), {}) if row["headword"] in headwords else row
            for row in self._rows
        ]

    def _trees(self, ends: set[tuple[str, str | None]]) -> dict[tuple[str, str | None], Tree]:
        trees: dict[tuple[str, str | None], Tree] = {}
        for name in self._directions:
            headwords = [hdw for dictionary, hdw in ends if dictionary == name and hdw]
            found = read_entries(self._store.graph, self._store.dictionary(name), headwords)
            trees |= {(name, entry["hdw"]): entry for entry in found}
        return trees


def make_report(
    store: Store, ways: list[Direction], using: list[str] | None, progress: Progress
) -> tuple[Report, list[Survey]]:
    """The report, and the surveys that it rests on."""
    asked = witnesses(store, [way.dictionary.name for way in ways], using)
    found = surveys(store, ways, progress)
    return Report(store, found, diagnose(store, found, asked, progress)), found


def _ends(row: Row) -> list[tuple[str, str | None]]:
    return [(row["dictionary"], row["headword"]), (row["back"], row["target_entry"])]
