"""What `lexnet demo` shows. Each step names the command that does the same."""

from collections import defaultdict
from pathlib import Path

import lexnet
from lexnet.services.cli.asymmetry_view import print_summary
from lexnet.services.cli.frames_view import print_frames
from lexnet.services.cli.output import console, counted, print_table
from lexnet.services.cli.terminal import ProgressDisplay
from lexnet.services.cli.tree_view import print_tree
from lexnet.services.service import Row

_ROOT = "vehicle.n.1"
_QUERY = 'entry(.hdw: _word; ..sens(.def: _def; .genus.spel: "sledge")) LIMIT(4)'
_REPORT = Path("asymmetries.html")
_BRANCHES, _TWIGS = 7, 3


class Tour:
    def __init__(
        self, lexicon: lexnet.Lexicon, names: dict[str, str], display: ProgressDisplay
    ) -> None:
        self._lexicon = lexicon
        self._names = names
        self._display = display

    def give(self) -> None:
        self._sprout()
        self._query()
        self._frames()
        self._asymmetries()
        self._next_steps()

    def _sprout(self) -> None:
        english = self._names["english"]
        rows = self._lexicon.sprout(_ROOT, dictionary=english, depth=2, details=True)
        self._step("A taxonomy, read from definitions", f"sprout {_ROOT} --in {english} --depth 2")
        shown = _largest_branches(rows)
        print_tree(shown)
        print(f"... and {counted(len(rows) - len(shown), 'more sense')}")

    def _query(self) -> None:
        english = self._names["english"]
        query = self._lexicon.lql_query(_QUERY, dictionary=english)
        rows = list(query.rows())
        self._step("A question in LQL, in the shape of an entry", f"lql '{_QUERY}' --in {english}")
        print_table(rows)
        print(f"\nThe same with --cypher:\n\n{query.cypher()['cypher']}")

    def _frames(self) -> None:
        bilingual = self._names["frames"]
        rows = self._lexicon.frames("consist", dictionary=bilingual)
        self._step("Slot frames, for a translation system", f"frames consist --in {bilingual}")
        print_frames(rows)

    def _asymmetries(self) -> None:
        there, back = self._names["there"], self._names["back"]
        report = self._lexicon.asymmetry_report(there, back)
        report.write(_REPORT)
        self._step("Translations that do not come back", f"asymmetries {there} {back} -o {_REPORT}")
        print_summary(report.summary(), report.rows(), first=3)

    def _next_steps(self) -> None:
        browser = self._lexicon.db_status()["http"] or "your server's own"
        self._step("Where to look next")
        print(f"  The whole report    {_REPORT.resolve().as_uri()}")
        print("  The workbench       lexnet serve (at http://127.0.0.1:8000/)")
        print(f"  Neo4j Browser       lexnet browser vehicle ({browser})")
        print(f"  An entry            lexnet show car --in {self._names['english']}")
        print("  More dictionaries   lexnet get")
        print("  When you are done   lexnet db stop")

    def _step(self, title: str, command: str = "") -> None:
        self._display.clear()
        console().print(f"\n{title}", style="bold underline")
        if command:
            console().print(f"$ lexnet {command}\n", style="dim")


def _largest_branches(rows: list[Row]) -> list[Row]:
    """Enough of a tree for one screen."""
    below = defaultdict(list)
    for row in rows:
        below[row["parent"]].append(row)
    branches = sorted(below[_ROOT], key=lambda row: -len(below[row["sense"]]))[:_BRANCHES]
    twigs = [twig for branch in branches for twig in below[branch["sense"]][:_TWIGS]]
    return below[None] + branches + twigs
