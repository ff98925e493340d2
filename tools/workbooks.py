"""What workbooks/ holds: each template, and a blank workbook with every LAMBDA."""

from rcxl.files.package import Package
from rcxl.portable import make_portable
from rcxl.templates import TEMPLATES, making
from rcxl.templates.sheets import Book

BLANK = "blank-portable"
NAMES = (*TEMPLATES, BLANK)


def build(name: str) -> Package:
    if name != BLANK:
        return making.build(name)
    package = Book("en").blank()
    make_portable(package, everything=True)
    return package
