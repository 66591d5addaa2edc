"""How many of each entry's and sense's links are returned."""

from collections import Counter

from lexnet.services.linking.survey import Link, Survey


class Tallies:
    """Counts over one direction. Only targets that have an entry could return a link."""

    def __init__(self, survey: Survey) -> None:
        self.one_way: list[Link] = []
        returned: list[Link] = []
        for link in survey.all_links():
            (returned if link.is_returned else self.one_way).append(link)
        unreturned = [link for link in self.one_way if link.target in survey.back_entries]
        pairs = {(link.headword, link.target) for link in unreturned}

        self.returned_of_sense = Counter((link.headword, link.sense.id) for link in returned)
        self.unreturned_of_sense = Counter((link.headword, link.sense.id) for link in unreturned)
        self.returned_of_entry = Counter(h for h, _ in {(k.headword, k.target) for k in returned})
        self.unreturned_of_entry = Counter(headword for headword, _ in pairs)
        self.ignored_by = Counter(target for _, target in pairs)
        """For each target, how many entries name it without being named back."""
