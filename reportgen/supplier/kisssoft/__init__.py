"""Reads a KISSsoft report."""
