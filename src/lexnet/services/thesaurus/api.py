"""The lexicon's methods for matrices and clusters."""

from __future__ import annotations

from typing import TYPE_CHECKING

from lexnet.ldb.errors import InputError
from lexnet.services.bilingual.api import BilingualApi
from lexnet.services.service import Row, steady

if TYPE_CHECKING:
    from lexnet.services.thesaurus.growth import Route


class ThesaurusApi(BilingualApi):
    @steady
    def matrix(
        self,
        *roots: str,
        dictionary: str | None = None,
        back: str | None = None,
        through: str | None = None,
        pos: str | None = None,
        words: bool = False,
        depth: int = 2,
        resolution: float = 1,
    ) -> Row:
        """A sprout's links as 1 and 0: `rows columns cells row_clusters column_clusters square`.

        It is square for a thesaurus. With `back`, its rows are the translations of its columns;
        with `through` as well, those that `transfer` keeps.
        """
        from lexnet.services.bilingual.transfer import transfer_network
        from lexnet.services.thesaurus.networks import matrix, sprouted_network

        if through is None:
            network = sprouted_network(self._route(dictionary, back, pos, words), roots, depth)
        elif back is None or words:
            raise InputError("the matrix of a transfer needs --back, and does not take --words")
        else:
            rows = self.transfer(
                *roots, dictionary=dictionary, through=through, back=back, pos=pos, depth=depth
            )
            network = transfer_network(rows)
        return matrix(network, resolution, square=back is None)

    @steady
    def clusters(
        self,
        *roots: str,
        dictionary: str | None = None,
        back: str | None = None,
        pos: str | None = None,
        words: bool = False,
        depth: int = 2,
        resolution: float = 1,
    ) -> list[Row]:
        """The clusters of a sprout, or with no roots of the whole dictionary, the largest first.

        Gives `cluster representative size members associations`, and with `back` `translations`.
        A higher `resolution` makes smaller clusters.
        """
        from lexnet.services.thesaurus.clustering import cluster_rows
        from lexnet.services.thesaurus.networks import sprouted_network, whole_network

        route = self._route(dictionary, back, pos, words)
        network = sprouted_network(route, roots, depth) if roots else whole_network(route)
        self._progress("Clustering", 0, None)
        return cluster_rows(network, network.clusters(resolution))

    def _route(
        self, dictionary: str | None, back: str | None, pos: str | None, words: bool
    ) -> Route:
        from lexnet.services.thesaurus.routes import route_by

        by = "synonym" if back is None else "translation"
        return route_by(by, self._store, self._progress, dictionary, back, pos=pos, words=words)
