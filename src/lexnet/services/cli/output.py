"""Where a command's result goes: the terminal, JSON on standard output, or a file."""

import json
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar, cast

from lexnet.ldb.errors import InputError, Place
from lexnet.loaders.row_files import ROW_WRITERS, cell_text, columns_of, dump_json, replacing
from lexnet.services.cli.terminal import say
from lexnet.services.service import Row

if TYPE_CHECKING:
    from rich.console import Console

R = TypeVar("R", bound=Row | Iterable[Row])

_WIDEST_PADDED_CELL = 48


def emit(
    result: R,
    as_json: bool,
    file: Path | None,
    show: Callable[[R], object] | None = None,
    *,
    columns: Sequence[str] = (),
    writers: Mapping[str, Callable[[Path, R], object]] | None = None,
) -> None:
    """Hand over rows, or one object.

    `show` prints it for a person; without it, it is a table. `columns` heads a table that may have
    no rows. `writers` adds or overrides file formats, by suffix.
    """
    if file:
        if as_json and not isinstance(result, dict | list):
            result = cast(R, list(result))
        _write_file(result, file, columns, writers or {})
        say(f"Wrote {file}")
    if as_json:
        _print_json(result)
    elif not file:
        if show:
            show(result)
        else:
            print_table(_as_rows(result), columns)


def check_output(file: Path | None, extra_suffixes: Iterable[str] = ()) -> None:
    """Refuse a file that cannot be written; call it before work that takes long or changes data."""
    suffixes = sorted({*ROW_WRITERS, *extra_suffixes})
    if file and file.suffix.lower() not in suffixes:
        raise InputError(
            f"give the file one of the suffixes {' '.join(suffixes)}", Place(str(file))
        )
    if file and not file.parent.is_dir():
        raise InputError("its folder does not exist; create it first", Place(str(file)))


def console() -> "Console":
    """Standard output with colour. It reads no markup, so users' text stays text."""
    from rich.console import Console

    return Console(markup=False, emoji=False, highlight=False, soft_wrap=not sys.stdout.isatty())


def print_table(rows: Sequence[Mapping[str, Any]], columns: Sequence[str] = ()) -> None:
    """Aligned columns, numbers to the right. It stays quick at 100,000 rows."""
    from rich.cells import cell_len

    if not rows:
        say("Nothing was found.")
        return
    columns = columns or columns_of(rows)
    lines = [list(columns), *([_shown(row.get(name)) for name in columns] for row in rows)]
    for index, name in enumerate(columns):
        width = min(max(cell_len(line[index]) for line in lines), _WIDEST_PADDED_CELL)
        is_numeric = any(type(row.get(name)) in (int, float) for row in rows)
        for line in lines:
            padding = " " * (width - cell_len(line[index]))
            line[index] = padding + line[index] if is_numeric else line[index] + padding
    heading, *body = ("  ".join(line).rstrip() for line in lines)
    console().print(heading, style="bold", soft_wrap=True)
    print("\n".join(body))


def bar(share: float, width: int = 30) -> str:
    """A share between 0 and 1, drawn for a chart in the terminal."""
    whole, eighths = divmod(round(share * width * 8), 8)
    return "█" * whole + " ▏▎▍▌▋▊▉"[eighths].strip()


def counted(number: int, singular: str, plural: str = "") -> str:
    return f"{number:,} {singular if number == 1 else plural or singular + 's'}"


def _shown(value: Any) -> str:
    if type(value) is int:
        return f"{value:,}"
    return f"{value:.2f}" if type(value) is float else " ".join(cell_text(value).splitlines())


def _as_rows(result: Row | Iterable[Row]) -> list[Row]:
    return [result] if isinstance(result, dict) else list(result)


def _print_json(result: Row | Iterable[Row]) -> None:
    if isinstance(result, dict):
        print(json.dumps(result, ensure_ascii=False, indent=2))
    else:
        dump_json(result, sys.stdout)


def _write_file(
    result: R,
    file: Path,
    columns: Sequence[str],
    writers: Mapping[str, Callable[[Path, R], object]],
) -> None:
    check_output(file, writers)
    suffix = file.suffix.lower()
    with replacing(file) as partial:
        if suffix in writers:
            writers[suffix](partial, result)
        elif suffix == ".json" and isinstance(result, dict):
            partial.write_text(json.dumps(result, ensure_ascii=False, indent=2), encoding="utf-8")
        elif suffix in (".json", ".jsonl") and not isinstance(result, dict):
            ROW_WRITERS[suffix](partial, result, ())
        else:
            rows = _as_rows(result)
            ROW_WRITERS[suffix](partial, rows, list(dict.fromkeys((*columns, *columns_of(rows)))))
