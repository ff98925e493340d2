"""Write a schedule back with its new columns. The user's text stays text."""

import datetime
from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

import openpyxl
import pandas as pd
from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from rcxl.batch import numbers
from rcxl.batch.headers import Layout
from rcxl.batch.progress import REPORT_EVERY, Progress
from rcxl.batch.reading import Table
from rcxl.cells import CellError
from rcxl.files.disk import FileError, replacing
from rcxl.files.sheet import escape_text

_LONGEST_CELL = 32_767  # characters
_FORMULA_STARTS = ("=", "+", "-", "@")


def require_target(source: Path, target: Path) -> None:
    if target.suffix.lower() not in (".xlsx", ".csv"):
        raise FileError(f"{target} must end in .xlsx or .csv.")
    if target.exists() and source.exists() and target.samefile(source):
        raise FileError(
            f"{target} is the input, and batch keeps only its values: choose another name."
        )


def write(
    target: Path,
    table: Table,
    layout: Layout,
    body: pd.DataFrame,
    parsed: Mapping[int, Any],
    added: Mapping[str, Sequence[Any]],
    decimal: str,
    progress: Progress,
) -> None:
    top = layout.padded(table.rows[: layout.first_row])
    taken = set(top[layout.header_row])
    top[layout.header_row] += [f"{name} (new)" if name in taken else name for name in added]
    as_workbook = target.suffix.lower() == ".xlsx"
    frame = body.copy()
    if as_workbook and table.delimiter:
        for index in frame:
            frame[index] = pd.Series(_typed(frame[index], parsed.get(index)), dtype=object)
    for values in added.values():
        frame[len(frame.columns)] = pd.Series(values, dtype=object)

    def rows() -> Iterator[Sequence[Any]]:
        yield from top
        for number, row in enumerate(frame.itertuples(index=False, name=None), 1):
            yield row
            if number % REPORT_EVERY == 0:
                progress("Writing", number, len(frame))

    with replacing(target) as scratch:
        if as_workbook:
            _workbook(scratch, rows(), layout)
        else:
            fields = pd.DataFrame(
                [[_field(v, decimal) for v in row] for row in rows()], dtype=object
            )
            delimiter = table.delimiter or (";" if decimal == "," else ",")
            # The mark at the start is what makes Excel read the file as UTF-8.
            fields.to_csv(
                scratch,
                sep=delimiter,
                header=False,
                index=False,
                encoding="utf-8-sig",
                lineterminator="\r\n",
            )


def _typed(column: pd.Series, parsed: Any) -> list[Any]:
    """A text file's fields as cells: a number only where that loses nothing, so 007 stays."""
    if parsed is not None:
        return [new if type(new) is float else old for old, new in zip(column, parsed, strict=True)]

    def typed(text: Any) -> Any:
        number = numbers.parse(text, ".") if isinstance(text, str) and text[-1:].isdigit() else None
        return number if number is not None and f"{number:.15g}" == text else text

    return list(map(typed, column))


def _field(value: Any, decimal: str) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        return repr(value).removesuffix(".0").replace(".", decimal)
    if isinstance(value, datetime.datetime):
        return value.isoformat(" ").removesuffix(" 00:00:00")
    text = "" if value is None else str(value)
    runs = (
        text.lstrip().startswith(_FORMULA_STARTS)
        and text.strip() != "-"
        and numbers.parse(text, decimal) is None
    )
    return f"'{text}" if runs else text  # a .csv has no other way to say that it is text


def _workbook(path: Path, rows: Iterator[Sequence[Any]], layout: Layout) -> None:
    workbook = openpyxl.Workbook(write_only=True)
    sheet = workbook.create_sheet("Schedule")
    sheet.freeze_panes = f"A{layout.first_row + 1}"
    for offset, width in ((1, 24), (2, 90)):
        sheet.column_dimensions[get_column_letter(layout.width + offset)].width = width

    def cell(value: Any, heading: bool) -> Any:
        if isinstance(value, CellError):
            return value.value
        if not isinstance(value, str) or not value:
            return None if value == "" else value
        if len(value) > _LONGEST_CELL:
            raise FileError(
                f"A field is over {_LONGEST_CELL:,} characters, more than a cell holds: "
                "write a .csv."
            )
        text = WriteOnlyCell(sheet, escape_text(value))
        text.data_type = "s"  # or openpyxl would take =… for a formula
        if heading:
            text.font = Font(bold=True)
        return text

    try:
        for number, row in enumerate(rows):
            sheet.append([cell(value, number == layout.header_row) for value in row])
    except BaseException:
        sheet.close()
        raise
    workbook.save(path)
