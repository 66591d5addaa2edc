"""Limits on input, set well above what real dictionaries need. docs/formats.md states them."""

RECORD_CHARACTERS = 10_000_000
"""One line of text, or one XML or Toolbox record."""
XML_DEPTH = 64
"""Levels of elements inside one XML record."""
INCLUSIONS = 100
"""Times that XInclude may name the same file."""
