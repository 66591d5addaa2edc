"""A file's flawed records, reported on standard error."""

from collections import Counter

from lexnet.ldb.errors import Place, Problem
from lexnet.services.cli.output import counted
from lexnet.services.cli.terminal import say
from lexnet.services.service import Row

_SHOWN_OF_A_CODE = 5


def report_problems(problems: list[Row], every: bool = False) -> None:
    """The first few of each code and how many more there are, or every one."""
    seen: Counter[str] = Counter()
    for row in problems:
        seen[row["code"]] += 1
        if every or seen[row["code"]] <= _SHOWN_OF_A_CODE:
            place = Place(row["file"], row["line"], row["column"])
            say(str(Problem(row["code"], row["message"], place)))
    for code, count in seen.items():
        if not every and count > _SHOWN_OF_A_CODE:
            more = counted(count - _SHOWN_OF_A_CODE, "more problem")
            say(f"... and {more} [{code}]; --json lists them all")


def loaded_summary(loaded: Row) -> str:
    counts = [counted(loaded["entries"], "entry", "entries"), counted(loaded["senses"], "sense")]
    if loaded["problems"]:
        counts.append(counted(len(loaded["problems"]), "problem"))
    return f"Loaded {loaded['name']}: {', '.join(counts)}."
