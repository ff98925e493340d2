"""The functions that we register with formualizer, and what they note while it calculates."""

import datetime
import math
import re
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypeAlias

import formualizer

from rcxl.cells import FUNCTIONS, CellError, call
from rcxl.files.elementwise import each, fit, shape_of
from rcxl.files.sheet import Sheet
from rcxl.files.translate import PREFIX

Place: TypeAlias = tuple[int, int, int]  # sheet, row, column

_KINDS = {
    CellError.NULL: "Null",
    CellError.DIV0: "Div",
    CellError.VALUE: "Value",
    CellError.REF: "Ref",
    CellError.NAME: "Name",
    CellError.NUM: "Num",
    CellError.NA: "Na",
    CellError.SPILL: "Spill",
    CellError.CALC: "Calc",
}
_ERRORS = {kind: error for error, kind in _KINDS.items()}
_DAY_ZERO = datetime.datetime(1899, 12, 30)
_SINGLE_CELL = re.compile(r"(?<![\w:$])\$?([A-Z]{1,3})\$?(\d+)(?![\w:(])")


@dataclass(frozen=True, slots=True)
class Call:
    name: str
    arguments: list[Any]
    result: Any


def from_engine(value: Any) -> Any:
    if isinstance(value, list):
        return [item if type(item) is float else from_engine(item) for item in value]
    if isinstance(value, dict):
        return _ERRORS.get(value.get("kind", ""), CellError.VALUE)
    if type(value) is int:
        return float(value)
    return CellError.NUM if type(value) is float and not math.isfinite(value) else value


def to_engine(value: Any) -> Any:
    if isinstance(value, list):
        return [item if type(item) is float else to_engine(item) for item in value]
    return {"type": "Error", "kind": _KINDS[value]} if isinstance(value, CellError) else value


def has_error(value: Any) -> bool:
    if isinstance(value, list):
        return any(isinstance(item, CellError) for row in value for item in row)
    return isinstance(value, CellError)


class Bridge:
    """``calls`` holds each cell's calls that gave an error, or with ``keep_all`` every one."""

    def __init__(self, sheets: list[Sheet], keep_all: bool) -> None:
        self.calls: dict[Place, list[Call]] = {}
        self.shapes: dict[Place, tuple[int, int]] = {}
        self.unsupported: dict[Place, str] = {}
        self.interruption: BaseException | None = None
        self._keep_all = keep_all
        self._sheets = {sheet.index: sheet for sheet in sheets}
        self._dates: dict[float, set[str]] = {}
        for sheet in sheets:
            for serial, addresses in sheet.dates().items():
                self._dates.setdefault(serial, set()).update(addresses)

    def forget(self) -> None:
        for notes in (self.calls, self.shapes, self.unsupported):
            notes.clear()

    def register(self, workbook: formualizer.Workbook) -> None:
        functions = {name: self._function(name) for name in FUNCTIONS}
        functions |= {
            "EACH": each,
            "FIT": fit,
            "ONE": self._one,
            "SPILL": self._spill,
            "FAIL": self._fail,
        }
        for name, function in functions.items():
            workbook.register_function(PREFIX + name, self._guarded(function))

    def _guarded(self, function: Callable[..., Any]) -> Callable[..., Any]:
        """formualizer would turn any exception, Ctrl+C too, into #VALUE! and carry on."""

        def guarded(*values: Any) -> Any:
            try:
                return None if self.interruption else function(*values)
            except BaseException as error:
                self.interruption = error
                return None

        return guarded

    def _function(self, name: str) -> Callable[..., Any]:
        def function(sheet: float, row: Any, column: Any, *values: Any) -> Any:
            arguments = [v if type(v) is float else _argument(v) for v in values]
            if self._dates:
                arguments = [self._as_date(_place(sheet, row, column), v) for v in arguments]
            result = call(name, arguments)
            if type(result) is float and not self._keep_all:
                return result
            if self._keep_all or has_error(result):
                made = self.calls.setdefault(_place(sheet, row, column), [])
                if (this := Call(name, arguments, result)) not in made:
                    made.append(this)
            return to_engine(result)

        return function

    def _as_date(self, place: Place, value: Any) -> Any:
        """formualizer hands a date over as its serial number, which could pass for a size."""
        if type(value) is not float or value not in self._dates:
            return value
        sheet = self._sheets[place[0]]
        formula = sheet.formula_at.get(place[1:])
        cells = map("".join, _SINGLE_CELL.findall(sheet.text(formula) if formula else ""))
        if self._dates[value].isdisjoint(cells):
            return value
        return _DAY_ZERO + datetime.timedelta(days=min(abs(value), 1e6))

    def _one(self, sheet: float, row: Any, column: Any, value: Any) -> Any:
        if shape_of(value) == (1, 1):
            return fit(1, 1, value)
        reason = "It gives an array but is not an array formula: enter it again in Excel."
        return self._fail(sheet, row, column, str(CellError.VALUE), reason)

    def _spill(self, sheet: float, row: Any, column: Any, value: Any) -> Any:
        self.shapes[_place(sheet, row, column)] = shape_of(value)
        return value

    def _fail(self, sheet: float, row: Any, column: Any, error: str, reason: str) -> Any:
        self.unsupported[_place(sheet, row, column)] = reason
        return to_engine(CellError(error))


def _argument(value: Any) -> Any:
    return None if value == "" else from_engine(value)  # a skipped one was written as empty text


def _place(sheet: float, row: Any, column: Any) -> Place:
    return int(sheet), int(fit(1, 1, row)), int(fit(1, 1, column))
