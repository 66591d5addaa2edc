"""From the user's verb or sentence to the transfers among which a target is selected."""

from lexnet.cypher.store import Store
from lexnet.english.words import word_set
from lexnet.ldb.errors import LexnetError, NotFoundError
from lexnet.services.dictionaries.look_up import unknown_word
from lexnet.services.frames.chains import Reach
from lexnet.services.frames.gathering import Material, cleaned, look_up
from lexnet.services.frames.nouns import Noun
from lexnet.services.frames.selection import Clause, select
from lexnet.services.frames.sentences import Predication
from lexnet.services.frames.transfers import FRAME, Transfer
from lexnet.services.service import Row

_PREPOSITIONS = word_set("about against at for from in into of on over to upon with")


def choose(
    store: Store, dictionary: str | None, said: Predication, area: str | None, reach: Reach
) -> list[Row]:
    candidates = _candidates(said)
    material = look_up(store, list(candidates), dictionary)
    for verb, prep in candidates.items():
        if transfers := _verb_transfers(material, verb):
            given = {"subject": said.subject, "object": said.object}
            lang = material.dictionary.lang
            nouns = {role: Noun(cleaned([noun])[0], lang) for role, noun in given.items() if noun}
            rows = select(store.graph, transfers, Clause(nouns, prep, area), reach)
            return [{"verb": transfers[0].word, **given, **row} for row in rows]
    raise no_frames(store, material, cleaned([said.verb])[0], "verb translation")


def no_frames(store: Store, material: Material, word: str, what: str) -> LexnetError:
    if any(material.readings([word])):
        return NotFoundError(
            f"{material.dictionary.name} has no {what} for {word!r}; "
            "`lexnet show` prints its entry, and --in names another dictionary"
        )
    return unknown_word(store, word, [material.dictionary])


def _candidates(said: Predication) -> dict[str, str | None]:
    """The headwords to try, with their prepositions: `rely on` is `rely` and `on`."""
    (verb,) = cleaned([said.verb])
    candidates = {f"{verb} {said.particle}": said.prep} if said.particle else {}
    candidates[verb] = said.prep
    rest, _, last = verb.rpartition(" ")
    if rest == "to":
        candidates[last] = said.prep
    elif rest and last in _PREPOSITIONS:
        candidates[rest] = last
    return candidates


def _verb_transfers(material: Material, verb: str) -> list[Transfer]:
    """Those of the first reading that has any: `found` is itself before it is `find`."""
    for lemma, pos in material.readings([verb]):
        transfers = material.transfers(lemma) if pos in (None, "v") else []
        own = [t for t in transfers if t.status == FRAME and t.word == lemma]
        if verbs := [t for t in own if t.pos == "v"] or [t for t in own if not t.pos]:
            return verbs
    return []
