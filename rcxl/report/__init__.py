"""A printable calculation report of a workbook, as one HTML file."""

from collections.abc import Iterator
from html import escape
from importlib.resources import files
from typing import Any

import rcxl
from rcxl.cells import METHODS
from rcxl.files.bridge import Call, has_error
from rcxl.files.calculate import Calculation, Problem, calculate
from rcxl.files.formulas import Calls
from rcxl.files.package import MAIN, Package
from rcxl.files.sheet import Position, Sheet, position_of
from rcxl.formula.provenance import MEANINGS, PRINTED
from rcxl.report.call import VERDICT_CLASSES, CallSection, table, text
from rcxl.report.words import say

# Nothing in a report needs a script or a download, so none is allowed.
_POLICY = "default-src 'none'; style-src 'unsafe-inline'"
_TITLE_BLOCK = ("project", "element", "reference", "designer", "checker")


def render(package: Package, title: str, lang: str = "en") -> tuple[str, list[Problem]]:
    """The report, calculated afresh, and the workbook's error cells."""
    calculation = calculate(package, keep_calls=True)
    heading = escape(say("Calculation report", lang))
    style = (files(__name__) / "report.css").read_text("utf-8")
    body = "\n".join(_Report(package, calculation, lang).parts())
    html = f"""<!DOCTYPE html>
<html lang="{lang}" dir="{"rtl" if lang == "he" else "ltr"}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="{_POLICY}">
<title>{heading}: {escape(title)}</title>
<style>{style}</style>
</head>
<body>
<h1>{heading}: {text(title)}</h1>
<p class="aside">{escape(say("Calculated with rcxl", lang))} {rcxl.__version__}</p>
{body}
</body>
</html>
"""
    return html, calculation.problems


class _Report:
    def __init__(self, package: Package, calculation: Calculation, lang: str) -> None:
        self.package, self.calculation, self.lang = package, calculation, lang
        self.sheets = {sheet.index: sheet for sheet in calculation.sheets}
        designs = {
            place: [c for c in made if c.name in METHODS]
            for place, made in calculation.calls.items()
        }
        self.calls = {place: made for place, made in sorted(designs.items()) if made}

    def parts(self) -> Iterator[str]:
        yield from self._summary()
        last_sheet, plain = None, Calls.of(self.package).plain
        for (index, row, column), made in self.calls.items():
            sheet = self.sheets[index]
            if sheet is not last_sheet:
                last_sheet = sheet
                yield f"<h2>{text(sheet.name)}</h2>"
            yield (
                f"<h3>{text(sheet.label((row, column)))} &nbsp; "
                f"{text(_label(sheet, (row, column)))}</h3>"
            )
            if formula := sheet.formula_at.get((row, column)):
                yield (
                    '<p class="about" dir="ltr"><code>'
                    f"={escape(plain(sheet.text(formula)))}</code></p>"
                )
            yield from (CallSection(one, self.lang).html() for one in made)
            yield from self._cell_value(self.calculation.values.get((index, row, column)), made)
        yield self._heading("Marks")
        marks = ((status, meaning) for status, meaning in MEANINGS.items() if status != PRINTED)
        yield table((say(status, self.lang), say(meaning, self.lang)) for status, meaning in marks)

    def _heading(self, words: str) -> str:
        return f"<h2>{escape(say(words, self.lang))}</h2>"

    def _summary(self) -> Iterator[str]:
        if filled := list(self._title_block()):
            yield table(filled)
        yield self._heading("Summary")
        made = [one for calls in self.calls.values() for one in calls]
        if made:
            counts = (("Calls", len(made)), ("Refused", sum(has_error(one.result) for one in made)))
            yield table((say(words, self.lang), count) for words, count in counts)
        else:
            none = say("This workbook makes no call to an rcxl design function.", self.lang)
            yield f"<p>{escape(none)}</p>"
        verdicts = [
            (
                self.sheets[index].label((row, column)),
                _label(self.sheets[index], (row, column)),
                value,
            )
            for (index, row, column), value in self.calculation.values.items()
            if isinstance(value, str) and value in VERDICT_CLASSES
        ]
        if verdicts:
            yield self._heading("The workbook's own verdicts") + table(verdicts)
        if problems := self.calculation.problems:
            yield self._heading("Cells with errors") + table(
                (p.cell, p.error, p.reason) for p in problems
            )

    def _title_block(self) -> Iterator[tuple[str, str]]:
        """The fields of a template's title block that the user has filled in."""
        names = {name.get("name"): name.text or "" for name in self.package.defined_names()}
        for field in _TITLE_BLOCK:
            tab, _, cell = names.get(field, "").rpartition("!")
            sheet = next((s for s in self.sheets.values() if s.name == tab.strip("'")), None)
            if sheet is not None and ":" not in cell and cell.count("$") == 2:
                row, column = position_of(cell)
                words = [
                    sheet.words(c) for k, c in sorted(sheet.row_cells(row).items()) if k <= column
                ]
                if column in sheet.row_cells(row) and len(words) > 1 and words[-1]:
                    yield words[-2], words[-1]

    def _cell_value(self, value: Any, made: list[Call]) -> Iterator[str]:
        """Where the cell does more than the call, as in IF(CRACK_WIDTH(…)<=0.2,"PASS","FAIL")."""
        if not isinstance(value, list) and value is not None and value != made[-1].result:
            look = VERDICT_CLASSES.get(value, "")
            yield (
                f'<p class="verdict {look}">{escape(say("The cell shows", self.lang))}: '
                f"<b>{text(value)}</b></p>"
            )


def _label(sheet: Sheet, position: Position) -> str:
    """The first typed text in a cell's row, which is usually what the row is."""
    row, column = position
    typed = (
        cell
        for k, cell in sorted(sheet.row_cells(row).items())
        if k < column and cell.find(f"{MAIN}f") is None
    )
    return next(filter(None, map(sheet.words, typed)), "")
