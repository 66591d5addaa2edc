"""Speed and quality on real dictionaries: `make bench` prints the figures of the docs."""
