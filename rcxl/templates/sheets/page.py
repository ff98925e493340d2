"""A calculation sheet: a title block, the verdicts, and then rows of inputs and results."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from rcxl.templates.sheets import charts, style
from rcxl.templates.sheets.canvas import Canvas, Scope
from rcxl.templates.sheets.example import ExampleInput, write_status
from rcxl.templates.sheets.tables import ERROR, FAIL, PASS, Grid, Table, colour_verdicts

WIDTHS = (35, 12, 12, 8, 10, 11, 30)
_VALUE, _BOOK = 3, 6  # columns
_FIELDS = (
    (("project", "Project | פרויקט"), ("designer", "Designed | תכנן")),
    (("element", "Element | רכיב"), ("checker", "Checked | בדק")),
    (("reference", "Reference | מספר החישוב"), ("issued", "Date | תאריך")),
)
_HEADINGS = ("Symbol | סימון", "Value | ערך", "Unit | יחידות", "Clause | סעיף")
_CHECK_HEADINGS = (
    "Clause | סעיף",
    "Value | ערך",
    "Unit | יחידות",
    "Limit | הגבול",
    "Utilisation | ניצול",
    "Result | תוצאה",
)
_LEGEND = (
    "Fill in the yellow cells. Each symbol is its cell's name. Orange marks a refused result: "
    "RC_WHY gives the reason. | "
    "יש למלא את התאים הצהובים. כל סימון הוא שם התא שלו. "
    "כתום מציין תוצאה שנדחתה, והפונקציה RC_WHY נותנת את הסיבה."
)


@dataclass(frozen=True)
class _Check:
    label: str
    value: str
    limit: str
    unit: str
    clause: str
    digits: int | None
    counted: bool


class Page:
    """Collects a sheet's content, to write it once every name is known."""

    def __init__(
        self, tab: str, title: str, about: str, scope: Scope, widths: Sequence[float]
    ) -> None:
        self.tab, self.title, self.about, self.scope, self.widths = tab, title, about, scope, widths
        self.has_title_block = False
        self._blocks: list[Callable[[Canvas], None]] = []
        self._checks: list[_Check] = []
        self._example_inputs: list[ExampleInput] = []
        self._has_book_values = False

    def title_block(self) -> None:
        self.has_title_block = True
        for row in _FIELDS:
            for name, _ in row:
                self.scope.declare(name)

    def section(self, title: str) -> None:
        def write(canvas: Canvas) -> None:
            canvas.start_group()
            canvas.put(1, title, style.SECTION)
            book = "Book | בספר" if self._has_book_values else ""
            for column, heading in enumerate((*_HEADINGS, book, "Note | הערה"), 2):
                canvas.put(column, heading, style.HEADING)
            canvas.row += 1

        self._blocks.append(write)

    def input(
        self,
        name: str,
        label: str,
        value: Any,
        unit: str = "",
        note: str = "",
        choices: Sequence[Any] = (),
        book_only: bool = False,
    ) -> None:
        self._example_inputs.append(ExampleInput(name, value, book_only))
        self._row(name, label, value, style.INPUT, "General", unit, "", None, note)
        self._blocks.append(lambda c: c.validate(c.area(_VALUE, top=c.row - 1), choices))

    def result(
        self,
        name: str,
        label: str,
        formula: str,
        unit: str = "",
        clause: str = "",
        book: float | None = None,
        note: str = "",
        digits: int | None = None,
    ) -> None:
        self._has_book_values |= book is not None
        number_format = style.number_format(unit, digits)
        self._row(name, label, f"={formula}", style.VALUE, number_format, unit, clause, book, note)

    def check(
        self,
        label: str,
        value: str,
        limit: str,
        unit: str,
        clause: str,
        digits: int | None = None,
        counted: bool = True,
    ) -> None:
        """A verdict that ``value`` is within ``limit``. One not counted is only advice."""
        if not self._checks:
            self.scope.declare("verdict")
            self.scope.declare("checks")
        self._checks.append(_Check(label, value, limit, unit, clause, digits, counted))

    def remark(self, text: str) -> None:
        self._blocks.append(lambda canvas: canvas.line(text, style.REMARK))

    def add(self, block: Table | Grid) -> None:
        for name in block.names():
            self.scope.declare(name)
        self._blocks.append(block.write)

    def charts(self, *side_by_side: charts.Chart) -> None:
        self._blocks.append(lambda canvas: charts.reserve(canvas, side_by_side))

    def custom(self, write: Callable[[Canvas], None]) -> None:
        self._blocks.append(write)

    def _row(
        self,
        name: str,
        label: str,
        value: Any,
        look: style.Style,
        number_format: str,
        unit: str,
        clause: str,
        book: float | None,
        note: str,
    ) -> None:
        self.scope.declare(name)

        def write(canvas: Canvas) -> None:
            carries_on = label.partition(" ")[0].islower() and "_" not in label
            canvas.put(1, label, style.SUBLABEL if carries_on else style.LABEL)
            canvas.put(2, name, style.SYMBOL)
            canvas.put(_VALUE, value, look, number_format)
            canvas.put(4, unit, style.SMALL)
            canvas.put(5, _clause(canvas, clause), style.SMALL)
            canvas.put(_BOOK, book, style.BOOK, number_format if unit == "mm⁴" else "General_)")
            canvas.put(7, note, style.NOTE)
            canvas.name(name, canvas.area(_VALUE))
            canvas.row += 1

        self._blocks.append(write)

    def write(self, canvas: Canvas) -> None:
        canvas.at_least(27)
        canvas.line(self.title, style.TITLE)
        if self.about:
            canvas.line(self.about, style.REMARK)
        if self.has_title_block:
            self._write_title_block(canvas)
        changed = write_status(canvas, self._example_inputs) if self._has_book_values else ""
        if self._checks:
            self._write_checks(canvas)
        top = canvas.row
        for block in self._blocks:
            block(canvas)
        if self.widths == WIDTHS:
            canvas.colour(
                canvas.area(_VALUE, canvas.row - top, top=top), "ISERROR(@)", style.REFUSED
            )
        if changed:
            area = canvas.area(_BOOK, canvas.row - top, top=top)
            canvas.colour(area, f"AND(ISNUMBER(@),{changed})", style.FADED)

    def _write_title_block(self, canvas: Canvas) -> None:
        for (left, left_label), (right, right_label) in _FIELDS:
            canvas.put(1, left_label, style.LABEL)
            canvas.put(2, None, style.FIELD, span=4)
            canvas.put(6, right_label, style.LABEL)
            canvas.put(7, None, style.FIELD, "dd/mm/yyyy" if right == "issued" else "General")
            canvas.name(left, canvas.area(2))
            canvas.name(right, canvas.area(7))
            canvas.row += 1
        canvas.line(_LEGEND, style.REMARK)

    def _write_checks(self, canvas: Canvas) -> None:
        passed, failed, error = map(canvas.say, (PASS, FAIL, ERROR))
        checks = sorted(self._checks, key=lambda check: not check.counted)
        canvas.row += 1
        canvas.put(1, "Checks | בדיקות", style.SECTION)
        for column, heading in enumerate(_CHECK_HEADINGS, 2):
            canvas.put(column, heading, style.HEADING)
        top = canvas.row = canvas.row + 1
        for check in checks:
            value, limit = f"C{canvas.row}", f"E{canvas.row}"
            number_format = style.number_format(check.unit, check.digits)
            aside = "" if check.counted else canvas.say(" (not counted) |  (לא נכלל בסיכום)")
            canvas.put(1, canvas.say(check.label) + aside, style.LABEL)
            canvas.put(2, _clause(canvas, check.clause), style.SMALL)
            canvas.put(3, f"={check.value}", style.VALUE, number_format)
            canvas.put(4, check.unit, style.SMALL)
            canvas.put(5, f"={check.limit}", style.VALUE, number_format)
            canvas.put(
                6, f'=IF({limit}=0,"",{value}/{limit})', style.VALUE, style.number_format("", 3)
            )
            verdict = f'IF({value}<={limit},"{passed}","{failed}")'
            canvas.put(
                7,
                f'=IF(AND(ISNUMBER({value}),ISNUMBER({limit})),{verdict},"{error}")',
                style.VERDICT,
            )
            canvas.row += 1
        count = sum(check.counted for check in checks)
        counted = canvas.area(7, count, top=top)
        canvas.name("checks", canvas.area(1, len(checks), len(WIDTHS), top))
        canvas.at_least(22)
        canvas.put(1, "Overall | סיכום", style.SECTION, span=6)
        otherwise = f'IF(COUNTIF({counted},"{error}")>0,"{error}","{failed}")'
        canvas.put(
            7, f'=IF(COUNTIF({counted},"{passed}")={count},"{passed}",{otherwise})', style.OVERALL
        )
        canvas.name("verdict", canvas.area(7))
        colour_verdicts(canvas, canvas.area(7, len(checks) + 1, top=top))
        canvas.row += 1


def _clause(canvas: Canvas, clause: str) -> str:
    if canvas.lang == "he":
        for english, hebrew in (("Table", "טבלה"), ("statics", "סטטיקה"), ("geometry", "גאומטריה")):
            clause = clause.replace(english, hebrew)
    return clause
