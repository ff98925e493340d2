"""Evaluate a method for one set of arguments."""

import math
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np

from rcxl.cells.reading import read_all
from rcxl.formula import Method, OutsideMethodError, Working
from rcxl.formula.ops import as_numpy

_WORKING = Working()
_NO_ANSWER = "{} has no finite answer for these inputs: check their values and units."


def evaluate(method: Method, raw: Sequence[Any]) -> Any:
    """A float, text or a table. Raises ``RcxlError`` to refuse."""
    result = _run(method, read_all(method, raw))
    if method.returns_table:
        return [[_finite(method, cell) for cell in row] for row in result]
    return _finite(method, result)


def _run(method: Method, values: list[Any]) -> Any:
    if method.closed_form:
        with suppress(ArithmeticError):
            return method.formula(_WORKING, *values)
    # Python's floats raise even in the branch of a `where` that is not taken; numpy's do not.
    with np.errstate(all="ignore"):
        for attempt in (values, map(as_numpy, values)):
            with suppress(ArithmeticError, np.linalg.LinAlgError):
                return method.formula(_WORKING, *attempt)
    raise OutsideMethodError(_NO_ANSWER.format(method.name))


def _finite(method: Method, result: Any) -> float | str:
    if isinstance(result, str):
        return str(result)
    if not math.isfinite(result):
        raise OutsideMethodError(_NO_ANSWER.format(method.name))
    return float(result) + 0.0  # adding zero turns -0.0 into 0.0
