"""The small layer that every template is built with.

Text for the reader is written "English | עברית". Every input and result has a defined name, which
is also its symbol on the sheet, and formulas are written in those names.
"""

from rcxl.templates.sheets.book import Book
from rcxl.templates.sheets.charts import Chart, Series
from rcxl.templates.sheets.page import Page
from rcxl.templates.sheets.tables import Column, Grid, Table, each, whole

__all__ = ["Book", "Chart", "Column", "Grid", "Page", "Series", "Table", "each", "whole"]
