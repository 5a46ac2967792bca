"""Finds the smallest standard size that passes."""
