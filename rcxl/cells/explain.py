"""The tables that RC_STEPS and RC_HELP return."""

import textwrap
from collections.abc import Sequence
from typing import Any

from rcxl.cells import single
from rcxl.cells.catalogue import FUNCTIONS, METHODS, SUBJECTS
from rcxl.cells.columns import range_positions
from rcxl.cells.reading import read_all
from rcxl.formula import Example, Method, Rows, UnreadableError
from rcxl.formula.lines import Line, input_lines, step_lines
from rcxl.formula.notation import literal

LONGEST_TEXT = 255  # Excel has turned longer text from an add-in into #VALUE!
STEP_COLUMNS = ("Symbol", "Formula", "Numbers", "Value", "Unit", "Clause", "Source", "When")


def working(method: Method, raw: Sequence[Any]) -> tuple[list[Line], list[Line]]:
    """The input lines and the step lines of one call. Raises ``RcxlError`` if it is refused."""
    if method.name not in METHODS:
        raise UnreadableError(f"{method.name} has no working: name a design function.")
    if ranges := range_positions(method, raw):
        name = method.parameters[ranges[0]].name
        raise UnreadableError(
            f"{name} is a range, but working is for one case: give single values."
        )
    single.evaluate(method, raw)
    values = read_all(method, raw)
    return input_lines(method, values), step_lines(method, values)


def steps_table(method: Method, raw: Sequence[Any]) -> Rows:
    inputs, steps = working(method, raw)
    return [
        list(STEP_COLUMNS),
        *(
            [s.symbol, s.formula, s.numbers, s.value, s.unit, s.clause, s.status, s.when]
            for s in (*inputs, *steps)
        ),
    ]


def catalogue_table() -> Rows:
    return [
        ["Function", "Subject", "Description", "Unit", "Clause", "LAMBDA"],
        *(
            [m.name, SUBJECTS[m.subject], m.description, m.unit, m.clause, _has_lambda(m)]
            for m in FUNCTIONS.values()
        ),
    ]


def help_table(method: Method) -> Rows:
    items = [
        ("Function", method.signature),
        ("Description", method.description),
        ("Unit", method.unit),
        ("Clause", method.clause),
        *((parameter.name, parameter.help) for parameter in method.parameters),
        ("Notes", method.notes),
        ("LAMBDA", _has_lambda(method)),
        ("Example", formula_text(method.name, method.examples[0].arguments)),
    ]
    return [
        [label if i == 0 else "", part]
        for label, text in items
        for i, part in enumerate(textwrap.wrap(text, LONGEST_TEXT))
    ]


def example_formula(method: Method, example: Example, skipped: str | None = None) -> str:
    """A formula, without the equals sign, that gives an example's value."""
    formula = formula_text(method.name, [skipped if x is None else x for x in example.arguments])
    row, column = example.cell
    return f"INDEX({formula},{row + 1},{column + 1})" if method.returns_table else formula


def formula_text(name: str, arguments: Sequence[Any]) -> str:
    """A call as it is typed in a cell, without the equals sign."""
    return f"{name}({','.join(map(_typed, arguments))})"


def _typed(value: Any) -> str:
    if isinstance(value, list | tuple):
        return "{" + ",".join(map(_typed, value)) + "}"
    return "" if value is None else literal(value)


def _has_lambda(method: Method) -> str:
    return "yes" if method.has_lambda else "no"
