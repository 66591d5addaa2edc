"""The database as a whole: running it, backing it up and restoring it."""
