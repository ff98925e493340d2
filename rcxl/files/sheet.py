"""The cells of a worksheet, read and changed in place in its XML."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import product
from typing import Any, TypeAlias

from lxml import etree
from openpyxl.formula.translate import Translator
from openpyxl.styles.numbers import BUILTIN_FORMATS, is_date_format
from openpyxl.utils import column_index_from_string, get_column_letter

from rcxl.cells import CellError
from rcxl.files.disk import FileError
from rcxl.files.package import MAIN, Element, Package

Position: TypeAlias = tuple[int, int]  # row and column, from 1

_CELL, _FORMULA, _VALUE, _ROW = (f"{MAIN}{tag}" for tag in ("c", "f", "v", "row"))
_INLINE = f"{MAIN}is"
_ADDRESS = re.compile(r"\$?([A-Z]{1,3})\$?([0-9]{1,7})")
_LARGEST_ARRAY = 2_000_000  # cells
_UNWRITABLE = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4}_)")
_ESCAPED = re.compile(r"_x([0-9A-Fa-f]{4})_")
_NEWER_ERRORS = (CellError.SPILL, CellError.CALC)  # a file holds these as #VALUE!


def address(position: Position) -> str:
    return f"{get_column_letter(position[1])}{position[0]}"


def position_of(text: str) -> Position:
    match = _ADDRESS.fullmatch(text)
    if match is None:
        raise FileError(f"The workbook is corrupt: {text[:20]!r} is not a cell's address.")
    return int(match[2]), column_index_from_string(match[1])


def block(top_left: Position, shape: tuple[int, int]) -> Iterator[Position]:
    (row, column), (rows, columns) = top_left, shape
    return product(range(row, row + rows), range(column, column + columns))


@dataclass(slots=True, eq=False)
class Formula:
    """``kind`` is "normal", "shared", "array", "dynamic" (an array that resizes) or "dataTable"."""

    position: Position
    cell: Element
    element: Element
    kind: str

    @property
    def shape(self) -> tuple[int, int]:
        """The rows and columns that its result takes in the file."""
        if self.kind in ("normal", "shared"):
            return 1, 1
        last = position_of(self.element.get("ref", address(self.position)).rpartition(":")[2])
        rows, columns = last[0] - self.position[0] + 1, last[1] - self.position[1] + 1
        if min(rows, columns) < 1 or rows * columns > _LARGEST_ARRAY:
            raise FileError(
                f"The array at {address(self.position)} is corrupt or over "
                f"{_LARGEST_ARRAY:,} cells."
            )
        return rows, columns


class Sheet:
    def __init__(self, package: Package, index: int, name: str, part: str) -> None:
        self.package, self.index, self.name, self.part = package, index, name, part
        self.root = package.xml(part)
        self.data = self.root.find(f"{MAIN}sheetData")
        if self.data is None:
            raise FileError(f"{package.label} is corrupt: sheet {name} has no cells.")
        if self.data.xpath("*[not(@r)] | */*[not(@r) and local-name() = 'c']"):
            self._number_cells()
        self.formulas = [self._formula(element) for element in self.data.iter(_FORMULA)]
        self._row_cells: dict[int, dict[int, Element]] = {}

    @staticmethod
    def _formula(element: Element) -> Formula:
        cell, kind = element.getparent(), element.get("t", "normal")
        kind = "dynamic" if kind == "array" and cell.get("cm") else kind
        return Formula(position_of(cell.get("r", "")), cell, element, kind)

    def _number_cells(self) -> None:
        """Some programs leave out the address of a row or cell that follows the one before."""
        number = 0
        for row in self.data.iter(_ROW):
            number, column = int(row.get("r", number + 1)), 0
            row.set("r", str(number))
            for cell in row.iter(_CELL):
                column = position_of(cell.get("r"))[1] if cell.get("r") else column + 1
                cell.set("r", address((number, column)))

    def label(self, position: Position) -> str:
        plain = re.fullmatch(r"[^\W\d]\w*", self.name)
        name = self.name if plain else "'" + self.name.replace("'", "''") + "'"
        return f"{name}!{address(position)}"

    @cached_property
    def formula_at(self) -> dict[Position, Formula]:
        return {formula.position: formula for formula in self.formulas}

    @cached_property
    def _shared(self) -> dict[str, Any]:
        return {
            f.element.get("si"): Translator(f"={f.element.text}", address(f.position))
            for f in self.formulas
            if f.kind == "shared" and f.element.text
        }

    def text(self, formula: Formula) -> str:
        """A formula as its cell shows it, without the equals sign."""
        if formula.element.text or formula.element.get("si") not in self._shared:
            return str(formula.element.text or "")
        shared = self._shared[formula.element.get("si")]
        return str(shared.translate_formula(address(formula.position)))[1:]

    @cached_property
    def _rows(self) -> tuple[list[int], list[Element]]:
        rows = list(self.data.iter(_ROW))
        return [int(row.get("r")) for row in rows], rows

    def _row(self, number: int, create: bool) -> Element:
        numbers, rows = self._rows
        i = bisect_left(numbers, number)
        if i < len(numbers) and numbers[i] == number:
            return rows[i]
        if not create:
            return None
        row = etree.SubElement(self.data, _ROW, r=str(number))
        if i < len(rows):
            rows[i].addprevious(row)
        numbers.insert(i, number)
        rows.insert(i, row)
        return row

    def row_cells(self, number: int) -> dict[int, Element]:
        """The cells that a row has, by column."""
        if number not in self._row_cells:
            row = self._row(number, create=False)
            cells = () if row is None else row.iter(_CELL)
            self._row_cells[number] = {position_of(cell.get("r"))[1]: cell for cell in cells}
        return self._row_cells[number]

    def cell(self, position: Position) -> Element:
        """The cell at a position, made if the file has none."""
        number, column = position
        cells = self.row_cells(number)
        if column not in cells:
            row = self._row(number, create=True)
            row.attrib.pop("spans", None)
            cell = etree.SubElement(row, _CELL, r=address(position))
            if later := [other for other in cells if other > column]:
                cells[min(later)].addprevious(cell)
            cells[column] = cell
        return cells[column]

    def clear_results(self) -> None:
        """Drop every stored result, so that none can pass for a fresh one."""
        for formula in self.formulas:
            clear(formula.cell)
            if formula.kind not in ("normal", "shared"):
                for row, column in block(formula.position, formula.shape):
                    if (cell := self.row_cells(row).get(column)) is not None:
                        clear(cell)

    def dates(self) -> dict[float, list[str]]:
        """The addresses of the typed dates, by serial number."""
        found: dict[float, list[str]] = {}
        for style in date_styles(self.package):
            for cell in self.data.xpath("*/*[@s = $style and (not(@t) or @t = 'n')]", style=style):
                if cell.find(_FORMULA) is None and cell.findtext(_VALUE):
                    found.setdefault(float(cell.findtext(_VALUE)), []).append(cell.get("r"))
        return found

    def words(self, cell: Element) -> str:
        """A cell's stored text, or "" if it holds none."""
        match cell.get("t"):
            case "s":
                text = shared_strings(self.package)[int(cell.findtext(_VALUE))]
            case "inlineStr":
                text = _runs(cell.find(_INLINE))
            case "str":
                text = cell.findtext(_VALUE, "")
            case _:
                text = ""
        return _ESCAPED.sub(lambda match: chr(int(match[1], 16)), text)


def sheets_of(package: Package) -> list[Sheet]:
    return [Sheet(package, *entry) for entry in package.sheets()]


def clear(cell: Element) -> None:
    for child in cell:
        if child.tag in (_VALUE, _INLINE):
            cell.remove(child)
    attributes = cell.attrib
    attributes.pop("t", None)
    attributes.pop("vm", None)


def store(cell: Element, value: Any) -> None:
    """Put a result in a cleared cell."""
    if type(value) is float:
        text = repr(value)
    elif isinstance(value, CellError):
        cell.set("t", "e")
        text = str(CellError.VALUE if value in _NEWER_ERRORS else value)
    elif isinstance(value, bool):
        cell.set("t", "b")
        text = str(int(value))
    else:
        cell.set("t", "str")
        text = escape_text(value)
    etree.SubElement(cell, _VALUE).text = text


def escape_text(text: str) -> str:
    """Text as a workbook holds it, with the characters that XML cannot hold spelt as _xHHHH_."""
    return _UNWRITABLE.sub(lambda match: f"_x{ord(match[0]):04X}_", text)


def _runs(item: Element) -> str:
    runs = () if item is None else (*item.iterfind(f"{MAIN}t"), *item.iterfind(f"{MAIN}r/{MAIN}t"))
    return "".join(run.text or "" for run in runs)


@lru_cache(maxsize=1)
def shared_strings(package: Package) -> list[str]:
    return [_runs(item) for part in package.related("sharedStrings") for item in package.xml(part)]


def date_styles(package: Package) -> list[str]:
    found = []
    for styles in map(package.xml, package.related("styles")):
        formats = {str(number): code for number, code in BUILTIN_FORMATS.items()}
        formats |= {f.get("numFmtId"): f.get("formatCode") for f in styles.iter(f"{MAIN}numFmt")}
        for index, style in enumerate(styles.iterfind(f"{MAIN}cellXfs/{MAIN}xf")):
            if is_date_format(formats.get(style.get("numFmtId"))):
                found.append(str(index))
    return found
