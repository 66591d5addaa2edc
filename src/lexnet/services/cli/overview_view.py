"""A word's entries and all that surrounds it, for a person at a terminal."""

from lexnet.loaders.pictures import Drawing
from lexnet.services.cli.entry_view import print_entries
from lexnet.services.cli.frames_view import print_frames
from lexnet.services.cli.output import console, print_table
from lexnet.services.search.neighbourhood import by_relation, drawing
from lexnet.services.service import Row

_WORDS_A_RELATION = 20
_WORD_LISTS = {"neighbours": "In the alphabet", "endings": "Same ending", "rhymes": "Rhymes"}


def print_overview(overview: Row) -> None:
    print_entries(overview["entries"])
    if overview["features"]:
        _heading("Features")
        print_table(overview["features"], ("dictionary", "sense", "feature", "value"))
    if overview["frames"]:
        _heading("Frames")
        print_frames(overview["frames"])
    for view in overview["views"]:
        _print_view(view)
    if overview["neighbourhood"]:
        _heading("Neighbourhood")
        for relation, words in by_relation(overview["neighbourhood"]).items():
            more = " …" if len(words) > _WORDS_A_RELATION else ""
            console().print(f"{relation}: {', '.join(words[:_WORDS_A_RELATION])}{more}")
    for part, title in _WORD_LISTS.items():
        if overview[part]:
            _heading(title)
            console().print(", ".join(row["word"] for row in overview[part]))


def draw_neighbourhood(overview: Row) -> Drawing:
    return drawing(overview["word"], overview["neighbourhood"])


def _print_view(view: Row) -> None:
    _heading(view["name"])
    if view["rows"]:
        print_table(view["rows"])
    else:
        print(view["problem"] or "\n".join(view["lines"]))


def _heading(title: str) -> None:
    console().print(f"\n{title}", style="bold underline")
