"""A built lexicon as the database holds it: the standard design, plus attributes of its own."""

from dataclasses import dataclass, field

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.graph import Runner
from lexnet.cypher.statements import statement
from lexnet.cypher.trees import read_all
from lexnet.ldb.errors import InputError
from lexnet.ldb.tree import Tree, text_of
from lexnet.services.builder.entry import Step
from lexnet.services.builder.tables import SYNONYMY, Tables

TABLES = "builder tables"
"""The fact in a dictionary's `about` that holds its relation table and attribute list."""
POINTERS = ("rel", "syn")

PointerKind = tuple[str, str]
"""The name of the node that holds an arc, and its type."""


@dataclass(frozen=True)
class Stored:
    dictionary: Dictionary
    entries: dict[str, Tree] = field(default_factory=dict)

    @classmethod
    def read(cls, runner: Runner, name: str) -> "Stored | None":
        """The lexicon of that name, in any case."""
        rows = runner.read(statement("store/dictionaries"))
        for dictionary in (Dictionary.from_properties(row["dictionary"]) for row in rows):
            if dictionary.name.casefold() == name.casefold():
                _check_built(dictionary)
                return cls(dictionary, {tree["hdw"]: tree for tree in read_all(runner, dictionary)})
        return None

    def tables(self) -> Tables:
        if TABLES not in self.dictionary.about:
            return Tables()
        try:
            return Tables.from_json(self.dictionary.about[TABLES])
        except (ValueError, KeyError, TypeError):
            raise InputError(
                f"the relation table of {self.dictionary.name} is damaged; load the lexicon again "
                "from an export whose first line is as lexnet wrote it"
            ) from None

    def steps(self) -> dict[PointerKind, Step]:
        """The pointers that are arcs. The builder leaves any others as they are."""
        tables = self.tables()
        return {pointer_kind(tables, step): step for step in tables.steps(with_forms=True)}


def pointer_kind(tables: Tables, step: Step) -> PointerKind:
    if step.relation == SYNONYMY:
        return "syn", ""
    return "rel", tables.relation(step).stored_type(step.forward)


def kind_of(name: str, pointer: Tree) -> PointerKind:
    return name, text_of(pointer, "type")


def _check_built(dictionary: Dictionary) -> None:
    if TABLES not in dictionary.about:
        raise InputError(
            f"{dictionary.name} is a dictionary that the builder did not make; choose another "
            f"name, and take words from it there with FETCH word FROM {dictionary.name}"
        )
