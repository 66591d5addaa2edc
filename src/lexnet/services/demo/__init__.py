"""The tour that a newcomer takes first, and the small dictionaries that it can fall back on."""
