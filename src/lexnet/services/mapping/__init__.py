"""Which senses of a word in one dictionary are which in another of the same language."""
