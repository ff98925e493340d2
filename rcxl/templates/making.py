"""Build a template, with its values stored."""

from pathlib import Path

from rcxl.files.calculate import calculate
from rcxl.files.disk import FileError
from rcxl.files.package import Package
from rcxl.files.sheet import clear, position_of, store
from rcxl.portable import make_portable
from rcxl.templates import TEMPLATES
from rcxl.templates.sheets import Book


def build(name: str, lang: str = "en") -> Package:
    """A template with a stored value beside each formula."""
    book = Book(lang)
    TEMPLATES[name].fill(book)
    package = book.package()
    calculation = calculate(package)
    if calculation.problems:
        raise RuntimeError(f"the template {name} has an error: {calculation.problems[0]}")
    for defined, text in book.stored_instead.items():
        tab, address = next(book.workbook.defined_names[defined].destinations)
        sheet = next(sheet for sheet in calculation.sheets if sheet.name == tab)
        cell = sheet.cell(position_of(address))
        clear(cell)
        store(cell, text)
        package.store(sheet.part)
    return package


def create(
    name: str, lang: str, path: Path, portable: bool = False, freeze: bool = False
) -> list[str]:
    """Write a template to a new file. Returns what making it portable had to say."""
    if path.exists() or path.is_symlink():
        raise FileError(f"{path} already exists, and is left as it is: choose another name.")
    if portable and name == "self-test":
        raise FileError("The self-test checks an installed add-in, so it has no portable form.")
    package = build(name, lang)
    remarks = make_portable(package, freeze=freeze) if portable else []
    package.save(path)
    return remarks
