"""Starts the real programs on loopback, in folders of their own, and ends them again."""
