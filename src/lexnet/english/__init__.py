"""English text: head finding, morphology and defining formulas. No database."""
