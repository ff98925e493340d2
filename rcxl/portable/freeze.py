"""Replace formulas by their values, in a way that nobody can miss."""

from copy import deepcopy

from lxml import etree

from rcxl.files import editing
from rcxl.files.calculate import Calculation
from rcxl.files.disk import FileError
from rcxl.files.package import MAIN, Element, Package
from rcxl.files.sheet import Position, block

_LIST_SHEET = "rcxl frozen"
_FILL = "FFD9B3FF"  # violet, which no template uses
_WARNING = "These violet cells hold stored values. They do NOT follow the inputs."


def freeze_cells(
    package: Package, calculation: Calculation, places: set[tuple[int, Position]]
) -> str:
    """Colour each cell, and keep its formula as text on a sheet of its own. Returns a remark."""
    marker = _Marker(package)
    listed = [[_WARNING], ["Cell", "Its formula"]]
    for sheet in calculation.sheets:
        frozen = [(f, sheet.text(f)) for f in sheet.formulas if (sheet.index, f.position) in places]
        for formula, text in frozen:
            listed.append([sheet.label(formula.position), f"={text}"])
            for position in block(formula.position, formula.shape):
                marker.mark(sheet.cell(position))
            formula.cell.remove(formula.element)
            formula.cell.attrib.pop("cm", None)
        if frozen:
            package.store(sheet.part)
    package.store(marker.part)
    editing.drop_calculation_chain(package)
    title = editing.add_text_sheet(package, _LIST_SHEET, listed)
    return (
        f"{len(places)} formulas were frozen. Their cells are violet, and the sheet {title!r} "
        "lists them."
    )


class _Marker:
    """Gives a cell a copy of its own style, with the fill changed."""

    def __init__(self, package: Package) -> None:
        self.part = next(iter(package.related("styles")), "")
        styles = package.xml(self.part) if self.part else None
        if (
            styles is None
            or styles.find(f"{MAIN}fills") is None
            or styles.find(f"{MAIN}cellXfs") is None
        ):
            raise FileError(
                f"{package.label} has no styles to mark frozen cells with: save it in Excel."
            )
        self._styles = styles.find(f"{MAIN}cellXfs")
        fill = etree.Element(f"{MAIN}fill")
        pattern = etree.SubElement(fill, f"{MAIN}patternFill", patternType="solid")
        etree.SubElement(pattern, f"{MAIN}fgColor", rgb=_FILL)
        self._fill = _append(styles.find(f"{MAIN}fills"), fill)
        self._copies: dict[str, str] = {}

    def mark(self, cell: Element) -> None:
        own = cell.get("s", "0")
        if own not in self._copies:
            style = deepcopy(self._styles[int(own)])
            style.attrib.update({"fillId": self._fill, "applyFill": "1"})
            self._copies[own] = _append(self._styles, style)
        cell.set("s", self._copies[own])


def _append(parent: Element, child: Element) -> str:
    parent.append(child)
    parent.set("count", str(len(parent)))
    return str(len(parent) - 1)
