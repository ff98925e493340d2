"""The catalogue of cell functions and their contract. Every host calls in through here."""

from rcxl.cells.catalogue import FUNCTIONS, METHODS, SUBJECTS, find
from rcxl.cells.dispatch import call, why
from rcxl.cells.values import CellError

__all__ = ["FUNCTIONS", "METHODS", "SUBJECTS", "CellError", "call", "find", "why"]
