"""Archived reports: opening them, verifying them, and telling what changed between two."""
