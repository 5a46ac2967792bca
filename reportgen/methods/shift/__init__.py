"""The steps that account for a chosen profile shift."""
