"""Frames, selections and chains, for a person at a terminal."""

from itertools import groupby

from lexnet.services.cli.output import console, print_table
from lexnet.services.cli.terminal import say
from lexnet.services.service import Row

_ARROWS = {"synonym": "=", "hypernym": "↑", "hyponym": "↓", "definition": "~"}


def print_frames(rows: list[Row]) -> None:
    if not rows:
        say("Nothing was found.")
    for number, (word, group) in enumerate(groupby(rows, key=lambda row: row["word"])):
        own = list(group)
        console().print("\n" * bool(number) + word, style="bold underline")
        if frames := [_frame_line(row) for row in own if row["status"] == "frame"]:
            print_table(frames)
            print("\n" + own[0]["sef"])
        if others := [row for row in own if row["status"] != "frame"]:
            print("\nCollocations that give no frame:")
            for row in others:
                print(f"  {row['status']:8}  {row['pattern']}  →  {_in_full(row)}")


def print_selection(rows: list[Row]) -> None:
    if rows[0]["default"]:
        say(f"No test of {rows[0]['verb']!r} holds, so this is its default translation.")
    lines = [
        {
            "target": row["phrase"],
            "score": row["score"],
            "pattern": row["pattern"],
            "why": "the default" if row["default"] else chain_text(row["chain"]),
        }
        for row in rows
    ]
    print_table(lines)


def print_chains(rows: list[Row]) -> None:
    print_table([{"score": row["score"], "chain": chain_text(row["chain"])} for row in rows])


def chain_text(chain: list[Row]) -> str:
    """`basement = cellar (wordnet)`; a link that does not go on from the last starts afresh."""
    text, reached = "", None
    for link in chain:
        if link["from"] != reached:
            text += f"{'; ' if text else ''}{link['from']}"
        if link["from"] != link["to"]:
            text += f" {_ARROWS.get(link['kind'], link['kind'] + ':')} {link['to']}"
        text += f" ({link['dictionary']})" if link["dictionary"] else ""
        reached = link["to"]
    return text


def _frame_line(row: Row) -> Row:
    source = [slot + "!" * (slot in row["obligatory"]) for slot in row["source_slots"]]
    target = " ".join(row["target_slots"])
    for prep, case in row["cases"].items():
        target = target.replace(f"p({prep})", f"p({prep},{case})")
    grammar = ", ".join(filter(None, (row["gender"], row["plural"])))
    return {
        "pos": row["pos"],
        "slots": " ".join(source),
        "target": row["target"] + (f" ({grammar})" if grammar else ""),
        "its slots": target,
        "tests": " ".join(row["tests"]),
    }


def _in_full(row: Row) -> str:
    return str(row["target_pattern"] or row["target"])
