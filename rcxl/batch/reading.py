"""Read a schedule as people save it: any usual encoding and delimiter, or a workbook."""

import codecs
import csv
import io
import re
import warnings
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import islice
from pathlib import Path
from typing import Any

import openpyxl
from lxml import etree
from openpyxl.utils import range_boundaries

from rcxl.batch.progress import REPORT_EVERY, Progress
from rcxl.cells import CellError
from rcxl.files.disk import FileError, read_bytes
from rcxl.files.package import MAIN, Package, is_workbook

HEADER_WITHIN = 50  # rows from the top
_MOST_ROWS = 1_048_576
_DELIMITERS = ",;\t|"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_DECLARED_DELIMITER = re.compile(r'"?sep=(.)"?\r?\n?', re.IGNORECASE)
# What a Western file's accents, or another script, turn into when read as Hebrew
_NOT_HEBREW = re.compile(
    "[A-Za-z][\u0590-\u05ff]|[\u0590-\u05ff][A-Za-z]|[\u05b0-\u05bd\u05f0-\u05f2]|[ךםןףץ][א-ת]"
)
_ERRORS = {error.value: error for error in CellError}


@dataclass
class Table:
    """One way to read a file: a sheet of a workbook, or text split at one delimiter."""

    label: str
    delimiter: str | None
    source: Callable[[], Iterator[list[Any]]]

    @cached_property
    def top(self) -> list[list[Any]]:
        """The first rows, as far as they can be read. ``rows`` reports what stopped it."""
        rows: list[list[Any]] = []
        with suppress(FileError):
            rows.extend(islice(self.source(), HEADER_WITHIN + 1))
        return rows

    @cached_property
    def rows(self) -> list[list[Any]]:
        rows = list(islice(self.source(), _MOST_ROWS + 1))
        if len(rows) > _MOST_ROWS:
            raise FileError(f"{self.label} has over {_MOST_ROWS:,} rows: split it.")
        while rows and all(cell in (None, "") for cell in rows[-1]):
            rows.pop()
        return rows


def candidates(
    path: Path, sheet: str | None, encoding: str | None, progress: Progress
) -> list[Table]:
    data = read_bytes(path)
    if is_workbook(data) or path.suffix.lower() in (".xlsx", ".xlsm"):
        return _sheets(data, str(path), sheet, progress)
    text = _decoded(data, str(path), encoding).lstrip("\ufeff").rstrip("\x1a\0")
    if "\0" in text:
        raise FileError(f"{path} is not a text file or a workbook: save it as .csv or .xlsx.")
    declared = _DECLARED_DELIMITER.match(text)
    text, delimiters = (text[declared.end() :], declared[1]) if declared else (text, _DELIMITERS)
    return [Table(str(path), d, _splitter(text, d, str(path))) for d in delimiters]


def _decoded(data: bytes, label: str, encoding: str | None) -> str:
    encoding = encoding or next((name for mark, name in _MARKS if data.startswith(mark)), None)
    start = data[:2000]
    if encoding is None and start.count(0) > len(start) / 5:
        encoding = "utf-16-le" if start[1::2].count(0) > start[::2].count(0) else "utf-16-be"
    try:
        return data.decode(encoding or "utf-8")
    except LookupError as error:
        raise FileError(
            f"--encoding {encoding} is not known: try utf-8, cp1255 or cp1252."
        ) from error
    except UnicodeError as error:
        if encoding:
            raise FileError(
                f"{label} is not valid {encoding}: give its encoding with --encoding."
            ) from error
    text = data.decode("cp1255", "replace")
    doubt = _NOT_HEBREW.search(text) or re.search("\ufffd", text)
    if doubt:
        line = text.count("\n", 0, doubt.start()) + 1
        raise FileError(
            f"{label} is not UTF-8, and line {line} does not read as Hebrew in Windows-1255: "
            "give its encoding, such as --encoding cp1252, or save it as CSV UTF-8."
        )
    return text


def _splitter(text: str, delimiter: str, label: str) -> Callable[[], Iterator[list[Any]]]:
    def rows() -> Iterator[list[Any]]:
        reader = csv.reader(
            io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True, strict=True
        )
        try:
            for row in reader:
                yield [_ERRORS.get(cell, cell) for cell in row]
        except csv.Error as error:
            raise FileError(
                f"{label}, line {reader.line_num}: {error}. Check its quotation marks."
            ) from error

    return rows


def _sheets(data: bytes, label: str, only: str | None, progress: Progress) -> list[Table]:
    package = Package(data, label)
    parts = {name: part for _, name, part in package.sheets()}
    if only is not None and only not in parts:
        raise FileError(f"{label} has no sheet {only!r}. It has: {', '.join(parts)}.")
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about features that it drops, and that we do not read
            workbook = openpyxl.load_workbook(
                io.BytesIO(data), read_only=True, data_only=True, keep_links=False
            )
    except Exception as error:  # openpyxl has no one exception for a damaged file
        raise FileError(f"{label} is corrupt: {error}") from error
    return [
        Table(
            f"{label}, sheet {name!r}",
            None,
            _SheetRows(workbook[name], package.parts.get(part, b""), label, progress),
        )
        for name, part in parts.items()
        if only in (None, name)
    ]


@dataclass
class _SheetRows:
    sheet: Any
    xml: bytes
    label: str
    progress: Progress

    def __call__(self) -> Iterator[list[Any]]:
        try:
            yield from self._rows()
        except (ValueError, KeyError, IndexError, TypeError, SyntaxError) as error:
            raise FileError(f"{self.label} is corrupt: {error}") from error

    def _rows(self) -> Iterator[list[Any]]:
        merges, uncalculated = self._survey
        expected = self.sheet.max_row or 0
        self.sheet.reset_dimensions()  # some programs declare too small a sheet
        spanning: list[tuple[int, int, Any]] = []
        for number, cells in enumerate(self.sheet.iter_rows(), 1):
            row = [
                _ERRORS.get(c.value, CellError.VALUE) if c.data_type == "e" else c.value
                for c in cells
            ]
            if number == uncalculated:
                raise FileError(
                    f"{self.label}, row {number}, has a formula with no stored result: "
                    "save the file in Excel, or run rcxl calc on it, first."
                )
            # A cell merged over several rows holds for each of them.
            spanning = [span for span in spanning if span[0] >= number]
            spanning += [
                (last, left, row[left - 1])
                for left, last in merges.get(number, ())
                if left <= len(row)
            ]
            for _, left, value in spanning:
                row += [None] * (left - len(row))
                row[left - 1] = value
            if number % REPORT_EVERY == 0:
                self.progress("Reading", number, max(expected, number))
            yield row

    @cached_property
    def _survey(self) -> tuple[dict[int, list[tuple[int, int]]], int | None]:
        """What a quick read misses: merged cells, and the first row with no stored result."""
        merges: dict[int, list[tuple[int, int]]] = {}
        uncalculated = None
        if not re.search(rb"[<:](?:f|mergeCell)[ >/]", self.xml):
            return merges, uncalculated
        tags = (f"{MAIN}row", f"{MAIN}mergeCell")
        for _, element in etree.iterparse(io.BytesIO(self.xml), tag=tags, resolve_entities=False):
            if element.tag == tags[1]:
                left, top, _, bottom = range_boundaries(element.get("ref"))
                merges.setdefault(top, []).append((left, bottom))
            for formula in element.iter(f"{MAIN}f"):
                cell = formula.getparent()
                if not cell.findtext(f"{MAIN}v") and cell.get("t") != "str" and cell.get("r"):
                    uncalculated = uncalculated or range_boundaries(cell.get("r"))[1]
            element.clear()
        return merges, uncalculated
