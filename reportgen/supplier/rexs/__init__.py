"""Reads a REXS model."""
