"""Find a schedule's header, and match its columns to a function's arguments."""

import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from rcxl.batch import units
from rcxl.batch.reading import HEADER_WITHIN, Table
from rcxl.cells.values import is_blank, visible
from rcxl.files.disk import FileError
from rcxl.formula import Method, Number, Numbers
from rcxl.formula.method import Parameter

_FILLER = re.compile(r"[\s_\-.,*:]")
_BRACKETED = re.compile(r"(.+?)\s*[\[({]([^\[\](){}]*)[\])}]\s*", re.DOTALL)
_GREEK = str.maketrans(
    {"θ": "theta", "σ": "sigma", "α": "alpha", "ζ": "zeta", "η": "eta", "μ": "mu", "ρ": "rho"}
)


@dataclass(frozen=True)
class Source:
    """The column that feeds an argument."""

    parameter: Parameter
    index: int
    header: str
    factor: float = 1.0
    per_metre: bool = False


@dataclass(frozen=True)
class Layout:
    """Rows count from 0."""

    header_row: int
    first_row: int
    width: int
    columns: dict[str, Source]

    @property
    def per_metre(self) -> str:
        return next((name for name, column in self.columns.items() if column.per_metre), "")

    def padded(self, rows: Sequence[Sequence[Any]]) -> list[list[Any]]:
        return [[*row, *[None] * (self.width - len(row))] for row in rows]


def _key(text: str) -> str:
    return _FILLER.sub("", unicodedata.normalize("NFKC", visible(text)).lower().translate(_GREEK))


def parameter_named(method: Method, name: str, option: str) -> Parameter:
    for parameter in method.parameters:
        if _key(parameter.name) == _key(name):
            return parameter
    raise FileError(f"{option} {name}: there is no such argument in {method.signature}.")


class _Matcher:
    def __init__(self, method: Method, renames: Mapping[str, str]) -> None:
        self.method = method
        self.by_key = {
            _key(p.name): p for p in method.parameters if not isinstance(p.argument, Numbers)
        }
        self.renames: dict[str, Parameter] = {}
        for header, name in renames.items():
            if _key(name) not in self.by_key and _key(header) in self.by_key:
                header, name = name, header  # only one way round can be meant
            parameter = parameter_named(method, name, "--map")
            if isinstance(parameter.argument, Numbers):
                raise FileError(
                    f"{name} is a list, which no column can feed: use --set {name}=1;2;3."
                )
            self.renames[header] = parameter

    def match(self, header: Any) -> tuple[Parameter, str | None] | None:
        """The argument that a header names, and the unit that it gives."""
        if not isinstance(header, str):
            return None
        text = visible(header)
        readings: list[tuple[str, str | None]] = [(text, None)]
        if bracketed := _BRACKETED.fullmatch(text):
            readings = [(bracketed[1], bracketed[2]), (text, bracketed[2])]
        else:
            splits = (
                (text[: gap.start()], text[gap.end() :]) for gap in re.finditer(r"[\s_,/]+", text)
            )
            readings += [
                (name, unit)
                for name, unit in splits
                if unit not in ("", "1") and units.is_known(unit)
            ]
        for old, parameter in self.renames.items():
            if any(_key(old) == _key(name) for name, _ in readings):
                return parameter, next((unit for _, unit in readings if unit is not None), None)
        for name, unit in readings:
            parameter_by_name = self.by_key.get(_key(name))
            if parameter_by_name and parameter_by_name not in self.renames.values():
                return parameter_by_name, unit
        return None

    def score(self, row: Sequence[Any]) -> int:
        return len({found[0].name for found in map(self.match, row) if found})


def choose(
    method: Method, tables: Sequence[Table], renames: Mapping[str, str], constants: set[str]
) -> tuple[Table, Layout]:
    """The sheet or the delimiter, and the row, that name the most arguments."""
    matcher = _Matcher(method, renames)
    scored = [
        (matcher.score(row), table, number)
        for table in tables
        for number, row in enumerate(table.top[:HEADER_WITHIN])
    ]
    best = max((score for score, _, _ in scored), default=0)
    if best == 0:
        if tables and not any(tables[0].rows):
            raise FileError(f"{tables[0].label} is empty.")
        raise FileError(
            f"No header was found in the first {HEADER_WITHIN} rows. Name the columns as in "
            f"{method.signature}, or rename them with --map HEADER=ARGUMENT."
        )
    winners = [(table, number) for score, table, number in scored if score == best]
    sheets = list(dict.fromkeys(table.label for table, _ in winners))
    if len(sheets) > 1:
        raise FileError(
            f"More than one sheet has the columns ({'; '.join(sheets)}): choose with --sheet."
        )
    table, number = winners[0]
    layout = _layout(matcher, table, number)
    _require_complete(matcher, table, layout, constants)
    return table, layout


def _layout(matcher: _Matcher, table: Table, number: int) -> Layout:
    header = table.rows[number]
    found = {i: match for i, match in enumerate(map(matcher.match, header)) if match}
    below = table.rows[number + 1] if number + 1 < len(table.rows) else []
    own_row = _unit_row(found, below)
    columns: dict[str, Source] = {}
    for i, (parameter, unit) in found.items():
        if parameter.name in columns:
            raise FileError(
                f'{table.label}: both "{columns[parameter.name].header}" and "{header[i]}" '
                f"could be {parameter.name}. Rename one of them."
            )
        columns[parameter.name] = _source(
            table, parameter, i, str(header[i]), unit or own_row.get(i)
        )
    first_row = number + 1 + bool(own_row)
    if table.delimiter:
        for line, row in enumerate(table.rows[first_row:], first_row + 1):
            if not all(map(is_blank, row[len(header) :])):
                raise FileError(
                    f"{table.label}, row {line}, has {len(row)} fields "
                    f'under {len(header)} headers. A value with "{table.delimiter}" in it, '
                    "such as a decimal comma, needs quotation marks."
                )
    return Layout(number, first_row, max(map(len, table.rows)), columns)


def _unit_row(
    found: Mapping[int, tuple[Parameter, str | None]], row: Sequence[Any]
) -> dict[int, str]:
    """Analysis programs put the units in a row of their own, under the header."""
    numeric = [i for i, (parameter, _) in found.items() if isinstance(parameter.argument, Number)]
    cells = {i: row[i] for i in numeric if i < len(row) and not is_blank(row[i])}
    if not all(
        isinstance(cell, str) and not re.match(r"\W*\d(?!/)", cell) for cell in cells.values()
    ):
        return {}
    bare = {i: visible(cell).strip("[]()") for i, cell in cells.items()}
    given = {i: unit for i, unit in bare.items() if unit.strip("-–—")}  # a dash is a blank
    return given if any(map(units.is_known, given.values())) else {}


def _source(
    table: Table, parameter: Parameter, index: int, header: str, unit: str | None
) -> Source:
    if unit is None or not isinstance(parameter.argument, Number):
        return Source(parameter, index, header)
    conversion = units.factor(unit, parameter.unit)
    if conversion is None:
        fault = (
            "is not a unit of that quantity"
            if units.is_known(unit)
            else "is not a unit that rcxl knows"
        )
        raise FileError(
            f'{table.label}: "{unit}" in the column "{header}" {fault}. '
            f"Give {parameter.name} in {parameter.unit or 'plain numbers'}."
        )
    return Source(parameter, index, header, *conversion)


def _require_complete(matcher: _Matcher, table: Table, layout: Layout, constants: set[str]) -> None:
    for header, parameter in matcher.renames.items():
        if parameter.name not in layout.columns:
            raise FileError(f"--map {header}: {table.label} has no such column.")
    if both := sorted(constants & set(layout.columns)):
        raise FileError(f"{', '.join(both)} has both a column and a --set: drop one of them.")
    given = constants | set(layout.columns)
    if missing := [p.name for p in matcher.method.parameters if p.required and p.name not in given]:
        headers = ", ".join(
            str(cell) for cell in table.rows[layout.header_row] if not is_blank(cell)
        )
        raise FileError(
            f"{table.label} has no column for {', '.join(missing)}; its header is: {headers}. "
            "Use --map HEADER=ARGUMENT or --set ARGUMENT=VALUE."
        )
