"""An entry's attributes as people write them: `collective, -human, severity=3`."""

import logging
from collections.abc import Mapping
from dataclasses import replace

from lexnet.ldb.errors import InputError
from lexnet.services.builder.names import is_printable, join_list, split_list
from lexnet.services.builder.network import Network
from lexnet.services.builder.tables import BINARY, NO, SCALAR, YES, Attribute

_log = logging.getLogger(__name__)


def read_attributes(network: Network, text: str) -> dict[str, str]:
    """The values by name. An attribute that the list lacks is added to it."""
    given = dict(map(_name_and_value, split_list(text)))
    known = network.tables.attributes
    new = {name: likely_attribute(name, given[name]) for name in given if name not in known}
    values = {name: (new.get(name) or known[name]).value(value) for name, value in given.items()}
    for attribute in new.values():
        put_attribute(network, attribute)
    if new:
        _log.info("New in the attribute list: %s.", ", ".join(new))
    return values


def attributes_text(attributes: Mapping[str, str]) -> str:
    return join_list(
        {YES: name, NO: f"-{name}"}.get(value, f"{name}={value}")
        for name, value in attributes.items()
    )


def likely_attribute(name: str, value: str) -> Attribute:
    return Attribute(name, BINARY if value.lower() in (YES, NO) else SCALAR)


def put_attribute(network: Network, attribute: Attribute) -> None:
    attributes = {**network.tables.attributes, attribute.name: attribute}
    network.tables = replace(network.tables, attributes=attributes)


def check_attribute_name(name: str) -> None:
    if not (name[:1].isalnum() and is_printable(name)) or set(name) & set("=,"):
        raise InputError(f"{name!r} cannot name an attribute; use a word such as human")


def _name_and_value(item: str) -> tuple[str, str]:
    name, equals, value = map(str.strip, item.partition("="))
    if not equals:
        name, value = item.lstrip("+-− "), NO if item[0] in "-−" else YES
    check_attribute_name(name)
    return name, value
