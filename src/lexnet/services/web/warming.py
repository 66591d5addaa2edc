"""Some questions asked at the start, so that no client waits for planning or for grammars."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial

from lexnet.ldb.errors import DatabaseError, LexnetError
from lexnet.services.lexicon import Lexicon

# Neo4j plans a statement anew for lists of one item, of up to ten, and of up to a hundred.
_LIST_SIZES = (1, 10, 100)


@contextmanager
def warming(lexicon: Lexicon) -> Iterator[None]:
    """They are asked in the background. Leaving waits only for the one that is under way."""
    is_over = threading.Event()
    thread = threading.Thread(target=_ask, args=(lexicon, is_over), daemon=True)
    thread.start()
    try:
        yield
    finally:
        is_over.set()
        thread.join()


def _ask(lexicon: Lexicon, is_over: threading.Event) -> None:
    with suppress(DatabaseError):
        for question in questions(lexicon):
            if is_over.is_set():
                return
            with suppress(LexnetError):
                question()


def questions(lexicon: Lexicon) -> Iterator[Callable[[], object]]:
    """A statement is planned whether or not the dictionary has these words."""
    from lexnet.services.frames.chains import Reach, find_chains

    bilingual = [each for each in lexicon.list() if each["target_lang"]]
    for each in bilingual:
        for words in (["give"], ["eats", "consists"], _unknown_words(_LIST_SIZES[-1])):
            yield partial(lexicon.frames, words, dictionary=each["name"])
    for size in _LIST_SIZES if bilingual else ():
        # With no chain to find, every way of joining two nouns is tried.
        nouns = ["noun", "Noun"], _unknown_words(size)
        yield partial(find_chains, lexicon._store.graph, "en", *nouns, Reach())


def _unknown_words(count: int) -> list[str]:
    return [f"word {number}" for number in range(count)]
