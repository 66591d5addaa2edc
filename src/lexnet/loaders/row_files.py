"""Rows written to a file, in the format that its suffix names. Text always stays text."""

import csv
import html
import json
import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TextIO

from lexnet.ldb.errors import InputError, Place

Rows = Sequence[Mapping[str, Any]]

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_MAX_SHEET_ROWS = 1_048_575
_MAX_CELL_LENGTH = 32_767
_PAGE = """<!doctype html>
<meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>{title}</title>
<style>
body {{ font: 15px/1.4 system-ui, sans-serif; margin: 2rem }}
table {{ border-collapse: collapse }}
th, td {{ padding: .25rem .75rem; text-align: left; border-bottom: 1px solid #ddd }}
th {{ position: sticky; top: 0; background: #f4f4f4 }}
</style>
"""


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """A path to write, which takes the place of `path` only once it is complete."""
    if not path.parent.is_dir():
        raise InputError("its folder does not exist; create it first", Place(str(path)))
    partial = path.with_name(f".{os.getpid()}.{path.name}")
    try:
        yield partial
        partial.replace(path)
    except OSError as error:
        raise InputError(f"cannot be written: {error.strerror}", Place(str(path))) from error
    finally:
        partial.unlink(missing_ok=True)


def columns_of(rows: Rows) -> list[str]:
    return list(dict.fromkeys(name for row in rows for name in row))


def cell_text(value: Any) -> str:
    """A value in one cell: a plain list is joined, and anything nested is JSON."""
    if isinstance(value, list) and not any(isinstance(item, dict | list) for item in value):
        return "; ".join(map(cell_text, value))
    if isinstance(value, dict | list | bool):
        return json.dumps(value, ensure_ascii=False)
    return "" if value is None else str(value)


def dump_json(rows: Iterable[Any], out: TextIO) -> None:
    """A JSON list, a row a line, written as the rows arrive."""
    separator = "[\n"
    for row in rows:
        out.write(separator + json.dumps(row, ensure_ascii=False))
        separator = ",\n"
    out.write("[]\n" if separator == "[\n" else "\n]\n")


def write_json(path: Path, rows: Iterable[Any], columns: Sequence[str] = ()) -> None:
    with path.open("w", encoding="utf-8") as out:
        dump_json(rows, out)


def write_jsonl(path: Path, rows: Iterable[Any], columns: Sequence[str] = ()) -> None:
    with path.open("w", encoding="utf-8") as out:
        out.writelines(json.dumps(row, ensure_ascii=False) + "\n" for row in rows)


def write_csv(path: Path, rows: Iterable[Mapping[str, Any]], columns: Sequence[str]) -> None:
    # Excel reads UTF-8 only after a byte-order mark.
    with path.open("w", encoding="utf-8-sig", newline="") as out:
        writer = csv.writer(out)
        writer.writerow(map(_guarded, columns))
        writer.writerows([_guarded(row.get(name)) for name in columns] for row in rows)


def _guarded(value: Any) -> str:
    """An apostrophe keeps a spreadsheet from running text as a formula."""
    text = cell_text(value)
    is_formula = not isinstance(value, int | float) and text.lstrip("'").startswith(_FORMULA_STARTS)
    return f"'{text}" if is_formula else text


def write_xlsx(path: Path, rows: Iterable[Mapping[str, Any]], columns: Sequence[str]) -> None:
    from openpyxl import Workbook

    book = Workbook(write_only=True)
    sheet = book.create_sheet("lexnet")
    sheet.freeze_panes = "A2"
    try:
        sheet.append([sheet_cell(sheet, name) for name in columns])
        for count, row in enumerate(rows, 1):
            if count > _MAX_SHEET_ROWS:
                raise InputError(f"a sheet holds {_MAX_SHEET_ROWS:,} rows; write a .csv file")
            sheet.append([sheet_cell(sheet, row.get(name)) for name in columns])
    finally:
        # Only saving makes openpyxl close and remove its temporary file.
        book.save(path)


def sheet_cell(sheet: Any, value: Any) -> Any:
    """What to append to an openpyxl sheet so that text stays text."""
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, WriteOnlyCell

    if value is None or isinstance(value, int | float):
        return value
    text = ILLEGAL_CHARACTERS_RE.sub("", cell_text(value))
    if len(text) > _MAX_CELL_LENGTH:
        raise InputError(f"a cell holds {_MAX_CELL_LENGTH:,} characters at most; write a .csv file")
    if not text.startswith(("=", "#")):
        return text
    cell = WriteOnlyCell(sheet, text)
    cell.data_type = "s"
    return cell


def write_html(path: Path, rows: Iterable[Mapping[str, Any]], columns: Sequence[str]) -> None:
    def line(tag: str, cells: Iterable[Any]) -> str:
        return "<tr>" + "".join(f"<{tag}>{html.escape(cell_text(c))}</{tag}>" for c in cells) + "\n"

    with path.open("w", encoding="utf-8") as out:
        out.write(_PAGE.format(title="lexnet") + "<table>\n" + line("th", columns))
        out.writelines(line("td", (row.get(name) for name in columns)) for row in rows)
        out.write("</table>\n")


ROW_WRITERS: dict[str, Callable[[Path, Iterable[Mapping[str, Any]], Sequence[str]], None]] = {
    ".json": write_json,
    ".jsonl": write_jsonl,
    ".csv": write_csv,
    ".xlsx": write_xlsx,
    ".html": write_html,
}
