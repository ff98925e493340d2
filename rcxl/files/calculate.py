"""Recalculate a workbook with no spreadsheet program, changing only its stored values."""

from collections.abc import Iterator
from copy import deepcopy
from dataclasses import dataclass
from typing import Any

import formualizer

from rcxl.cells import CellError, why
from rcxl.files.bridge import Bridge, Call, Place, from_engine, to_engine
from rcxl.files.disk import FileError
from rcxl.files.formulas import is_our_name
from rcxl.files.package import MAIN, Package, serialise
from rcxl.files.sheet import Formula, Position, Sheet, address, block, position_of, sheets_of, store
from rcxl.files.translate import PREFIX, Translator, UnsupportedError, is_plain
from rcxl.formula.notation import literal

_ENGINE_FAULTS = {
    "Circ": "It is part of a circular reference, or depends on one.",
    "Error": "rcxl calc cannot parse it.",
    "NImpl": "It uses a feature that rcxl calc does not have: calculate it in Excel.",
}
_USUAL_CAUSES = {
    CellError.DIV0: "It divides by zero, or reads a cell that does.",
    CellError.NAME: "It uses an unknown name, or reads a cell that does.",
    CellError.REF: "It refers to a cell or sheet that is gone, or reads a cell that does.",
    CellError.SPILL: "Its result would cover cells that are not empty.",
}
_OTHER_CAUSE = "The error comes from a cell that it reads, or from a function that is not rcxl's."


@dataclass(frozen=True)
class Problem:
    cell: str
    error: CellError
    reason: str
    unsupported: bool = False  # Excel might well calculate it

    def __str__(self) -> str:
        return f"{self.cell}: {self.error} {self.reason}"


@dataclass(frozen=True)
class Calculation:
    sheets: list[Sheet]
    values: dict[Place, Any]  # of each formula, at its top-left cell; an array is a list of rows
    calls: dict[Place, list[Call]]
    problems: list[Problem]


def calculate(package: Package, keep_calls: bool = False) -> Calculation:
    """Store a fresh result beside every formula of the package.

    A formula that cannot be calculated here gets an error value, never its old result.
    """
    try:
        return _Run(package, keep_calls).finish()
    except (
        OSError,
        ValueError,
        IndexError,
        RuntimeError,
        formualizer.ExcelEvaluationError,
    ) as error:
        raise FileError(f"{package.label} is corrupt or cannot be calculated: {error}") from error


class _Run:
    def __init__(self, package: Package, keep_calls: bool) -> None:
        self.package = package
        self.sheets = sheets_of(package)
        self.bridge = Bridge(self.sheets, keep_calls)
        translator = Translator(package)
        shadow = {
            sheet.part: _shadow_sheet(sheet, translator) for sheet in self.sheets if sheet.formulas
        }
        shadow[package.workbook_part] = _shadow_workbook(package)
        self._shadow = package.to_bytes(shadow, compress=False)
        self.engine = self._load()

    def _load(self) -> formualizer.Workbook:
        settings = formualizer.EvaluationConfig()
        settings.enable_parallel = False  # its threads would only queue for Python's lock
        config = formualizer.WorkbookConfig(eval_config=settings)
        engine = formualizer.Workbook.from_bytes(self._shadow, config=config)
        engine.set_temporal_egress("serial")
        self.bridge.register(engine)
        for sheet in self.sheets:
            _add_tables(engine, sheet)
        return engine

    def finish(self) -> Calculation:
        try:
            self._fill_data_tables()
            self.engine.evaluate_all()
        finally:
            if self.bridge.interruption:
                raise self.bridge.interruption
        values: dict[Place, Any] = {}
        problems: list[Problem] = []
        for sheet in self.sheets:
            for formula in sheet.formulas:
                place = (sheet.index, *formula.position)
                raw = self.engine.get_value(sheet.name, *formula.position)
                if formula.kind in ("normal", "shared"):
                    value = values[place] = _result(raw)
                    store(formula.cell, value)
                    if isinstance(value, CellError):
                        problems += self._problems(sheet, formula, [[value]], raw)
                else:
                    grid = values[place] = self._store_array(sheet, formula, raw)
                    problems += self._problems(sheet, formula, grid, raw)
            if sheet.formulas:
                self.package.store(sheet.part)
        return Calculation(self.sheets, values, self.bridge.calls, problems)

    def _store_array(self, sheet: Sheet, formula: Formula, first: Any) -> list[list[Any]]:
        (top, left), (rows, columns) = formula.position, formula.shape
        blocked = isinstance(first, dict) and first.get("kind") in ("Spill", *_ENGINE_FAULTS)
        if formula.kind == "dynamic":
            place = (sheet.index, top, left)
            rows, columns = (1, 1) if blocked else self.bridge.shapes.get(place, (1, 1))
            last = address((top + rows - 1, left + columns - 1))
            extent = f"{address(formula.position)}:{last}" if rows * columns > 1 else last
            formula.element.set("ref", extent)
        grid = [
            [
                _result(first if blocked else self.engine.get_value(sheet.name, row, column))
                for column in range(left, left + columns)
            ]
            for row in range(top, top + rows)
        ]
        for row, column in block(formula.position, (rows, columns)):
            store(sheet.cell((row, column)), grid[row - top][column - left])
        return grid

    def _problems(
        self, sheet: Sheet, formula: Formula, grid: list[list[Any]], first: Any
    ) -> Iterator[Problem]:
        top, left = formula.position
        place = (sheet.index, top, left)
        fault = _ENGINE_FAULTS.get(first.get("kind", "")) if isinstance(first, dict) else None
        unsupported = self.bridge.unsupported.get(place) or fault
        refusals = [_Refusal(made) for made in self.bridge.calls.get(place, ())]
        for i, j in block((0, 0), (len(grid), len(grid[0]))):
            if isinstance(error := grid[i][j], CellError):
                ours = next(filter(None, (refusal.at(i, j, error) for refusal in refusals)), None)
                reason = unsupported or ours or _USUAL_CAUSES.get(error, _OTHER_CAUSE)
                yield Problem(sheet.label((top + i, left + j)), error, reason, bool(unsupported))

    def _fill_data_tables(self) -> None:
        results = [
            (sheet, cell, self._what_if(sheet, table, cell))
            for sheet in self.sheets
            for table in sheet.formulas
            if table.kind == "dataTable"
            for cell in block(table.position, table.shape)
        ]
        if results:  # start again, so that nothing noted during the trials is taken for real
            self.bridge.forget()
            self.engine = self._load()
            for sheet, cell, value in results:
                self._set(sheet, cell, value)

    def _what_if(self, sheet: Sheet, table: Formula, cell: Position) -> Any:
        """One cell of a Data Table: its formula, with the input cells set from the margins."""
        (top, left), (row, column), settings = table.position, cell, table.element
        above, beside = (top - 1, column), (row, left - 1)
        if settings.get("dt2D") in ("1", "true"):
            target, trials = (top - 1, left - 1), {"r1": above, "r2": beside}
        elif settings.get("dtr") in ("1", "true"):
            target, trials = beside, {"r1": above}
        else:
            target, trials = above, {"r1": beside}
        read = self.engine.evaluate_cell
        changes = {
            position_of(settings.get(key, "")): read(sheet.name, *at) for key, at in trials.items()
        }
        saved = {
            at: (self.engine.get_formula(sheet.name, *at), read(sheet.name, *at)) for at in changes
        }
        for at, value in changes.items():
            self._set(sheet, at, value)
        result = read(sheet.name, *target)
        for at, (text, value) in saved.items():
            if text:
                self.engine.set_formula(sheet.name, *at, text)
            else:
                self._set(sheet, at, value)
        return result

    def _set(self, sheet: Sheet, position: Position, value: Any) -> None:
        self.engine.set_value(sheet.name, *position, to_engine(from_engine(value)))


class _Refusal:
    """Why a call gave an error, for each cell of its result."""

    def __init__(self, made: Call) -> None:
        self.made = made
        self.sentences = why(made.name, made.arguments)

    def at(self, i: int, j: int, error: CellError) -> str | None:
        result, sentences = self.made.result, self.sentences
        if isinstance(result, list) and isinstance(sentences, list):
            spoilt = [(i, j)] if i < len(result) and j < len(result[0]) else []
            if not spoilt or result[i][j] != error:  # the array went into SUM, MAX or the like
                spoilt = [(r, c) for r, c in block((0, 0), (len(result), len(result[0])))]
            i, j = next(((r, c) for r, c in spoilt if result[r][c] == error), (0, 0))
            result, sentences = result[i][j], sentences[i][j]
        return f"{self.made.name}: {sentences}" if result == error else None


def _result(raw: Any) -> Any:
    return 0.0 if raw is None else from_engine(raw)


def _add_tables(engine: formualizer.Workbook, sheet: Sheet) -> None:
    """formualizer does not read a file's tables, which structured references need."""
    for relationship in sheet.package.relationships(sheet.part):
        if relationship.kind == "table":
            table = sheet.package.xml(relationship.target)
            first, _, last = table.get("ref", "").partition(":")
            engine.add_table(
                table.get("displayName"),
                sheet.name,
                (*position_of(first), *position_of(last or first)),
                [column.get("name") for column in table.iter(f"{MAIN}tableColumn")],
                header_row=table.get("headerRowCount") != "0",
                totals_row=table.get("totalsRowCount", "0") != "0",
            )


def _shadow_sheet(sheet: Sheet, translator: Translator) -> bytes:
    """The sheet's XML as formualizer is to see it. The sheet itself keeps its formulas."""
    sheet.clear_results()
    typed = [(f, f.element.text) for f in sheet.formulas if f.element.text or f.kind == "dataTable"]
    for formula, _ in typed:
        if formula.kind == "dataTable":
            formula.cell.remove(formula.element)
            continue
        try:
            formula.element.text = translator.translate(sheet.index, formula)
        except UnsupportedError as refusal:
            here = f"{sheet.index},ROW(),COLUMN()"
            fail = f'{PREFIX}FAIL({here},"{refusal.error}",{literal(str(refusal))})'
            formula.element.text = "{}FIT({},{},{})".format(PREFIX, *formula.shape, fail)
    shadow = serialise(sheet.root)
    for formula, text in typed:
        formula.element.text = text
        if formula.kind == "dataTable":
            formula.cell.insert(0, formula.element)
    return shadow


def _shadow_workbook(package: Package) -> bytes:
    root = deepcopy(package.workbook)
    for name in list(root.iter(f"{MAIN}definedName")):
        if is_our_name(name) or not is_plain(name.text or ""):
            name.getparent().remove(name)
    return serialise(root)
