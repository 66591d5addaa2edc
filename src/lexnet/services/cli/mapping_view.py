"""A mapping in the terminal: its counts, or the definitions side by side."""

from collections import Counter
from itertools import groupby
from typing import TYPE_CHECKING

from lexnet.ldb.tree import SenseId, children, senses, text_of
from lexnet.services.cli.output import bar, console, counted
from lexnet.services.cli.terminal import say
from lexnet.services.service import Row

if TYPE_CHECKING:
    from lexnet.services.lexicon import Lexicon

_TYPES = {
    1: "1: one and one",
    2: "2: one and several",
    3: "3: several and one",
    4: "4: several each",
}
_SIGNS = {"exact": "=", "broader": ">", "narrower": "<", "related": "~"}


def print_summary(rows: list[Row]) -> None:
    shared = [row for row in rows if row["type"]]
    links = [row for row in shared if row["method"]]
    groups = {(row["word"], row["pos"]): row["type"] for row in shared}
    words = counted(len({word for word, _ in groups}), "word")
    console().print(f"{counted(len(links), 'link')} between the senses of {words}", style="bold")
    _print_shares("Words by type", Counter(_TYPES[number] for number in sorted(groups.values())))
    _print_shares("Links by method", Counter(row["method"] for row in links))
    _print_shares("Links by relation", Counter(row["relation"] for row in links))
    alone = sum(not row["method"] for row in rows)
    lacking = len(rows) - len(shared)
    print(f"  Senses with no partner: {alone:,}, of which {lacking:,} have none to choose from.")
    say("--word shows a word's definitions side by side, and -o FILE writes every link.")


def print_side_by_side(lexicon: "Lexicon", left: str, right: str, rows: list[Row]) -> None:
    from rich.table import Table
    from rich.text import Text

    for (word, pos), group in groupby(rows, key=lambda row: (row["word"], row["pos"])):
        own = list(group)
        ours = _described(lexicon, left, {row["left"] for row in own})
        theirs = _described(lexicon, right, {row["right"] for row in own})
        table = Table(title=Text(f"{word} {pos}"), title_justify="left", show_lines=True)
        for heading in (left, "", right):
            table.add_column(Text(heading), justify="left" if heading else "center")
        for row in own:
            how = (
                f"{_SIGNS[row['relation']]} {row['score']:.2f}\n{row['method']}"
                if row["method"]
                else ""
            )
            table.add_row(
                *map(Text, (ours.get(row["left"], ""), how, theirs.get(row["right"], "")))
            )
        console().print(table, soft_wrap=False)


def _print_shares(heading: str, counts: Counter[str]) -> None:
    if counts:
        print(f"  {heading}")
    for name, count in counts.items():
        print(f"    {name:20}{count:10,}  {bar(count / counts.total())}".rstrip())


def _described(lexicon: "Lexicon", dictionary: str, ids: set[str | None]) -> dict[str, str]:
    """Each sense's number in the notation, and its definition or else its words."""
    wanted = sorted(filter(None, (SenseId.parse(each or "") for each in ids)))
    entries = lexicon.show(wanted[0].hdw, dictionary=dictionary) if wanted else []
    nodes = {sense_id: node for entry in entries for sense_id, node in senses(entry)}
    described = {}
    for number, sense_id in enumerate(wanted, 1):
        node = nodes.get(sense_id, {})
        words = (text_of(word, "spel") for name in ("xlat", "syn") for word in children(node, name))
        described[str(sense_id)] = f"{number}. {text_of(node, 'def') or ', '.join(words)}"
    return described
