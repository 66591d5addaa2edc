"""The builder's replies in the terminal."""

import shutil
import sys
import textwrap

from lexnet.services.cli.output import console, print_table
from lexnet.services.service import Row

_LISTED_CHARACTERS = 40


def print_reply(reply: Row) -> None:
    command, rows = reply["command"], reply["rows"]
    if command == "SHOW":
        for row in rows:
            _print_entry(row)
    elif command == "INFER":
        for row in rows:
            _print_inference(row)
    elif command in ("LIST", "UNDEF") and rows:
        print_table([row | {"definition": row["definition"][:_LISTED_CHARACTERS]} for row in rows])
    elif command == "RELATIONS" and rows:
        print_table(list(map(_relation_cells, rows)))
    elif rows:
        print_table(rows)
    for line in reply["message"].splitlines():
        _print_wrapped(line, 0)


def _relation_cells(row: Row) -> Row:
    composed = f"= {' '.join(row['composed_of'])}" if row["composed_of"] else ""
    return {
        "relation": row["relation"] + (f" ({row['short']})" if row["short"] else ""),
        "prompt": row["prompt"],
        "inverse": row["inverse"],
        "classes": row["classes"],
        "properties": ", ".join(filter(None, (*row["properties"], composed))),
    }


def _print_entry(entry: Row) -> None:
    pos = f" {entry['class']}." if entry["class"] else ""
    status = "" if entry["status"] == "defined" else f" [{entry['status']}]"
    console().print(f"{entry['name']} ({entry['sense']}){pos}{status}", style="bold")
    attributes = (
        name if value == "yes" else f"{name}={value}" for name, value in entry["attributes"].items()
    )
    _print_section("definition", [entry["definition"]])
    _print_section("attributes", [", ".join(attributes)])
    _print_section("predicate calculus", [entry["calculus"]])
    _print_section("case table", list(map(_case_line, entry["cases"])))
    if entry["relations"]:
        console().print("  relations", style="cyan")
    for relation in entry["relations"]:
        _print_wrapped(f"{relation['relation']} [{relation['says']}]", 4)
        _print_wrapped(", ".join(relation["targets"]), 6)
    _print_section("source", [entry["source"]])
    print()


def _case_line(row: Row) -> str:
    cells = (", ".join(row["cases"]), row["need"], ", ".join(row["restrictions"]))
    return f"{row['slot']}: {'; '.join(filter(None, cells))}"


def _print_section(heading: str, lines: list[str]) -> None:
    if any(lines):
        console().print(f"  {heading}", style="cyan")
        for line in lines:
            _print_wrapped(line, 4)


def _print_inference(row: Row) -> None:
    conclusion = f"{row['word']} {row['relation']} {row['target']}"
    console().print(conclusion + (f" [{row['says']}]" if row["says"] else ""), style="bold")
    hops = "".join(f" ─{hop['relation']}→ {hop['target']}" for hop in row["path"])
    _print_wrapped(row["word"] + hops if hops else "since the relation is reflexive", 2)


def _print_wrapped(text: str, indent: int) -> None:
    width = shutil.get_terminal_size().columns - 1 if sys.stdout.isatty() else sys.maxsize
    lines = textwrap.wrap(text, max(width - indent, 20), break_on_hyphens=False)
    print(textwrap.indent("\n".join(lines), " " * indent))
