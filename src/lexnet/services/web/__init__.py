"""The HTTP service and the workbench: a thin front over the lexicon's methods."""
