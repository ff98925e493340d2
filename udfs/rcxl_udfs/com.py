"""Cell values as they cross COM."""

from itertools import chain
from typing import Any

from rcxl.cells import CellError
from rcxl.cells.values import float_grid

# VBA's CVErr numbers. Excel sends an error as this number inside a failure HRESULT.
ERROR_NUMBERS = {
    CellError.NULL: 2000,
    CellError.DIV0: 2007,
    CellError.VALUE: 2015,
    CellError.REF: 2023,
    CellError.NAME: 2029,
    CellError.NUM: 2036,
    CellError.NA: 2042,
    CellError.SPILL: 2045,
    CellError.CALC: 2050,
}
ERROR_HRESULT = 0x800A0000 - 2**32
_ERRORS = {ERROR_HRESULT + number: error for error, number in ERROR_NUMBERS.items()}


def from_com(value: Any) -> Any:
    if type(value) is tuple or type(value) is list:
        numbers = float_grid(value)
        if numbers is not None:
            return numbers
        return [item if type(item) is float else from_com(item) for item in value]
    if type(value) is int and 0 <= value - ERROR_HRESULT <= 0xFFFF:
        return _ERRORS.get(value, CellError.VALUE)
    return value


def to_com(result: Any) -> list[list[Any]]:
    """A result as rows. COM cannot carry an error value back, so it goes as an int for the VBA.

    Every real number is a float, and so no result can be taken for an error.
    """
    rows = result if type(result) is list else [[result]]
    if CellError not in map(type, chain.from_iterable(rows)):
        return rows
    return [[ERROR_NUMBERS[v] if type(v) is CellError else v for v in row] for row in rows]
