"""Splits the sum of the profile shifts for a goal."""
