"""Keyed joints: a design sheet, the methods side by side, and the report's tables recomputed."""

from rcxl.templates.joint import design, research, tables
from rcxl.templates.sheets import Book


def fill(book: Book) -> None:
    design.fill(book)
    research.fill(book)
    tables.fill(book)
