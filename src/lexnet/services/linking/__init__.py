"""Which sense each synonym, translation or genus term means."""
