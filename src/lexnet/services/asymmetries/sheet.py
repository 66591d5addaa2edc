"""The report as a workbook in which an editor gives verdicts."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from openpyxl import Workbook
from openpyxl.cell.cell import WriteOnlyCell
from openpyxl.styles import Font, PatternFill
from openpyxl.utils import get_column_letter
from openpyxl.worksheet.datavalidation import DataValidation

from lexnet.ldb.errors import InputError
from lexnet.loaders.row_files import sheet_cell
from lexnet.services.asymmetries.verdicts import ACCEPT, OPEN, REJECT
from lexnet.services.linking.survey import Entries, Outline
from lexnet.services.service import Row

_WIDTHS = {
    "headword": 20,
    "target": 20,
    "verdict": 10,
    "note": 20,
    "cause": 14,
    "score": 8,
    "evidence": 70,
    "fix": 45,
    "headword gives": 45,
    "target gives": 45,
    "status": 11,
    "sense": 22,
    "dictionary": 14,
}
_TO_FILL_IN = ("verdict", "note")
_LONGEST_ENTRY = 300
_MOST_ROWS = 1_048_575


def write_sheet(path: Path, rows: list[Row], entries: dict[str, Entries]) -> None:
    if len(rows) > _MOST_ROWS:
        raise InputError(
            f"a sheet holds {_MOST_ROWS:,} rows at most; choose a --cause or write a .csv file"
        )
    book = Workbook(write_only=True)
    sheet = book.create_sheet("asymmetries")
    _lay_out(sheet, len(rows))
    sheet.append([_heading(sheet, name) for name in _WIDTHS])
    for row in rows:
        cells = row | {
            "headword gives": _in_one_line(entries[row["dictionary"]][row["headword"]]),
            "target gives": _in_one_line(entries[row["back"]].get(row["target_entry"], ())),
        }
        sheet.append([sheet_cell(sheet, cells[name]) for name in _WIDTHS])
    book.save(path)


def _lay_out(sheet: Any, rows: int) -> None:
    letters = {name: get_column_letter(number) for number, name in enumerate(_WIDTHS, 1)}
    for name, width in _WIDTHS.items():
        sheet.column_dimensions[letters[name]].width = width
    sheet.freeze_panes = f"{letters['note']}2"
    sheet.auto_filter.ref = f"A1:{get_column_letter(len(letters))}{rows + 1}"
    choice = DataValidation(type="list", formula1=f'"{ACCEPT},{REJECT},{OPEN}"', allow_blank=True)
    choice.add(f"{letters['verdict']}2:{letters['verdict']}{max(rows, 1) + 1}")
    sheet.data_validations.append(choice)


def _heading(sheet: Any, name: str) -> Any:
    cell = WriteOnlyCell(sheet, name)
    cell.font = Font(bold=True)
    cell.fill = PatternFill("solid", fgColor="FFE699" if name in _TO_FILL_IN else "E7E6E6")
    return cell


def _in_one_line(senses: Iterable[Outline]) -> str | None:
    line = " | ".join(", ".join(sense.words) for sense in senses if sense.words)
    return f"{line[:_LONGEST_ENTRY]}…" if len(line) > _LONGEST_ENTRY else line or None
