"""Concrete design, one module or package for each subject."""
