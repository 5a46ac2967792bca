"""Expressions as typeset mathematics."""
