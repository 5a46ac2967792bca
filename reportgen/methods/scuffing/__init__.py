"""Scuffing by the integral temperature."""
