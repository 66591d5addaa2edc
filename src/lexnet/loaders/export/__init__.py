"""Entry trees into files: one module a format."""
