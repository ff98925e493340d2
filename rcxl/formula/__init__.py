"""The small language that methods are written in, so that one definition runs on floats,
numpy arrays and symbols."""

from rcxl.formula.arguments import Argument, Bars, Choice, Grade, Number, Numbers, Text
from rcxl.formula.errors import OutsideMethodError, RcxlError, UnreadableError
from rcxl.formula.expr import Num
from rcxl.formula.method import Example, Method, Rows, method
from rcxl.formula.provenance import DERIVED, ESTIMATED, FITTED, PRINTED, RECALLED, SECONDARY, Table
from rcxl.formula.working import ColumnWorking, Working

__all__ = [
    "DERIVED",
    "ESTIMATED",
    "FITTED",
    "PRINTED",
    "RECALLED",
    "SECONDARY",
    "Argument",
    "Bars",
    "Choice",
    "ColumnWorking",
    "Example",
    "Grade",
    "Method",
    "Num",
    "Number",
    "Numbers",
    "OutsideMethodError",
    "RcxlError",
    "Rows",
    "Table",
    "Text",
    "UnreadableError",
    "Working",
    "method",
]
