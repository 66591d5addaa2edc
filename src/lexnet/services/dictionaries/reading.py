"""From a user's file and options to staged entries. No database."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import asdict, dataclass
from pathlib import Path

from lexnet.ldb.errors import InputError, Place, Problem
from lexnet.ldb.languages import language_tag
from lexnet.ldb.progress import Progress
from lexnet.ldb.tree import Tree, children, senses
from lexnet.loaders.cleaning import check_name
from lexnet.loaders.recognition import open_source
from lexnet.loaders.source import Options, Source
from lexnet.loaders.staging import Staged, stage
from lexnet.services.service import Row


@dataclass
class OpenedFile:
    path: Path
    options: Options
    source: Source

    @contextmanager
    def staged(self, strict: bool) -> Iterator[Staged]:
        with stage(self.source, str(self.path), strict) as staged:
            if not staged and not self.source.may_be_empty:
                first = f"; its first problem: {staged.problems[0]}" if staged.problems else ""
                raise InputError(
                    f"no entries were found in it; check its format with --as{first}",
                    Place(str(self.path)),
                )
            self.source.lang = self.options.lang or self.source.lang
            self.source.target_lang = self.options.target_lang or self.source.target_lang
            yield staged


@contextmanager
def read_file(
    file: str | Path,
    format_name: str | None,
    grammar: str | Path | None,
    lang: str | None,
    to: str | None,
    columns: Mapping[str, str] | None,
    encoding: str | None,
    progress: Progress,
) -> Iterator[OpenedFile]:
    path = Path(file).expanduser()
    options = Options(
        lang=language_tag(lang) if lang else None,
        target_lang=language_tag(to) if to else None,
        grammar=Path(grammar).expanduser() if grammar else None,
        columns=columns or {},
        encoding=encoding,
        progress=progress,
    )
    with open_source(path, format_name, options) as source:
        yield OpenedFile(path, options, source)


def check_dictionary_name(name: str) -> None:
    check_name(name, "a dictionary")


def problem_row(problem: Problem) -> Row:
    return {"code": problem.code, "message": problem.message, **asdict(problem.place)}


def without_genus(entry: Tree) -> Tree:
    """The entry less the genus terms that a load derives from its definitions."""
    for _, sense in senses(entry):
        if "def" in sense and children(sense, "genus"):
            del sense["genus"]
    return entry
