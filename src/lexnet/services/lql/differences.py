"""What a program changes, for a person to check."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from difflib import SequenceMatcher

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.editing import Revision
from lexnet.ldb.design import Design
from lexnet.ldb.spelling import alphabetical
from lexnet.lql2cypher.locating import written_path
from lexnet.services.lql.layout import tree_lines
from lexnet.services.service import Row

_DONE = {"insert": "inserted", "update": "changed", "delete": "deleted"}
_CONTEXT_LINES = 3


def change_rows(revisions: Iterable[Revision]) -> Iterator[Row]:
    for revision in revisions:
        for hdw in sorted({*revision.before, *revision.after}, key=alphabetical):
            before, after = revision.before.get(hdw), revision.after.get(hdw)
            yield {
                "dictionary": revision.dictionary.name,
                "headword": hdw,
                "change": "update" if before and after else "insert" if after else "delete",
                "before": before,
                "after": after,
            }


def change_lines(changes: Iterable[Row]) -> Iterator[str]:
    """Each entry in the tree form, with - before what goes and + before what comes."""
    for number, change in enumerate(changes):
        if number:
            yield ""
        yield f"{change['change']} {change['headword']} in {change['dictionary']}"
        old, new = (
            tree_lines("entry", change[key]) if change[key] else [] for key in ("before", "after")
        )
        matcher = SequenceMatcher(None, _without_bars(old), _without_bars(new), autojunk=False)
        for group in matcher.get_grouped_opcodes(_CONTEXT_LINES):
            if group[0][1]:
                yield "   ..."
            for tag, old_start, old_end, new_start, new_end in group:
                if tag != "equal":
                    yield from (f" - {line}" for line in old[old_start:old_end])
                sign = "   " if tag == "equal" else " + "
                yield from (sign + line for line in new[new_start:new_end])


def summary(revisions: list[Revision], stored: Mapping[str, Dictionary]) -> str:
    sentences = []
    for revision in revisions:
        name = revision.dictionary.name
        counts = Counter(change["change"] for change in change_rows([revision]))
        done = ", ".join(f"{counts[key]:,} {said}" for key, said in _DONE.items() if counts[key])
        sentences.append(
            f"Entries of {'' if name in stored else 'the new '}{name}: {done or 'none'}."
        )
        if name in stored and (added := _added(stored[name].design, revision.dictionary.design)):
            sentences.append(f"New in its design: {added}")
    return " ".join(sentences) or "No entry is changed."


def _added(before: Design, after: Design) -> str:
    new = [path for path, _ in after.walk() if not before.at(*path) and before.at(*path[:-1])]
    return ", ".join(map(written_path, new))


def _without_bars(lines: list[str]) -> list[str]:
    """A new sibling draws a bar beside lines that are themselves unchanged."""
    return [line.lstrip("| ").rjust(len(line)) for line in lines]
