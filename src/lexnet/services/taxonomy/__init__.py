"""The hierarchy of genus terms and hypernyms."""
