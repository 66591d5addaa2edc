"""What users ask for, and the thin fronts on top of it."""
