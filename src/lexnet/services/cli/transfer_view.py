"""What `transfer` and `pivot` show in the terminal."""

from itertools import groupby

from lexnet.services.cli.output import console, counted, print_table
from lexnet.services.cli.terminal import say
from lexnet.services.service import Row


def print_clusters(rows: list[Row]) -> None:
    for number, cluster in groupby((row for row in rows if row["kept"]), lambda r: r["cluster"]):
        own = list(cluster)
        console().print(f"{number}. {', '.join(row['word'] for row in own)}", style="bold")
        sources = {word for row in own for word in (*row["sources"], *row["returns"])}
        print(f"   from {', '.join(sorted(sources))}")
    if dropped := [row["word"] for row in rows if not row["kept"]]:
        print(f"Dropped: {', '.join(dropped)}")
    _say_counts(rows)


def print_proposals(rows: list[Row]) -> None:
    if kept := [row | {"sense": row["sense"] or row["word"]} for row in rows if row["kept"]]:
        print_table(kept, ("sense", "target", "score", "returns"))
    _say_counts(rows)


def print_made(made: Row) -> None:
    entries = counted(made["entries"], "entry", "entries")
    print(f"Made {made['name']}: {entries}, {counted(made['senses'], 'sense')}.")


def _say_counts(rows: list[Row]) -> None:
    kept = sum(row["kept"] for row in rows)
    near = sum(bool(row["returns"]) for row in rows) - kept
    hint = f" --least 1 would keep {near:,} more." if near else ""
    say(f"Kept {kept:,} of {counted(len(rows), 'translation')}.{hint}")
