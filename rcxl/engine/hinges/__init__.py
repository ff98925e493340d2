"""Plastic hinges."""
