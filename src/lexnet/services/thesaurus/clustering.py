"""Clusters in a network of synonyms or translations, by the Louvain method."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from typing import NamedTuple

import networkx

from lexnet.ldb.errors import InputError
from lexnet.services.service import Row
from lexnet.services.thesaurus.growth import Node

_ASSOCIATIONS_SHOWN = 10


class Network:
    """Nodes, and the links between them without their direction. Stated twice, one counts twice."""

    def __init__(self, nodes: Iterable[Node], links: Iterable[tuple[Node, Node]]) -> None:
        # Numbers in a fixed order make the clusters the same on every run.
        self.nodes = sorted(set(nodes), key=lambda node: node.order)
        numbers = {node: number for number, node in enumerate(self.nodes)}
        self.links = [(one, other) for one, other in links if one in numbers and other in numbers]
        weights = Counter(tuple(sorted((numbers[a], numbers[b]))) for a, b in self.links)
        self._graph = networkx.empty_graph(len(self.nodes))
        self._graph.add_weighted_edges_from((*ends, n) for ends, n in sorted(weights.items()))

    def clusters(self, resolution: float = 1) -> list[list[Node]]:
        """The largest first, each from its most representative node to its least.

        They are the method's first and finest level. Later ones join senses into whole fields.
        """
        if not resolution > 0:
            raise InputError(f"the resolution is {resolution}; give more than 0")
        levels = networkx.community.louvain_partitions(self._graph, resolution=resolution, seed=0)
        parts = sorted(next(levels), key=lambda part: (-len(part), min(part)))
        return [
            [self.nodes[n] for n in sorted(part, key=lambda n: self._rank(n, part))]
            for part in parts
        ]

    def _rank(self, node: int, cluster: set[int]) -> tuple[int, int]:
        """The most representative has the most links inside its cluster and the fewest outside."""
        links = self._graph[node].items()
        return -sum(link["weight"] * (1 if other in cluster else -1) for other, link in links), node


class _Tally(NamedTuple):
    between: dict[int, Counter[int]]
    ends: Counter[int]


def cluster_rows(network: Network, clusters: list[list[Node]]) -> list[Row]:
    """`cluster representative size members associations`, and across languages `translations`."""
    tally = _tally(network, clusters)
    words = [min(cluster, key=lambda node: node.side).word for cluster in clusters]
    is_bilingual = any(node.side for node in network.nodes)
    return [
        {
            "cluster": index + 1,
            "representative": words[index],
            "size": len(cluster),
            "members": [node.name for node in cluster if not node.side],
            **({"translations": [n.name for n in cluster if n.side]} if is_bilingual else {}),
            "associations": [
                {"cluster": other + 1, "representative": words[other], "strength": strength}
                for other, strength in _strongest(tally, index)
            ],
        }
        for index, cluster in enumerate(clusters)
    ]


def _tally(network: Network, clusters: list[list[Node]]) -> _Tally:
    index_of = {node: index for index, cluster in enumerate(clusters) for node in cluster}
    tally = _Tally(defaultdict(Counter), Counter())
    for link in network.links:
        one, other = (index_of[node] for node in link)
        tally.ends.update((one, other))
        if one != other:
            tally.between[one][other] += 1
            tally.between[other][one] += 1
    return tally


def _strongest(tally: _Tally, index: int) -> list[tuple[int, float]]:
    """The links between two clusters, as a share of the geometric mean of their nodes' links."""
    strengths = [
        (other, round(links / (tally.ends[index] * tally.ends[other]) ** 0.5, 3))
        for other, links in tally.between[index].items()
    ]
    return sorted(strengths, key=lambda found: (-found[1], found[0]))[:_ASSOCIATIONS_SHOWN]
