"""Rates every combination of some values, and takes the best."""
