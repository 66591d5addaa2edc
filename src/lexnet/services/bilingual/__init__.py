"""Analyses of the two directions of a bilingual dictionary."""
