"""Free dictionaries by short name, and how each is obtained."""
