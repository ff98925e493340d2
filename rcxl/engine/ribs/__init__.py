"""Ribbed slabs."""
