"""Why a target's entry does not name the headword back. The first rule that fits decides."""

from lexnet.services.asymmetries import causes
from lexnet.services.asymmetries.notation import difference, rare_label
from lexnet.services.asymmetries.setting import Finding, Given, Setting, listed
from lexnet.services.linking.choice import is_compatible
from lexnet.services.linking.survey import Link

_RESTRICTIONS = ("of ", "for ")


class NoReturn:
    """A link whose target has an entry that does not name the headword."""

    def __init__(self, link: Link, setting: Setting) -> None:
        self._link = link
        self._setting = setting
        self._headword, self._target = link.headword, link.target
        self._given: Given = setting.given_by(link.target)
        self._form = setting.here.vocabulary.form(link.headword)
        self._references = setting.here.references
        senses = setting.there.survey.entries[link.target]
        self._fitting = [s.id for s in senses if is_compatible(link.sense.pos, s.pos)]
        answers = [answer for answer in link.answers if answer.sense in self._fitting]
        self.closest = max(answers, key=lambda answer: len(answer.shared), default=None)
        """The target's sense that has most words in common with the link's own."""

    def explain(self) -> Finding:
        return (
            self._variant()
            or self._derived_form()
            or self._labelled_rare()
            or self._synonym_elsewhere()
            or self._part_of_phrase()
            or self._specific_word()
            or self._shared_words()
            or self._empty_entry()
            or self._participle_only()
            or self._narrow_headword()
            or self._peripheral_sense()
            or self._missing_sense()
            or self._unexplained()
        )

    @property
    def _meaning(self) -> list[str]:
        """The words of the headword's language that say what the target means."""
        return [self._target] if self._setting.is_thesaurus else self._given.words

    def _found(self, cause: causes.Cause, evidence: str) -> Finding:
        return Finding(cause, evidence, self.closest.sense if self.closest else None)

    def _beside(self, word: str, cause: causes.Cause, evidence: str) -> Finding:
        return Finding(cause, evidence, self._setting.sense_giving(self._target, word))

    def _variant(self) -> Finding | None:
        word = self._given.by_key.get(self._form.key)
        if word is None:
            return None
        evidence = f"“{self._target}” gives it as “{word}”.{difference(word, self._headword)}"
        found = self._beside(word, causes.VARIANT, evidence)
        if word in self._setting.here.survey.entries:
            return found
        return found._replace(respelling=f"Write “{self._headword}” for “{word}” in that entry")

    def _derived_form(self) -> Finding | None:
        if word := self._given.by_base.get(self._headword):
            evidence = f"“{self._target}” gives the derived form “{word}” instead."
            return self._beside(word, causes.DERIVED_FORM, evidence)
        for base in self._form.bases:
            if base in self._given.words:
                evidence = f"“{self._target}” gives the base form “{base}” instead."
                return self._beside(base, causes.DERIVED_FORM, evidence)
        return None

    def _labelled_rare(self) -> Finding | None:
        if label := self._link.sense.labels and rare_label(self._link.sense.labels):
            return self._found(causes.RARE_SENSE, f"This sense is labelled “{label}”.")
        if said := self._references.rarity(self._headword, self._meaning):
            evidence = f"{said.dictionary} labels this use of “{self._headword}” “{said.word}”."
            return self._found(causes.RARE_SENSE, evidence)
        return None

    def _synonym_elsewhere(self) -> Finding | None:
        said = self._references.synonym_among(self._headword, self._meaning)
        if said is None:
            return None
        if self._setting.is_thesaurus:
            evidence = f"In {said.dictionary}, “{self._target}” does give “{self._headword}”."
            return self._found(causes.OVERSIGHT, evidence)
        evidence = (
            f"“{self._target}” gives “{said.word}”, "
            f"a synonym of “{self._headword}” in {said.dictionary}."
        )
        return self._beside(said.word, causes.OVERSIGHT, evidence)

    def _part_of_phrase(self) -> Finding | None:
        """With no part of speech given, “di loro” would pass for a kind of “di”."""
        phrase = self._given.by_head.get(self._headword, "")
        if self._link.sense.pos or " " not in phrase:
            return None
        is_particle = self._setting.here.vocabulary.notation.is_particle(self._headword)
        if not is_particle and self._references.may_be_noun(self._headword):
            return None
        evidence = f"“{self._target}” gives “{self._headword}” only within “{phrase}”."
        return self._found(causes.PHRASE, evidence)

    def _specific_word(self) -> Finding | None:
        if self._link.sense.pos not in ("n", ""):
            return None
        evidence = self._stated_hyponym() or self._compound() or self._restricting_note()
        return self._found(causes.SPECIFIC_WORD, evidence) if evidence else None

    def _stated_hyponym(self) -> str | None:
        said = self._references.kinds_among(self._meaning, self._headword)
        # One narrow word among many general ones says little of the target.
        if not said or 2 * len(said) < len(self._meaning):
            return None
        return f"{self._about(said[0].word)} a kind of “{self._headword}” in {said[0].dictionary}."

    def _compound(self) -> str | None:
        if word := self._given.by_head.get(self._headword):
            return (
                f"“{self._target}” gives “{word}”, which looks like a kind of “{self._headword}”."
            )
        return None

    def _restricting_note(self) -> str | None:
        note = self._link.sense.words[self._target]
        if note and (note.startswith(_RESTRICTIONS) or note in self._given.words):
            return f"“{self._target}” is given only for a special case: “{note}”."
        return None

    def _shared_words(self) -> Finding | None:
        if self.closest is None:
            return None
        also = (
            "as this sense does" if self._setting.is_thesaurus else "like other translations here"
        )
        evidence = f"“{self._target}” gives {listed(self.closest.shared)}, {also}."
        return self._found(causes.OVERSIGHT, evidence + self._others_returning())

    def _empty_entry(self) -> Finding | None:
        if self._given.words:
            return None
        kind = self._setting.here.survey.direction.kind.name
        return self._in_only_sense(f"The entry “{self._target}” gives no {kind} at all.")

    def _participle_only(self) -> Finding | None:
        if form := self._setting.here.vocabulary.participle_used_for(self._headword):
            evidence = f"No entry gives “{self._headword}”; only “{form}” is used."
            return self._found(causes.DERIVED_FORM, evidence)
        return None

    def _narrow_headword(self) -> Finding | None:
        for word in self._meaning:
            if dictionary := self._references.calling_a_kind(self._headword, word):
                evidence = (
                    f"{self._about(word)} more general than “{self._headword}” in {dictionary}."
                )
                return self._found(causes.RARE_SENSE, evidence)
        return None

    def _peripheral_sense(self) -> Finding | None:
        here, sense = self._setting.here, self._link.sense
        first = next(s for s in here.survey.entries[self._headword] if s.pos == sense.pos)
        if self._returned(sense.id) or not self._returned(first.id):
            return None
        evidence = f"No word of this later sense gives “{self._headword}” back, unlike the first’s."
        return self._found(causes.RARE_SENSE, evidence)

    def _missing_sense(self) -> Finding | None:
        if not self._fitting:
            evidence = f"“{self._target}” has no sense as {self._link.sense.pos}."
        elif self._has_words_to_compare():
            evidence = f"“{self._target}” gives {listed(self._given.words)}: nothing in common."
        else:
            return None
        return Finding(causes.MISSING_SENSE, evidence + self._others_returning())

    def _has_words_to_compare(self) -> bool:
        others = [word for word in self._link.sense.words if word != self._target]
        if self._setting.is_thesaurus:
            return bool(others)
        entries = self._setting.there.survey.entries
        given = (sense.words for word in others for sense in entries.get(word, ()))
        return any(word != self._headword for words in given for word in words)

    def _unexplained(self) -> Finding:
        return self._in_only_sense(f"“{self._target}” gives only {listed(self._given.words)}.")

    def _in_only_sense(self, evidence: str) -> Finding:
        place = self._fitting[0] if len(self._fitting) == 1 else None
        return Finding(causes.OVERSIGHT, evidence + self._others_returning(), place)

    def _about(self, word: str) -> str:
        return f"“{word}” is" if word == self._target else f"“{self._target}” gives “{word}”,"

    def _returned(self, sense: str | None) -> int:
        return self._setting.here.tallies.of_sense(self._headword, sense).returned

    def _others_returning(self) -> str:
        returned = self._returned(self._link.sense.id)
        others = len(self._link.sense.words) - 1
        return f" Other words here that link back: {returned} of {others}." if returned else ""
