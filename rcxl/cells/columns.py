"""Evaluate a method over ranges, which broadcast against each other."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from rcxl.cells import single
from rcxl.cells.reading import padded, read
from rcxl.cells.values import is_blank, missing_as_blank
from rcxl.formula import (
    Choice,
    ColumnWorking,
    Method,
    Number,
    Numbers,
    RcxlError,
    UnreadableError,
)
from rcxl.formula.arguments import GRADES
from rcxl.formula.method import Parameter
from rcxl.formula.ops import as_numpy

_CHUNK = 16_384  # rows at a time, so that a method's temporaries stay in the processor's cache


@dataclass(frozen=True)
class Columns:
    """A call whose ranges have been laid out as flat arrays of one length."""

    method: Method
    shape: tuple[int, ...]
    arguments: list[Any]
    ranges: list[int]  # which of the arguments are the flat arrays

    @classmethod
    def broadcast(cls, method: Method, raw: Sequence[Any]) -> "Columns":
        """Lay out a call in which each range is a numpy array."""
        arguments = padded(method, raw)
        ranges = range_positions(method, arguments)
        names = [method.parameters[i].name for i in ranges]
        if method.returns_table:
            raise UnreadableError(
                f"{names[0]} is a range, but {method.name} returns a table: give single values."
            )
        try:
            shape = np.broadcast_shapes(*(arguments[i].shape for i in ranges))
        except ValueError:
            sizes = {"×".join(map(str, arguments[i].shape)): method.parameters[i] for i in ranges}
            listed = ", ".join(f"{p.name} is {size}" for size, p in sizes.items())
            raise UnreadableError(
                f"The ranges do not fit ({listed}): give equal sizes, or a column against a row."
            ) from None
        for i in ranges:
            arguments[i] = np.broadcast_to(arguments[i], shape).reshape(-1)
        return cls(method, shape, arguments, ranges)

    @property
    def size(self) -> int:
        return len(self.arguments[self.ranges[0]])

    def row(self, index: int) -> list[Any]:
        row = list(self.arguments)
        for i in self.ranges:
            item = row[i][index]
            row[i] = missing_as_blank(item.item() if isinstance(item, np.floating) else item)
        return row

    def is_blank_row(self, index: int) -> bool:
        row = self.row(index)
        return all(is_blank(row[i]) for i in self.ranges)

    def evaluate(self) -> tuple[NDArray[Any], Iterator[tuple[int, RcxlError]]]:
        """The results, and the refused rows with their reasons.

        Rows that the array pass could not settle are worked singly as the iterator advances, so
        the results are complete only once it is exhausted.
        """
        gives_text = any(isinstance(example.value, str) for example in self.method.examples)
        results = np.full(self.size, np.nan, dtype=object if gives_text else float)
        settled = np.zeros(self.size, dtype=bool)
        if self.method.closed_form:
            with np.errstate(all="ignore"), suppress(RcxlError):
                self._array_pass(results, settled)
        return results, self._single_pass(results, np.flatnonzero(~settled))

    def _array_pass(self, results: NDArray[Any], settled: NDArray[np.bool_]) -> None:
        parameters = self.method.parameters
        values = [
            None if i in self.ranges else as_numpy(read(parameter, self.arguments[i]))
            for i, parameter in enumerate(parameters)
        ]
        for start in range(0, self.size, _CHUNK):
            rows = slice(start, start + _CHUNK)
            working = ColumnWorking()
            for i in self.ranges:
                values[i], readable = _read_column(parameters[i], self.arguments[i][rows])
                working.require(readable, "")
            chunk = self.method.formula(working, *values)
            if results.dtype == float:
                working.require(np.isfinite(chunk), "")
                chunk = chunk + 0.0
            results[rows], settled[rows] = chunk, working.ok

    def _single_pass(
        self, results: NDArray[Any], rows: NDArray[np.intp]
    ) -> Iterator[tuple[int, RcxlError]]:
        for index in rows.tolist():
            try:
                results[index] = single.evaluate(self.method, self.row(index))
            except RcxlError as refusal:
                results[index] = np.nan
                yield index, refusal


def range_positions(method: Method, arguments: Sequence[Any]) -> list[int]:
    """The arguments that broadcast: arrays, other than lists that the method takes whole."""
    return [
        i
        for i, (parameter, value) in enumerate(zip(method.parameters, arguments, strict=False))
        if isinstance(value, np.ndarray) and not isinstance(parameter.argument, Numbers)
    ]


def _read_column(parameter: Parameter, column: NDArray[Any]) -> tuple[NDArray[Any], Any]:
    """A column as the method takes it, and which of its rows were accepted."""
    argument = parameter.argument
    if isinstance(argument, Number) and not argument.whole:
        plain = column.dtype == object and set(map(type, column)) <= {float, int}
        if plain or column.dtype.kind in "fiu":
            with suppress(OverflowError):
                return _read_numbers(parameter, argument, column.astype(float, copy=False))
    if isinstance(argument, Choice):
        filler: Any = argument.options[0]
    else:
        filler = np.nan if isinstance(argument, Number) else GRADES[0]
    items = list(column) if column.dtype.kind in "mM" else column.tolist()
    known: dict[tuple[type, Any], tuple[Any, bool]] = {}

    def read_item(item: Any) -> tuple[Any, bool]:
        try:
            key = (type(item), item)  # with the type, or TRUE would pass for 1
            if key not in known:
                value = read(parameter, missing_as_blank(item))
                known[key] = (filler if value is None else value), True
            return known[key]
        except (RcxlError, TypeError):
            return filler, False

    values, accepted = zip(*map(read_item, items), strict=True)
    return np.array(values), np.array(accepted)


def _read_numbers(
    parameter: Parameter, argument: Number, column: NDArray[np.float64]
) -> tuple[NDArray[Any], Any]:
    if argument.low <= column.min() and column.max() <= argument.high:
        return column, True
    accepted = (argument.low <= column) & (column <= argument.high)
    if not parameter.required:
        blank = np.isnan(column)
        accepted |= blank
        if parameter.default is not None:
            column = np.where(blank, parameter.default, column)
    return column, accepted
