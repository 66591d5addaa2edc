"""How many of each entry's and sense's links are returned."""

from collections import Counter, defaultdict
from functools import cached_property
from typing import NamedTuple

from lexnet.services.linking.survey import Link, Survey


class Returns(NamedTuple):
    """Only targets that have an entry could return a link, so the others are in neither count."""

    returned: int
    unreturned: int


class Tallies:
    """Counts over one direction."""

    def __init__(self, survey: Survey) -> None:
        self._survey = survey
        self.one_way: list[Link] = []
        self.returned_of_entry: Counter[str] = Counter()
        self.unreturned_of_entry: Counter[str] = Counter()
        self.ignored_by: Counter[str] = Counter()
        """For each target, how many entries name it without being named back."""
        self._of_senses: dict[tuple[str, str | None], Returns] = {}
        for headword, links in survey.links.items():
            self._count(headword, links)

    def of_sense(self, headword: str, sense: str | None) -> Returns:
        """Known for the entries that have an unreturned link."""
        return self._of_senses.get((headword, sense), Returns(0, 0))

    def naming(self, word: str) -> set[str]:
        """The headwords whose entries give a word."""
        return self._naming.get(word, set())

    @cached_property
    def _naming(self) -> dict[str, set[str]]:
        found = defaultdict(set)
        for link in self._survey.all_links():
            found[link.target].add(link.headword)
        return found

    def _count(self, headword: str, links: tuple[Link, ...]) -> None:
        returned: list[Link] = []
        one_way: list[Link] = []
        for link in links:
            (returned if link.is_returned else one_way).append(link)
        self.one_way += one_way
        if returned:
            self.returned_of_entry[headword] = len({link.target for link in returned})
        if unreturned := [link for link in one_way if link.target in self._survey.back_entries]:
            targets = {link.target for link in unreturned}
            self.unreturned_of_entry[headword] = len(targets)
            self.ignored_by.update(targets)
            back, lost = (Counter([k.sense.id for k in own]) for own in (returned, unreturned))
            for sense in back.keys() | lost.keys():
                self._of_senses[headword, sense] = Returns(back[sense], lost[sense])
