"""A record as plain text."""
