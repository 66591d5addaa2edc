"""Reading a file as `lexnet parse` does, for the tests of the formats."""

from dataclasses import dataclass
from functools import cached_property

from lexnet.ldb.tree import senses
from lexnet.loaders.recognition import open_source
from lexnet.loaders.source import Options
from lexnet.loaders.staging import stage


@dataclass
class Reading:
    entries: dict
    problems: list
    languages: tuple
    about: dict

    @property
    def flaws(self):
        return [(problem.code, problem.place.line) for problem in self.problems]

    @cached_property
    def senses(self):
        return {str(id): sense for entry in self.entries.values() for id, sense in senses(entry)}

    def superhom(self, hdw):
        return self.entries[hdw]["superhom"][0]

    def hom(self, hdw):
        return self.superhom(hdw)["hom"][0]

    def words(self, sense_id, kind="xlat"):
        return [pointer["spel"] for pointer in self.senses[sense_id].get(kind, [])]


def read(path, content=None, format_name=None, **options):
    """Read a file, after writing it if its content is given."""
    if content is not None:
        path.write_bytes(content.encode() if isinstance(content, str) else content)
    with (
        open_source(path, format_name, Options(**options)) as source,
        stage(source, str(path)) as staged,
    ):
        entries = {entry["hdw"]: entry for entry in staged}
        return Reading(entries, staged.problems, (source.lang, source.target_lang), source.about)
