"""How a grammar fares, for its writer."""

from collections.abc import Iterator

from lexnet.services.cli.output import bar, counted
from lexnet.services.service import Row

_GROUPS_SHOWN = 10
_EXAMPLES_SHOWN = 2


def failure_lines(report: Row, every: bool = False) -> Iterator[str]:
    """The failures by cause, each with a caret at the right-most point that was reached."""
    groups = report["groups"]
    if groups:
        yield "Failures by cause, the most rewarding fix first:"
    spoiled = report["entries"] - report["parsed"]
    for rank, group in enumerate(groups if every else groups[:_GROUPS_SHOWN], start=1):
        place = f"after {group['after']}" if group["after"] else "at the start"
        gain = f"mends {group['mends']:,} of the {counted(group['entries'], 'entry', 'entries')}"
        yield ""
        yield f"{rank}. Found {group['found']} {place}"
        yield f"   expected: {', '.join(group['expected'])}"
        yield f"   a fix {gain} it spoils  {bar(group['mends'] / spoiled, 20)}".rstrip()
        for failure in group["failures"][: None if every else _EXAMPLES_SHOWN]:
            yield from _failure(failure)
    if not every and len(groups) > _GROUPS_SHOWN:
        more = counted(len(groups) - _GROUPS_SHOWN, "more cause")
        yield f"\n... and {more}; --failures lists them all"


def print_report(report: Row) -> None:
    from lexnet.loaders.entry_parser.failures import parse_rate

    print(parse_rate(report["parsed"], report["entries"]))
    for line in failure_lines(report, every=True):
        print(line)


def print_trace(steps: list[Row]) -> None:
    """A line for each token, with the nodes that were finished once it had been read."""
    lines: list[str] = []
    for step in steps:
        kind, name, text = step["step"], step["name"], " ".join(step["text"].split())
        if kind == "entry":
            lines.append(f"\nline {step['line']}: {text}")
        elif kind == "node":
            lines[-1] += f"  → {name}"
        elif kind == "junk":
            lines.append(f"  {kind:<9}{text!r}, where the grammar expects {name}")
        else:
            lines.append(f"  {kind:<9}{name:<18} {text!r}")
    print("\n".join(lines).lstrip())


def _failure(failure: Row) -> Iterator[str]:
    from rich.cells import cell_len

    lead = f"   line {failure['line']}: {failure['before']}"
    yield lead + failure["rest"]
    yield " " * cell_len(lead) + "^"
