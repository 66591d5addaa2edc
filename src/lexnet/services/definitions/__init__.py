"""What a dictionary's English text shows: heads, morphology, formulas and test sentences."""
