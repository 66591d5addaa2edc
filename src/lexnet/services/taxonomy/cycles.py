"""Definitions that run in a circle."""

from collections import defaultdict
from collections.abc import Iterable, Mapping


def circles(starts: Iterable[str], parents: Mapping[str, Iterable[str]]) -> list[list[str]]:
    """The groups of nodes that lead to one another, among `starts` and all above them."""
    nodes = list(dict.fromkeys(starts))
    if not nodes:
        return []
    places = {node: place for place, node in enumerate(nodes)}
    edges = []
    for place, node in enumerate(nodes):
        for parent in parents[node]:
            if parent in parents:
                if parent not in places:
                    places[parent] = len(nodes)
                    nodes.append(parent)
                edges.append((place, places[parent]))
    groups = defaultdict(list)
    for node, group in zip(nodes, strong_components(len(nodes), edges), strict=True):
        groups[group].append(node)
    return sorted(sorted(group) for group in groups.values() if len(group) > 1)


def strong_components(size: int, edges: list[tuple[int, int]]) -> list[int]:
    """For each node, a number that it shares with the nodes that it reaches and is reached from."""
    import numpy as np
    from scipy.sparse import coo_array
    from scipy.sparse.csgraph import connected_components

    starts, ends = np.array(edges, dtype=np.int32).reshape(-1, 2).T
    graph = coo_array((np.ones(len(edges)), (starts, ends)), shape=(size, size))
    labels: list[int] = connected_components(graph, connection="strong")[1].tolist()
    return labels
