"""The report as one web page that needs no server and no network."""

import hashlib
import json
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from lexnet.services.linking.survey import Entries, Outline
from lexnet.services.service import Row

_FIELDS = (
    *("dictionary", "headword", "sense", "target", "status", "cause", "score", "evidence", "fix"),
    *("target_entry", "target_sense", "verdict", "note"),
)


def write_page(path: Path, rows: list[Row], entries: dict[str, Entries], summary: Row) -> None:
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
    page = templates.get_template("report.html").render(summary, data=data, identity=identity)
    path.write_text(page, encoding="utf-8")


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
