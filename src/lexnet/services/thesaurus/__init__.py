"""Sprouts, matrices and clusters of synonyms, and of translations likewise."""
