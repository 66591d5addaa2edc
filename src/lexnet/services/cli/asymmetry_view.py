"""The asymmetry report in the terminal: its totals, a chart of the causes, and the first rows."""

from lexnet.services.cli.output import bar, console, counted, print_table
from lexnet.services.service import Row

_BAR_WIDTH = 16


def print_summary(summary: Row, rows: list[Row], first: int = 10) -> None:
    """`summary` and `rows` are a report's."""
    print_table([_totals(side, summary["kind"]) for side in summary["dictionaries"]])
    if summary["accepted"] or summary["rejected"]:
        print(f"\nDecided: {summary['accepted']:,} accepted, {summary['rejected']:,} rejected.")
    if summary["open"]:
        _heading(f"{counted(summary['open'], 'one-way link')} to decide")
        _print_causes(summary["causes"])
    if not rows:
        print("\nThere is nothing to report.")
    elif first:
        _heading(f"The likeliest oversights ({min(first, len(rows)):,} of {len(rows):,})")
        for row in rows[:first]:
            _print_row(row)


def _totals(side: Row, kind: str) -> Row:
    links, width = side["links"], len(f"{side['links']:,}")
    counts = {
        "returned": links - side["no-return"] - side["no-entry"],
        "not returned": side["no-return"],
        "no entry": side["no-entry"],
    }
    shares = {name: f"{n:{width},} {n / (links or 1):4.0%}" for name, n in counts.items()}
    return {"dictionary": side["dictionary"], f"{kind}s": links} | shares


def _print_causes(causes: list[Row]) -> None:
    most = max(cause["rows"] for cause in causes)
    for cause in (cause for cause in causes if cause["rows"]):
        count, drawn = f"{cause['rows']:,}", bar(cause["rows"] / most, _BAR_WIDTH)
        number = count.rjust(len(f"{most:,}"))
        print(f"  {cause['cause']:13} {number} {drawn:{_BAR_WIDTH}} {cause['meaning']}")


def _print_row(row: Row) -> None:
    link = f"{row['sense'] or row['headword']} → {row['target']}"
    facts = ", ".join(filter(None, (row["cause"], row["verdict"])))
    print(f"  {row['score']:.2f}  {link}  ({facts})")
    print(f"        {row['evidence']}\n        {row['fix']}")


def _heading(text: str) -> None:
    print()
    console().print(text, style="bold")
