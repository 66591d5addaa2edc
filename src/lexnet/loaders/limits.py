"""Limits on input, set well above what real dictionaries need. docs/formats.md states them."""

RECORD_CHARACTERS = 10_000_000
"""One line of text, or one XML or Toolbox record."""
RECORD_FIELDS = 20_000
"""Fields in one Toolbox record."""
XML_DEPTH = 64
"""Levels of elements inside one XML record."""
INCLUSIONS = 100
"""Times that XInclude may name the same file."""
UNPACKED_BYTES = 16 * 10**9
UNPACKED_RATIO = 200
"""Times its own size that a packed file may grow to, once past `UNPACKED_FREELY` bytes."""
UNPACKED_FREELY = 100 * 10**6
ARCHIVE_MEMBERS = 10_000
ARCHIVE_DEPTH = 4
"""Layers of packing. A .tar.gz has two."""


def unpacked_bytes(packed_bytes: int) -> int:
    """The most that a packed file of this size may hold."""
    return min(UNPACKED_BYTES, max(UNPACKED_FREELY, UNPACKED_RATIO * packed_bytes))
