"""Loading, looking up, describing and dropping dictionaries."""
