"""The rows as the OpenAPI description states them. They may have more keys than these."""

from pydantic import BaseModel, ConfigDict, Field


class _Row(BaseModel):
    model_config = ConfigDict(extra="allow")


class Frame(_Row):
    word: str
    pos: str | None
    target: str | None
    source_slots: list[str]
    target_slots: list[str]
    obligatory: list[str]
    cases: dict[str, str] = Field(description="The case that each target preposition governs.")
    tests: list[str]
    sef: str | None = Field(description="The word's conflated entry.")


class Link(_Row):
    start: str = Field(alias="from")
    to: str
    kind: str
    dictionary: str | None


class Chain(_Row):
    score: float
    chain: list[Link]


class Selection(Chain):
    target: str = Field(description="The verb alone.")
    phrase: str = Field(description="The verb with the fixed words that go with it.")
    default: bool = Field(description="No test chose it, so its chain is empty.")


class Entry(_Row):
    dictionary: str
    hdw: str


class Branch(_Row):
    word: str
    sense: str | None
    parent: str | None
    depth: int


class Asymmetry(_Row):
    dictionary: str
    headword: str
    sense: str | None
    target: str
    status: str
    cause: str
