"""Deflection."""
