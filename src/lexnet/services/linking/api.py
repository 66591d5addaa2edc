"""The lexicon's methods for links between senses."""

from lexnet.ldb.errors import InputError
from lexnet.services.service import Row, Service, steady


class LinkingApi(Service):
    def link(self, dictionary: str, back: str | None = None, *, using: str | None = None) -> Row:
        """Find the senses that a dictionary's genus terms and synonyms mean; or with `back`, those
        that its translations mean there, in both directions.

        Gives `terms linked unlinked`, and under `genus`, `synonym` or `translation` the same with
        `methods`. `using` names a dictionary whose hypernyms help with genus terms.
        """
        from lexnet.services.linking.linking import link_across, link_within

        own = self._store.dictionary(dictionary)
        other = own if back is None else self._store.dictionary(back)
        if other.name == own.name:
            helper = None if using is None else self._store.dictionary(using)
            return link_within(self._store, own, helper, self._progress)
        if using is not None:
            raise InputError("--using helps with genus terms; give it with one dictionary alone")
        return link_across(self._store, own, other, self._progress)

    @steady
    def links(self, dictionary: str, *, kind: str | None = None) -> list[Row]:
        """What `link` found: `sense word target method score kind`, of one kind or of all.

        `target` is a sense id, or None where none was chosen.
        """
        from lexnet.services.linking.linking import links_of

        return links_of(self._store, self._store.dictionary(dictionary), kind)
