"""From the user's verb or sentence to the transfers among which a target is selected."""

from lexnet.cypher.store import Store
from lexnet.ldb.errors import LexnetError, NotFoundError
from lexnet.services.dictionaries.look_up import unknown_word
from lexnet.services.frames.chains import Reach
from lexnet.services.frames.gathering import Material, cleaned, look_up
from lexnet.services.frames.nouns import Noun
from lexnet.services.frames.patterns import grammar
from lexnet.services.frames.selection import Clause, select
from lexnet.services.frames.sentences import Predication
from lexnet.services.frames.transfers import FRAME, Transfer
from lexnet.services.service import Row


def choose(
    store: Store, dictionary: str | None, said: Predication, area: str | None, reach: Reach
) -> list[Row]:
    verb = cleaned([said.verb])[0].removeprefix("to ")
    phrase = f"{verb} {said.particle or said.prep or ''}".strip()
    base, _, last = phrase.rpartition(" ")
    material = look_up(store, [phrase, verb, base], dictionary)
    # `come over` is a phrasal verb, and also `come` with a preposition.
    transfers = _verb_transfers(material, phrase) + _taking(last, _verb_transfers(material, base))
    transfers = transfers or _verb_transfers(material, verb)
    if not transfers:
        raise no_frames(store, material, verb, "verb translation")
    given = {"subject": said.subject, "object": said.object}
    lang = material.dictionary.lang
    nouns = {role: Noun(cleaned([noun])[0], lang) for role, noun in given.items() if noun}
    prep = next((word for word in (said.prep, last) if _taking(word, transfers)), None)
    rows = select(store.graph, transfers, Clause(nouns, prep, area), reach)
    target = grammar(material.dictionary.target_lang or "mul")
    asked = {"verb": transfers[0].word, **given}
    return [{**asked, "target": target.divide(row["phrase"])[1], **row} for row in rows]


def no_frames(store: Store, material: Material, word: str, what: str) -> LexnetError:
    if any(material.readings([word])):
        return NotFoundError(
            f"{material.dictionary.name} has no {what} for {word!r}; "
            "`lexnet show` prints its entry, and --in names another dictionary"
        )
    return unknown_word(store, word, [material.dictionary])


def _taking(prep: str | None, transfers: list[Transfer]) -> list[Transfer]:
    return [t for t in transfers if any(prep in slot.preps for slot in t.source_slots)]


def _verb_transfers(material: Material, verb: str) -> list[Transfer]:
    """Those of the first reading that has any: `found` is itself before it is `find`."""
    for lemma, pos in material.readings([verb]):
        transfers = material.transfers(lemma) if pos in (None, "v") else []
        own = [t for t in transfers if t.status == FRAME and t.word == lemma]
        if verbs := [t for t in own if t.pos == "v"] or [t for t in own if not t.pos]:
            return verbs
    return []
