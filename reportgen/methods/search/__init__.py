"""The steps that account for a search."""
