"""Wear found by measuring the teeth of gears in service."""
