"""Slot frames with their transfers, and the choice of a target word."""
