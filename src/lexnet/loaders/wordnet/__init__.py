"""Wordnets: Princeton's database folder, and WN-LMF."""
