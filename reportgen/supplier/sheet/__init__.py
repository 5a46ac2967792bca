"""Reads a data sheet, and writes a blank one."""
