"""What the signals are read from: the dictionary's meanings as matrices."""

import numpy as np
from scipy.sparse import csr_array

from lexnet.services.taxonomy.choice.questions import Array, Questions
from lexnet.services.taxonomy.choice.space import Space, Sparse, Stems, without

_USES_OF_A_COMMON_TERM = 15
_LONGEST_READ = 600


class Evidence:
    def __init__(self, questions: Questions) -> None:
        self.questions = q = questions
        # By word: how many questions it is the term of.
        self.uses = np.bincount(q.term, minlength=len(q.words))

        # By candidate.
        self.offered = [q.glosses[index] for index in q.candidates]
        self.meaning = q.meaning_of[q.candidates]
        self.word = q.word_of[q.candidates]

        # By pair: the meaning that asks, and from 0 to 1 how common its term is.
        self.asking = q.meaning[q.question]
        uses = self.uses[self.word]
        self.common = (uses / (uses + _USES_OF_A_COMMON_TERM)).astype(np.float32)[q.candidate]

        # By meaning: one of its glosses, its headwords and its genus terms.
        self.glosses = [q.glosses[first] for first in np.unique(q.meaning_of, return_index=True)[1]]
        self.headwords = incidence(q.meaning_of, q.word_of, (len(self.glosses), len(q.words)))
        self.terms = incidence(q.meaning, q.term, self.headwords.shape)

        # Bags of stems: by word, then by meaning.
        self.stems = Stems(
            {
                "definitions": (gloss.definition[:_LONGEST_READ] for gloss in self.glosses),
                "words": (spelling for spelling, _ in q.words),
            }
        )
        self.spellings = self.stems.bags["words"]
        self.definitions = self.stems.bags["definitions"]
        self.names = (self.headwords @ self.spellings).sign()
        self.entries = (self.definitions + self.names).sign()
        self.space = Space(self.entries, self.names)

    def other_words(self, words: Sparse) -> Sparse:
        """By candidate: its meaning's words, less its own."""
        shape = (len(self.word), words.shape[1])
        return without(words[self.meaning], incidence(np.arange(shape[0]), self.word, shape))

    def asked_stems(self, bags: Sparse) -> Sparse:
        """By question: its meaning's stems, less the term's."""
        return without(bags[self.questions.meaning], self.spellings[self.questions.term])

    def offered_stems(self, bags: Sparse) -> Sparse:
        """By candidate: its meaning's stems, less the term's, which all its rivals have too."""
        return without(bags[self.meaning], self.spellings[self.word])

    def among_siblings(self, of_pairs: Array) -> Array:
        """By pair: the candidate's mean over all the definitions that use its term."""
        candidate = self.questions.candidate
        means: Array = np.bincount(candidate, of_pairs) / np.bincount(candidate)
        return means.astype(np.float32)[candidate]


def incidence(rows: Array, columns: Array, shape: tuple[int, int]) -> Sparse:
    return csr_array((np.ones(len(rows), np.float32), (rows, columns)), shape=shape).sign()
