"""The builder's shell: prompts with history, completion and a line of help."""

from collections.abc import Callable, Iterator

from platformdirs import user_state_path
from prompt_toolkit import PromptSession
from prompt_toolkit.completion import CompleteEvent, Completer, Completion
from prompt_toolkit.document import Document
from prompt_toolkit.history import FileHistory

from lexnet.ldb.errors import LexnetError
from lexnet.ldb.spelling import clean
from lexnet.services.builder.commands.sittings import summary
from lexnet.services.builder.completion import Offer, complete_item, complete_line
from lexnet.services.builder.desk import Desk
from lexnet.services.builder.questions import Question
from lexnet.services.builder.sitting import perform
from lexnet.services.cli.builder_view import print_reply, wrapped
from lexnet.services.cli.terminal import ProgressDisplay, say

_COMMAND_HINT = "HELP  ADDENTRY word  SHOW word  LIST  UNDO  QUIT (saves)   Tab completes"
_FORM_HINT = "Enter: next   full stop: finish   Tab: choices   Ctrl-U: clear   Ctrl-C: cancel"
_FINISH = "."


class _Offers(Completer):
    def __init__(self, offers: Callable[[str], list[Offer]]) -> None:
        self._offers = offers

    def get_completions(self, document: Document, event: CompleteEvent) -> Iterator[Completion]:
        for offer in self._offers(document.text_before_cursor):
            yield Completion(offer.text, -offer.replaces, display_meta=offer.note)


class Shell:
    def __init__(self, desk: Desk, display: ProgressDisplay) -> None:
        self._desk, self._display = desk, display
        self._commands: PromptSession[str] = PromptSession(
            history=FileHistory(user_state_path("lexnet", ensure_exists=True) / "builder-history"),
            completer=_Offers(lambda typed: complete_line(desk, typed)),
            complete_while_typing=False,
            bottom_toolbar=_COMMAND_HINT,
        )
        self._answers: PromptSession[str] = PromptSession(complete_while_typing=False)

    def converse(self) -> None:
        """A mistake or Ctrl-C ends only its own command."""
        self._display.clear()
        is_empty = self._desk.is_new and not self._desk.changed
        say(f"{self._desk.name} is a new lexicon." if is_empty else summary(self._desk))
        say("ADDENTRY and a word makes an entry. HELP lists the commands, and QUIT saves.")
        while True:
            try:
                if (line := self._next_line()) and self._perform(line) == "QUIT":
                    return
            except (KeyboardInterrupt, LexnetError) as stop:
                self._display.clear()
                say(wrapped(f"error: {stop}") if isinstance(stop, LexnetError) else "Cancelled.")

    def _next_line(self) -> str:
        unsaved = "*" if self._desk.changed else ""
        try:
            return clean(self._commands.prompt(f"{self._desk.name}{unsaved}> "))
        except EOFError:
            return "QUIT --discard" if unsaved and self._wants_to_discard() else "QUIT"

    def _wants_to_discard(self) -> bool:
        try:
            answer = PromptSession[str]().prompt("Save your changes? [Y/n] ")
        except EOFError:
            return False
        return answer.strip().lower() in ("n", "no")

    def _perform(self, line: str) -> str:
        self._display.clear()
        reply = perform(self._desk, line, ask=self._ask)
        self._display.clear()
        print_reply(reply)
        return str(reply["command"])

    def _ask(self, question: Question, remark: str) -> str | None:
        if remark:
            say(wrapped(remark, 2))
        try:
            answer = self._answers.prompt(
                f"  {question.prompt or question.field}: ",
                default=question.current,
                completer=_Offers(lambda typed: complete_item(question.choices, typed)),
                bottom_toolbar=wrapped(f"{question.hint}\n{_FORM_HINT}"),
            )
        except EOFError:
            return None
        # A definition may well be given a full stop; a list of words never is.
        is_appended = answer == question.current + _FINISH and question.field != "definition"
        return None if is_appended or answer.strip() == _FINISH else answer
