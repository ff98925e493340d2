"""What passes between a host and a cell function.

A value is a number, text, a bool, a date, a ``CellError``, or None for blank or omitted. A range
is a list or tuple of rows.
"""

import math
import re
from collections.abc import Sequence
from enum import Enum
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rcxl.formula import OutsideMethodError, RcxlError

# Pasted Hebrew carries these unseen: zero-width characters, direction marks and embeddings.
INVISIBLE = "\u200b\u200c\u200d\u200e\u200f\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069\u061c\ufeff"  # noqa: E501
_INVISIBLE = re.compile(f"[{INVISIBLE}]")


class CellError(Enum):
    NULL = "#NULL!"
    DIV0 = "#DIV/0!"
    VALUE = "#VALUE!"
    REF = "#REF!"
    NAME = "#NAME?"
    NUM = "#NUM!"
    NA = "#N/A"
    SPILL = "#SPILL!"
    CALC = "#CALC!"

    def __str__(self) -> str:
        return self.value


class ErrorInInputError(RcxlError):
    """An argument holds an error value, which the function passes on."""

    def __init__(self, sentence: str, error: CellError = CellError.VALUE) -> None:
        super().__init__(sentence)
        self.error = error


def error_value(refusal: RcxlError) -> CellError:
    if isinstance(refusal, ErrorInInputError):
        return refusal.error
    return CellError.NUM if isinstance(refusal, OutsideMethodError) else CellError.VALUE


def visible(text: str) -> str:
    return _INVISIBLE.sub("", text).strip()


def is_blank(value: Any) -> bool:
    return value is None or (isinstance(value, str) and not visible(value))


def missing_as_blank(value: Any) -> Any:
    """An item of an array, where NaN stands for a blank as it does in pandas."""
    return None if isinstance(value, float) and math.isnan(value) else value


def float_grid(rows: Sequence[Sequence[Any]]) -> NDArray[np.float64] | None:
    """A range as an array, quickly, in the usual case that it holds nothing but numbers."""
    if not rows or type(rows[0]) not in (list, tuple):
        return None
    cells = list(chain.from_iterable(rows))
    if len(cells) != len(rows) * len(rows[0]) or set(map(type, cells)) != {float}:
        return None
    return np.fromiter(cells, float, len(cells)).reshape(len(rows), -1)
