"""Finding words by more than their spelling, and what surrounds a word."""
