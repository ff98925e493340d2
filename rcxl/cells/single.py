"""Evaluate a method for one set of arguments."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from rcxl.cells.reading import read_all
from rcxl.formula import Method, OutsideMethodError, Working

_WORKING = Working()
_NO_ANSWER = "{} has no finite answer for these inputs: check their values and units."


def evaluate(method: Method, raw: Sequence[Any]) -> Any:
    """A float, text or a table. Raises ``RcxlError`` to refuse."""
    values = read_all(method, raw)
    result = _closed_form(method, values) if method.closed_form else _iterative(method, values)
    if method.returns_table:
        return [[_finite(method, cell) for cell in row] for row in result]
    return _finite(method, result)


def _closed_form(method: Method, values: list[Any]) -> Any:
    try:
        return method.formula(_WORKING, *values)
    except ArithmeticError:
        # Python's floats raise even in the branch of a `where` that is not taken; numpy's do not.
        with np.errstate(all="ignore"):
            return method.formula(_WORKING, *map(as_numpy, values))


def _iterative(method: Method, values: list[Any]) -> Any:
    try:
        with np.errstate(all="ignore"):
            return method.formula(_WORKING, *values)
    except (ArithmeticError, np.linalg.LinAlgError) as error:
        raise OutsideMethodError(_NO_ANSWER.format(method.name)) from error


def as_numpy(value: Any) -> Any:
    return np.float64(value) if type(value) is float else value


def _finite(method: Method, result: Any) -> float | str:
    if isinstance(result, str):
        return str(result)
    if not math.isfinite(result):
        raise OutsideMethodError(_NO_ANSWER.format(method.name))
    return float(result) + 0.0  # adding zero turns -0.0 into 0.0
