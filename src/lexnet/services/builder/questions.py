"""Forms to fill in: by a person, prompt after prompt, or by a script that names the fields."""

from collections.abc import Callable, Collection, Iterator, Sequence
from typing import NamedTuple, Protocol

from lexnet.ldb.errors import InputError, LexnetError
from lexnet.ldb.spelling import clean
from lexnet.services.builder.names import suggestion
from lexnet.services.builder.network import Network
from lexnet.services.builder.script import Answer, located

MAX_ANSWER_LENGTH = 100_000


class Question(NamedTuple):
    field: str
    """Its name in a script."""
    current: str
    apply: Callable[[str], object]
    hint: str
    choices: Collection[str] = ()
    prompt: str = ""
    """What a person is asked, if that is not the field's name."""


class Form(Protocol):
    def title(self) -> str:
        """What a person is told before the first prompt."""

    def questions(self) -> Iterator[Question]:
        """In the order of asking. Later ones depend on the answers to earlier ones."""

    def question(self, field: str) -> Question: ...


Ask = Callable[[Question, str], str | None]
"""Asks a person, after any remark on the form or the last answer. None leaves the rest as it is."""


def interview(network: Network, form: Form, ask: Ask) -> None:
    for number, question in enumerate(form.questions()):
        if not _put(network, question, "" if number else form.title(), ask):
            return


def fill_in(form: Form, answers: Sequence[Answer]) -> None:
    # The class decides which other fields there are.
    for answer in sorted(answers, key=lambda answer: answer.field.lower() != "class"):
        with located(answer.place):
            _apply(form.question(answer.field), answer.text)


def named(form: Form, field: str) -> Question:
    questions = {question.field: question for question in form.questions()}
    if question := questions.get(field) or questions.get(field.lower()):
        return question
    remedy = suggestion(field, questions, f"the fields here are {', '.join(questions)}")
    raise InputError(f"there is no field {field}; {remedy}")


def _put(network: Network, question: Question, remark: str, ask: Ask) -> bool:
    """Ask until an answer is accepted. False if the person wants no more questions."""
    while (text := ask(question, remark)) is not None:
        try:
            with network.all_or_nothing():
                _apply(question, text)
            return True
        except LexnetError as error:
            question, remark = question._replace(current=text), f"error: {error.message}"
    return False


def _apply(question: Question, text: str) -> None:
    if len(text) > MAX_ANSWER_LENGTH:
        raise InputError(f"an answer may have up to {MAX_ANSWER_LENGTH:,} characters")
    question.apply(clean(text))
