"""A supplier's figures: reading their files, and checking what they claim."""
