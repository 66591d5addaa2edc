"""The lexicon builder (Ahlswede 1985): its model and commands, apart from any terminal."""
