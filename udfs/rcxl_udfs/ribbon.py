"""What the ribbon's buttons ask of Python. These are not cell functions."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

import xlwings as xw

from rcxl.files.disk import FileError
from rcxl.files.formulas import Calls
from rcxl.templates.making import create

_CALLS = Calls(links={}, users_names=frozenset())


def _command(function: Callable[..., Any]) -> Callable[..., Any]:
    function.__annotations__ = {}  # xlwings would take the hints for converters
    decorated: Callable[..., Any] = xw.func(function)
    return decorated


@_command
def new_template(name: str, lang: str, path: str) -> str:
    """Write a template. Returns empty text, or why it could not."""
    try:
        create(name, lang, Path(path))
    except FileError as error:
        return str(error)
    return ""


@_command
def repaired(formula: str) -> str:
    """A formula as it should be entered again, or empty text if it has no call of ours."""
    return _CALLS.plain(formula) if any(_CALLS.used(formula)) else ""


@_command
def call_parts(formula: str, number: float) -> list[str]:
    """The name and the argument texts of a formula's nth call of ours; empty past the last."""
    calls = _CALLS.split(_CALLS.plain(formula))
    parts = calls[int(number) - 1] if number <= len(calls) else [""]
    return [*parts, ""]  # a second item keeps xlwings from sending a lone value
