"""The xlwings module: one UDF for each function of the catalogue."""

import inspect
from collections.abc import Callable
from typing import Any

import xlwings as xw

from rcxl.cells import FUNCTIONS, call
from rcxl.formula import Method
from rcxl_udfs.com import from_com, to_com


def _udf(method: Method) -> Callable[..., Any]:
    def udf(*values: Any) -> Any:
        return to_com(call(method.name, [v if type(v) is float else from_com(v) for v in values]))

    udf.__name__, udf.__doc__ = method.name, method.description
    udf.__annotations__ = {}  # xlwings would take the hints for converters
    udf.__signature__ = inspect.Signature(  # type: ignore[attr-defined]
        [
            inspect.Parameter(
                parameter.name,
                inspect.Parameter.POSITIONAL_OR_KEYWORD,
                default=inspect.Parameter.empty if parameter.required else None,
            )
            for parameter in method.parameters
        ]
    )
    decorated: Callable[..., Any] = xw.ret("raw")(udf)
    for parameter in method.parameters:
        # The usual converter would turn an error cell into a blank, and a column into a row.
        decorated = xw.arg(parameter.name, "raw", doc=parameter.help)(decorated)
    decorated = xw.func(category="rcxl")(decorated)  # last, or xw.arg resets the category
    return decorated


globals().update({name: _udf(method) for name, method in FUNCTIONS.items()})
