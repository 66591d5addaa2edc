"""WordNet's hypernyms as the answer key for genus senses, and the fitting of weights to it."""

import zlib
from collections.abc import Container, Iterable

import numpy as np
from scipy.optimize import minimize

from lexnet.services.taxonomy.choice.questions import Questions
from lexnet.services.taxonomy.choice.ranking import is_verb
from lexnet.services.taxonomy.choice.signals import signals
from lexnet.services.taxonomy.senses import paged

FOLDS = 5

_RESTRAINT = 0.01
# A term's questions together weigh their number to this power, so "genus" does not drown the rest.
_DAMPING = 0.6


class Key:
    """Which senses stand above which. Synonyms share their hypernyms, so it holds synsets."""

    def __init__(self, links: Iterable[tuple[str, Iterable[str]]]) -> None:
        self._parents = {sense: frozenset(above) for sense, above in links}
        self._ancestors = {}

    @classmethod
    def of(cls, store, dictionary) -> "Key":
        return cls(
            (sense, [target for target, method, *_ in links if method == "source"])
            for sense, _, links in paged(store, dictionary, "taxonomy/links")
        )

    def ancestors(self, sense: str) -> frozenset[str]:
        parents = self._parents.get(sense, frozenset())
        if parents not in self._ancestors:
            # WordNet has a cycle among its verbs.
            self._ancestors[parents] = parents
            self._ancestors[parents] = parents.union(*map(self.ancestors, parents))
        return self._ancestors[parents]

    def below(self, root: str) -> set[str]:
        return {sense for sense in self._parents if root in self.ancestors(sense)}


class Cases:
    """The polysemous genus terms of which some sense is a true ancestor, with their signals."""

    def __init__(self, glosses, key: Key, unfitted: Container[str]) -> None:
        self.questions = q = Questions(glosses)
        measured = {name: np.float32(v) for name, v in signals(q) if name not in unfitted}
        self.names = sorted(measured)
        self.signals = np.column_stack([measured[name] for name in self.names])
        askers = dict(q.asked[:, ::-1].tolist())
        above = [key.ancestors(q.glosses[askers[n]].sense) for n in range(len(q.term))]
        offered = [q.glosses[index].sense for index in q.candidates]
        pairs = zip(q.question.tolist(), q.candidate.tolist(), strict=True)
        self.right = np.array([offered[candidate] in above[n] for n, candidate in pairs])
        self.counted = (np.add.reduceat(self.right, q.starts) > 0) & (q.sizes > 1)
        self.verb = is_verb(q)
        self.fold = np.array([zlib.crc32(word.encode()) % FOLDS for word, _ in q.words])[q.term]

    def fit(self, among: np.ndarray) -> np.ndarray:
        """The weights under which these questions' right candidates are likeliest."""
        q, among = self.questions, among & self.counted
        sizes, right = q.sizes[among], self.right[among[q.question]]
        starts = np.cumsum(sizes) - sizes
        shares = np.bincount(q.term[among])[q.term[among]] ** (_DAMPING - 1)
        shares /= shares.sum()

        def summed(values):
            return np.repeat(np.add.reduceat(values, starts), sizes, axis=0)

        centred = self.signals[among[q.question]]
        centred = centred - summed(centred) / np.float32(np.repeat(sizes, sizes))[:, None]
        spread = centred.std(0) + 1e-6
        centred /= spread

        def loss(weights):
            odds = np.exp(np.float64(centred @ np.float32(weights)))
            of_all, of_right = summed(odds), summed(odds * right)
            slope = np.repeat(shares, sizes) * odds * (1 / of_all - right / of_right)
            misfit = shares @ np.log(of_all / of_right)[starts] + _RESTRAINT * weights @ weights
            return misfit, np.float32(slope) @ centred + 2 * _RESTRAINT * weights

        return minimize(loss, np.zeros(len(spread)), jac=True, method="L-BFGS-B").x / spread

    def held_out_scores(self) -> np.ndarray:
        """Each pair's score under weights that were fitted without its genus word."""
        scores = np.zeros(len(self.signals))
        for kind in (self.verb, ~self.verb):
            for fold in range(FOLDS):
                pairs = (kind & (self.fold == fold))[self.questions.question]
                scores[pairs] = self.signals[pairs] @ self.fit(kind & (self.fold != fold))
        return scores

    def accuracy(self, scores: np.ndarray, verbs: bool) -> float:
        """The share of right choices, each sense of each headword counting once."""
        asked = self.questions.asked[:, 1]
        asked = asked[(self.counted & (self.verb == verbs))[asked]]
        return float(self.right[self.questions.best(scores)][asked].mean())
