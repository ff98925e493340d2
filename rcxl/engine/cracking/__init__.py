"""Cracking."""
