"""Limits of good practice that no standard's formula sets. Each is our own choice."""
