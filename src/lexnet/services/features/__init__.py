"""Features on senses, such as human or female, kept as addenda."""
