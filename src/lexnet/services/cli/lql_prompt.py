"""The LQL prompt, with history and completion from the design."""

import re
from collections.abc import Callable, Iterator

from platformdirs import user_state_path
from prompt_toolkit import PromptSession
from prompt_toolkit.completion import CompleteEvent, Completer, Completion
from prompt_toolkit.document import Document
from prompt_toolkit.history import FileHistory
from prompt_toolkit.key_binding import KeyBindings, KeyPressEvent

from lexnet.ldb.errors import LexnetError
from lexnet.lql2cypher.notation.source import STRING
from lexnet.services.cli.terminal import ProgressDisplay, say
from lexnet.services.lexicon import Lexicon

_GREETING = (
    'LQL, as in entry(.hdw: "car"; ..def: _d). Tab completes, Enter runs a finished query,\n'
    "Alt-Enter goes on in a new line, and Ctrl-D leaves. An empty line ends a drawn tree."
)


class _FromTheDesign(Completer):
    def __init__(self, lexicon: Lexicon, dictionary: str | None) -> None:
        self._lexicon = lexicon
        self._dictionary = dictionary

    def get_completions(self, document: Document, event: CompleteEvent) -> Iterator[Completion]:
        text = document.text_before_cursor
        for found in self._lexicon.lql_complete(text, dictionary=self._dictionary):
            yield Completion(found["text"], found["start"] - len(text), display_meta=found["kind"])


def converse(
    lexicon: Lexicon,
    dictionary: str | None,
    answer: Callable[[str], None],
    display: ProgressDisplay,
) -> None:
    """Answer queries until the user leaves. A mistake or Ctrl-C ends only its own query."""
    if dictionary:
        lexicon.design(dictionary)
    else:
        lexicon.list()
    display.clear()
    session: PromptSession[str] = PromptSession(
        f"{dictionary or 'lql'}> ",
        history=FileHistory(user_state_path("lexnet", ensure_exists=True) / "lql-history"),
        completer=_FromTheDesign(lexicon, dictionary),
        complete_while_typing=False,
        multiline=True,
        key_bindings=_keys(),
    )
    say(_GREETING)
    while True:
        try:
            text = session.prompt()
            if text.strip().lower() in ("exit", "quit"):
                return
            if text.strip():
                answer(text)
        except EOFError:
            return
        except (KeyboardInterrupt, LexnetError) as stop:
            display.clear()
            say(f"error: {stop}" if isinstance(stop, LexnetError) else "Stopped.")


def _keys() -> KeyBindings:
    keys = KeyBindings()

    @keys.add("enter")
    def run_or_go_on(event: KeyPressEvent) -> None:
        if _is_finished(event.current_buffer.text):
            event.current_buffer.validate_and_handle()
        else:
            go_on(event)

    @keys.add("escape", "enter")
    def go_on(event: KeyPressEvent) -> None:
        event.current_buffer.insert_text("\n")

    return keys


def _is_finished(text: str) -> bool:
    if text.endswith("\n"):
        return True
    bare = re.sub(STRING, "", text)
    is_drawn = re.match(r"\s*(\+-|entry[^(.:\n]*(\n|$)|entry +[pid]\.\s*(\n|$))", bare)
    return not is_drawn and bare.count("(") <= bare.count(")")
