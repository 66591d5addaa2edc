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
        print_table([row | {"definition": _beginning(row["definition"])} for row in rows])
    elif command == "RELATIONS" and rows:
        print_table(list(map(_relation_cells, rows)))
    elif rows:
        print_table(rows)
    if reply["message"]:
        print(wrapped(reply["message"]))


def _beginning(text: str) -> str:
    return text[:_LISTED_CHARACTERS] + ("…" if len(text) > _LISTED_CHARACTERS else "")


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
    _print_relations([row for row in entry["relations"] if row["says"]])
    forms = (row for row in entry["relations"] if not row["says"])
    _print_section("forms", [f"{row['relation']}: {', '.join(row['targets'])}" for row in forms])
    _print_section("source", [entry["source"]])
    print()


def _print_relations(rows: list[Row]) -> None:
    if rows:
        console().print("  relations", style="cyan")
    for row in rows:
        print(wrapped(f"{row['relation']} [{row['says']}]", 4))
        print(wrapped(", ".join(row["targets"]), 6))


def _case_line(row: Row) -> str:
    cells = (", ".join(row["cases"]), row["need"], ", ".join(row["restrictions"]))
    return f"{row['slot']}: {'; '.join(filter(None, cells))}"


def _print_section(heading: str, lines: list[str]) -> None:
    if any(lines):
        console().print(f"  {heading}", style="cyan")
        for line in lines:
            print(wrapped(line, 4))


def _print_inference(row: Row) -> None:
    conclusion = f"{row['word']} {row['relation']} {row['target']}"
    console().print(conclusion + (f" [{row['says']}]" if row["says"] else ""), style="bold")
    hops = "".join(f" ─{hop['relation']}→ {hop['target']}" for hop in row["path"])
    print(wrapped(row["word"] + hops if hops else "since the relation is reflexive", 2))


def wrapped(text: str, indent: int = 0) -> str:
    """Each line broken between words to fit the terminal, if there is one."""
    width = shutil.get_terminal_size().columns - 1 if sys.stdout.isatty() else sys.maxsize
    wrapper = textwrap.TextWrapper(max(width - indent, 20), break_on_hyphens=False)
    return textwrap.indent("\n".join(map(wrapper.fill, text.splitlines())), " " * indent)
