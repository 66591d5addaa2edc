"""An edge from a sense to the sense that it means."""

from typing import Any, NamedTuple

SENSE_LINK_TYPES = ("TRANSLATES_TO", "SAME_AS", "IS_A", "RELATES_TO", "MAPS_TO")


class SenseLink(NamedTuple):
    type: str
    dictionary: str
    sense: str
    target_dictionary: str
    target: str
    properties: dict[str, Any]
