"""The template workbooks."""

from rcxl.files.calculate import calculate
from rcxl.files.package import Package
from rcxl.files.sheet import clear, position_of, store
from rcxl.templates import beam, hinges, joint, ribbed_slab, self_test, slab, torsion, what_if
from rcxl.templates.sheets import Book

TEMPLATES = {
    "slab-serviceability": slab,
    "beam-serviceability": beam,
    "torsion-beam": torsion,
    "ribbed-slab": ribbed_slab,
    "plastic-hinges": hinges,
    "keyed-joint": joint,
    "what-if": what_if,
    "self-test": self_test,
}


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
