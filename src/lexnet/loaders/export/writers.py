"""The formats that lexnet writes, and choosing one for a file."""

from collections import Counter
from pathlib import Path

from lexnet.ldb.errors import InputError, Place
from lexnet.loaders.export import graphml, jsonl, lift, lmf, mythes, table, tei
from lexnet.loaders.export.edition import Edition, Writer

WRITERS = {
    writer.name: writer
    for writer in (
        jsonl.WRITER,
        tei.WRITER,
        lift.WRITER,
        lmf.WRITER,
        mythes.WRITER,
        table.CSV,
        table.XLSX,
        graphml.WRITER,
    )
}
_OTHER_NAMES = {"lex0": "tei", "tei-lex0": "tei", "tei-lex-0": "tei", "wn-lmf": "lmf"}


def choose_writer(path: Path, name: str | None) -> Writer:
    """The format of that name, else the one that the file's suffix stands for."""
    if name:
        writer = WRITERS.get(_OTHER_NAMES.get(name.lower(), name.lower()))
        cause = f"{name!r} is not a format that lexnet writes"
    else:
        writer = next((w for w in WRITERS.values() if path.suffix.lower() in w.suffixes), None)
        cause = "its suffix names no format that lexnet writes"
    if writer is None:
        offer = ", ".join(f"{w.name} ({w.suffixes[0]})" for w in WRITERS.values())
        raise InputError(f"{cause}; --as takes {offer}", Place(str(path)))
    return writer


def write_edition(edition: Edition, writer: Writer, path: Path) -> Counter[str]:
    """Write the file, and count what its format could not hold."""
    if edition.size and not (writer.any_design or edition.design.at("superhom")):
        fitting = ", ".join(w.name for w in WRITERS.values() if w.any_design)
        raise InputError(
            f"{writer.name} needs the standard design, which {edition.name} does not have; "
            f"export it as one of {fitting}, or bring it into that design with an LQL insert"
        )
    writer.write(edition, path)
    edition.omitted.update(f"about.{fact}" for fact in edition.about)
    edition.omitted["addenda"] += 0 if writer.holds_addenda else len(edition.addenda)
    return +edition.omitted
