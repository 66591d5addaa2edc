"""A matrix in cluster order: in the terminal, as a table, and as a picture."""

from collections.abc import Callable, Iterator
from html import escape
from pathlib import Path

from lexnet.loaders.row_files import ROW_WRITERS
from lexnet.services.cli.terminal import say
from lexnet.services.service import Row

_WIDEST_IN_A_TERMINAL = 60
_CELL, _LETTER, _MARGIN = 14, 6.7, 12
_COLOURS = ("#1f6fb5", "#c9541a", "#2a8a4a", "#8a4fb5", "#a8820a", "#b53a6e")
_GREY = "#999"


def print_matrix(matrix: Row) -> None:
    """Columns are numbered, with a key below unless they are the rows."""
    rows, columns = matrix["rows"], matrix["columns"]
    if not rows or len(columns) > _WIDEST_IN_A_TERMINAL:
        advice = "; -o FILE.svg draws it, and -o FILE.csv writes it" if rows else ""
        say(f"The matrix has {len(rows):,} rows and {len(columns):,} columns{advice}.")
        return
    from rich.cells import cell_len, set_cell_size

    is_square = matrix["square"]
    labels = [f"{n:2} {name}" if is_square else name for n, name in enumerate(rows, 1)]
    width = max(map(cell_len, labels))
    for digits in zip(*(f"{n:2}" for n in range(1, len(columns) + 1)), strict=True):
        if "".join(digits).strip():
            print(" " * width, *digits)
    for label, line, cluster in zip(labels, matrix["cells"], matrix["row_clusters"], strict=True):
        inside = (cluster == other for other in matrix["column_clusters"])
        print(set_cell_size(label, width), *map(_mark, line, inside))
    if not is_square:
        print(", ".join(f"{n} {name}" for n, name in enumerate(columns, 1)))
    say("■ is a link within a cluster, and □ one between two.")


def matrix_writers() -> dict[str, Callable[[Path, Row], object]]:
    def table_writer(suffix: str) -> Callable[[Path, Row], object]:
        return lambda path, m: ROW_WRITERS[suffix](path, _table(m), ["", *m["columns"]])

    writers = {suffix: table_writer(suffix) for suffix in (".csv", ".xlsx", ".html", ".jsonl")}
    return writers | {".svg": lambda path, m: path.write_text(matrix_svg(m), encoding="utf-8")}


def matrix_svg(matrix: Row) -> str:
    """Each cluster is a tinted block on the diagonal. Grey links join two clusters."""
    left, top = (
        round(2 * _MARGIN + _LETTER * max(map(len, matrix[side]), default=0))
        for side in ("rows", "columns")
    )
    width = left + _CELL * len(matrix["columns"]) + _MARGIN
    height = top + _CELL * len(matrix["rows"]) + _MARGIN
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" font-family="monospace" font-size="11">',
        '<rect width="100%" height="100%" fill="#fff"/>',
        f'<g transform="translate({left} {top})">',
        *_blocks(matrix),
        *_labels(matrix),
        *_cells(matrix),
        "</g></svg>\n",
    ]
    return "\n".join(parts)


def _mark(linked: int, inside: bool) -> str:
    return ("■" if inside else "□") if linked else "·"


def _table(matrix: Row) -> list[Row]:
    return [
        {"": name, **dict(zip(matrix["columns"], line, strict=True))}
        for name, line in zip(matrix["rows"], matrix["cells"], strict=True)
    ]


def _colour(cluster: int) -> str:
    return _COLOURS[(cluster - 1) % len(_COLOURS)]


def _blocks(matrix: Row) -> Iterator[str]:
    rows, columns = matrix["row_clusters"], matrix["column_clusters"]
    for cluster in sorted(set(rows) & set(columns)):
        yield (
            f'<rect x="{_CELL * columns.index(cluster)}" y="{_CELL * rows.index(cluster)}" '
            f'width="{_CELL * columns.count(cluster)}" height="{_CELL * rows.count(cluster)}" '
            f'fill="{_colour(cluster)}" opacity=".15"/>'
        )


def _labels(matrix: Row) -> Iterator[str]:
    placings = {"row": 'x="-4" text-anchor="end"', "column": 'x="4" transform="rotate(-90)"'}
    for side, placing in placings.items():
        lines = zip(matrix[f"{side}s"], matrix[f"{side}_clusters"], strict=True)
        for place, (name, cluster) in enumerate(lines, 1):
            position = f'{placing} y="{_CELL * place - 3}"'
            yield f'<text {position} fill="{_colour(cluster)}">{escape(name)}</text>'


def _cells(matrix: Row) -> Iterator[str]:
    for y, line in enumerate(matrix["cells"]):
        cluster = matrix["row_clusters"][y]
        for x in (x for x, linked in enumerate(line) if linked):
            fill = _colour(cluster) if cluster == matrix["column_clusters"][x] else _GREY
            pair = escape(f"{matrix['rows'][y]}, {matrix['columns'][x]}")
            yield (
                f'<rect x="{_CELL * x + 1}" y="{_CELL * y + 1}" width="{_CELL - 2}" '
                f'height="{_CELL - 2}" fill="{fill}">'
                f"<title>{pair}</title></rect>"
            )
