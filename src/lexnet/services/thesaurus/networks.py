"""The network of a sprout or of a whole dictionary, and its matrix."""

from collections.abc import Sequence

from lexnet.ldb.errors import InputError
from lexnet.services.service import Row
from lexnet.services.taxonomy.senses import Senses, word_of
from lexnet.services.thesaurus.clustering import Network
from lexnet.services.thesaurus.growth import Node, Route
from lexnet.services.thesaurus.meanings import headwords
from lexnet.services.thesaurus.sprouting import CrossSprout

MOST_LINES = 1000
"""Rows or columns of a matrix."""


def sprouted_network(route: Route, roots: Sequence[str], depth: int | None) -> Network:
    sprout = CrossSprout(route, roots)
    grown = [edge for level in sprout.levels(depth) for edge in level]
    nodes = [edge.target for edge in grown]
    return Network(nodes, {(edge.source, edge.target) for edge in sprout.route.edges(nodes)})


def whole_network(route: Route) -> Network:
    """All that is linked to anything. By sense, words whose sense is unknown are left out."""
    starts = [node for side in range(len(route.directions)) for node in _all_nodes(route, side)]
    links = {(e.source, e.target) for e in route.edges(starts) if route.by_word or e.target.sense}
    return Network((node for link in links for node in link), links)


def matrix(network: Network, resolution: float, *, square: bool) -> Row:
    """`rows columns cells row_clusters column_clusters square`, in cluster order."""
    _check_size(network)
    clusters = enumerate(network.clusters(resolution), 1)
    numbers = {node: number for number, cluster in clusters for node in cluster}
    columns = [node for node in numbers if not node.side]
    rows = columns if square else [node for node in numbers if node.side]
    linked = {*network.links, *((other, one) for one, other in network.links)}
    return {
        "rows": [node.name for node in rows],
        "columns": [node.name for node in columns],
        "cells": [[int((row, column) in linked) for column in columns] for row in rows],
        "row_clusters": [numbers[node] for node in rows],
        "column_clusters": [numbers[node] for node in columns],
        "square": square,
    }


def _check_size(network: Network) -> None:
    lines = max(sum(node.side == side for node in network.nodes) for side in (0, 1))
    if lines > MOST_LINES:
        raise InputError(
            f"the matrix would have {lines:,} rows or columns, and {MOST_LINES:,} is the limit; "
            "give a smaller --depth, or use `lexnet clusters`"
        )


def _all_nodes(route: Route, side: int) -> list[Node]:
    dictionary = route.directions[side].dictionary
    if route.by_word:
        return [Node(word, side=side) for word in headwords(route.store, dictionary)]
    senses = Senses(route.store, dictionary).read("backup/sense_ids")
    return [Node(word_of(sense), sense, side) for sense in senses]
