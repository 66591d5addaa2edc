"""Which sense of its genus term each definition means."""

from collections import defaultdict
from typing import NamedTuple

from lexnet.ldb.progress import Progress
from lexnet.services.taxonomy.glosses import Gloss


class Choice(NamedTuple):
    """A link between two glosses, given by their positions."""

    sense: int
    target: int
    method: str
    score: float


def choose_senses(glosses: list[Gloss], progress: Progress) -> list[Choice]:
    senses = defaultdict(list)
    for index, gloss in enumerate(glosses):
        senses[gloss.word, gloss.pos].append(index)
    choices = []
    for index, gloss in enumerate(glosses):
        for term in gloss.genus:
            if found := [other for other in senses[term.word, gloss.pos] if other != index]:
                method = "monosemy" if len(found) == 1 else "order"
                choices.append(Choice(index, found[0], method, 1 / len(found)))
    return choices
