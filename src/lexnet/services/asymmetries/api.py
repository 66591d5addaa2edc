"""The lexicon's methods for one-way links."""

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from lexnet.services.service import Row, Service, steady

if TYPE_CHECKING:
    from lexnet.services.asymmetries.report import Report


class AsymmetriesApi(Service):
    def asymmetries(
        self,
        dictionary: str,
        back: str | None = None,
        *,
        cause: str | Iterable[str] = (),
        decided: bool = False,
        using: str | Iterable[str] | None = None,
    ) -> list[Row]:
        """The one-way links of a thesaurus, or of a bilingual pair, the surest oversights first.

        A row has `dictionary headword sense target status cause score evidence fix verdict note`.
        `cause` keeps some causes or statuses, and `decided` keeps rows that have a verdict.
        `using` names the dictionaries that supply hypernyms and labels; by default all that can.
        """
        report = self.asymmetry_report(dictionary, back, using=using)
        return report.rows(cause=cause, decided=decided)

    @steady
    def asymmetry_report(
        self, dictionary: str, back: str | None = None, *, using: str | Iterable[str] | None = None
    ) -> "Report":
        """The same, to keep and ask for its `rows`, a `page`, its `summary`, or to `write` it."""
        from lexnet.services.asymmetries.report import make_report
        from lexnet.services.linking.directions import directions

        ways = directions(self._store, dictionary, back)
        report, _ = make_report(self._store, ways, _names(using), self._progress)
        return report

    def verdict(
        self,
        dictionary: str,
        headword: str,
        sense: str | None,
        target: str,
        verdict: str,
        note: str | None = None,
    ) -> Row:
        """Decide one row: `accept` its fix, `reject` it, or leave it `open` again.

        With no `note`, an earlier one stays; an empty one removes it.
        """
        from lexnet.services.asymmetries.verdicts import LinkName, decide

        return decide(self._store, LinkName(dictionary, headword, sense, target), verdict, note)

    def verdicts(self, file: str | Path) -> Row:
        """Keep the verdicts in a report's spreadsheet. Gives `accepted rejected open skipped`."""
        from lexnet.services.asymmetries.verdicts import decide_from_file

        return decide_from_file(self._store, Path(file))

    def symmetrize(
        self,
        dictionary: str,
        back: str | None = None,
        *,
        name: str | Iterable[str],
        cause: str | Iterable[str] = (),
        accepted: bool = False,
        using: str | Iterable[str] | None = None,
        replace: bool = False,
    ) -> list[Row]:
        """Make a new dictionary of each `name` that returns the one-way links: all but the rejected
        ones, those of some causes, or the `accepted` ones.

        Gives `name source entries senses added_entries added_senses added_links` for each.
        """
        from lexnet.services.asymmetries import symmetrizing
        from lexnet.services.linking.directions import directions

        store, names = self._store, _names(name) or []
        ways = directions(store, dictionary, back)
        symmetrizing.check_names(store, ways, names, replace)
        plans = symmetrizing.wanted_links(
            store, ways, cause, accepted, _names(using), self._progress
        )
        return symmetrizing.write_symmetrized(store, plans, names, replace, self._progress)


def _names(given: str | Iterable[str] | None) -> list[str] | None:
    if given is None:
        return None
    return [given] if isinstance(given, str) else list(given)
