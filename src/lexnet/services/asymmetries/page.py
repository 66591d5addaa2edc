"""The report as one web page that needs no server and no network."""

import hashlib
import json
import logging
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from lexnet.services.linking.survey import Entries, Outline
from lexnet.services.service import Row

_FIELDS = (
    *("dictionary", "headword", "sense", "target", "status", "cause", "score", "evidence", "fix"),
    *("target_entry", "target_sense", "verdict", "note"),
)
# A browser still opens a page of this size.
_MOST_ROWS = 250_000

_log = logging.getLogger(__name__)


def write_page(path: Path, rows: list[Row], entries: dict[str, Entries], summary: Row) -> None:
    rows, notice = _within_limit(rows)
    data = _as_script_text(
        {
            "summary": summary,
            "fields": _FIELDS,
            "rows": [[row[name] for name in _FIELDS] for row in rows],
            "entries": _shown_entries(rows, entries),
        }
    )
    templates = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("page_parts")),
        autoescape=True,
        undefined=StrictUndefined,
    )
    # The browser keeps unsaved verdicts under this name, apart from those of other reports.
    identity = hashlib.sha256(data.encode()).hexdigest()[:16]
    template = templates.get_template("report.html")
    page = template.render(summary, data=data, identity=identity, notice=notice)
    path.write_text(page, encoding="utf-8")


def _within_limit(rows: list[Row]) -> tuple[list[Row], str]:
    if len(rows) <= _MOST_ROWS:
        return rows, ""
    notice = (
        f"The page holds the first {_MOST_ROWS:,} of {len(rows):,} rows; "
        "for the others, choose a --cause or write a .csv file."
    )
    _log.warning(notice)
    return rows[:_MOST_ROWS], notice


def _as_script_text(value: object) -> str:
    """JSON in which no word can close the script element around it."""
    return json.dumps(value, ensure_ascii=False, separators=(",", ":")).replace("<", "\\u003c")


def _shown_entries(rows: list[Row], entries: dict[str, Entries]) -> list[list[object]]:
    """For each dictionary, the entries that rows refer to, each once."""
    shown = {(row["dictionary"], row["headword"]) for row in rows}
    shown |= {(row["back"], row["target_entry"]) for row in rows}
    return [
        [[hdw, list(map(_sense, senses))] for hdw, senses in own.items() if (name, hdw) in shown]
        for name, own in entries.items()
    ]


def _sense(sense: Outline) -> list[object]:
    words = [[word, note] if note else word for word, note in sense.words.items()]
    return [sense.id, sense.pos, sense.labels, sense.definition, words]
