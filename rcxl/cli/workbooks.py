"""Commands that make, calculate and convert workbooks."""

import difflib
import io
import re
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from rcxl.cli.output import as_text, columns, finish, say
from rcxl.files.disk import FileError, write_bytes


class Language(StrEnum):
    en = "en"
    he = "he"


Source = Annotated[Path, typer.Argument(metavar="IN", help="An .xlsx or .xlsm workbook.")]
Target = Annotated[Path, typer.Option("--output", "-o", help="The file to write.")]
Lang = Annotated[Language, typer.Option(help="English, or Hebrew from right to left.")]
Freeze = Annotated[
    bool, typer.Option("--freeze", help="Store the value of a call that has no LAMBDA, marked.")
]


def demo() -> None:
    """Build the slab template, calculate it, and print its checks."""
    import openpyxl

    from rcxl.templates.making import build

    data = build("slab-serviceability").to_bytes()
    workbook = openpyxl.load_workbook(io.BytesIO(data), data_only=True)

    def cells(name: str) -> list[list[object]]:
        tab, area = next(workbook.defined_names[name].destinations)
        area = area if ":" in area else f"{area}:{area}"
        return [[cell.value for cell in row] for row in workbook[tab][area]]

    say("Example 19.8.1: a slab over two spans of 5 m, in B30. Verdicts compare unrounded values.")
    for suffix in ("", "_2"):
        rows = [["Check", "Clause", "Value", "Unit", "Limit", "Utilisation", "Result"]]
        rows += [
            [as_text("" if v is None else v, 3) for v in row] for row in cells(f"checks{suffix}")
        ]
        say(
            "",
            f"h = {cells(f'h{suffix}')[0][0]} mm: {cells(f'verdict{suffix}')[0][0]}",
            *columns(rows),
        )
    say("", "For the workbook itself: rcxl new slab-serviceability -o slab.xlsx")


def evaluate(
    formula: Annotated[
        str, typer.Argument(help='Such as "RIB_SPACING(100,50)". The equals sign is optional.')
    ],
) -> None:
    """Evaluate one formula."""
    from rcxl.files.evaluate import evaluate as evaluated

    rows, problems = evaluated(formula)
    digits = 15 if len(rows) == len(rows[0]) == 1 else 6
    say(*columns([[as_text(value, digits) for value in row] for row in rows]))
    reasons = list(dict.fromkeys(problem.reason for problem in problems))
    if reasons and '"' not in formula and re.search(r"\b[Bb]\d\d\b", formula):
        reasons.append("A grade needs quotation marks, which a shell may drop: write 30 for B30.")
    finish(reasons)


def new(
    template: Annotated[
        str | None, typer.Argument(help="Leave it out to list the templates.")
    ] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", help="Default: TEMPLATE.xlsx.")
    ] = None,
    lang: Lang = Language.en,
    portable: Annotated[
        bool, typer.Option("--portable", help="With LAMBDAs, to need no add-in.")
    ] = False,
    freeze: Freeze = False,
) -> None:
    """Hand out a template. It never overwrites a file."""
    from rcxl.templates import TEMPLATES
    from rcxl.templates.making import create

    if template is None:
        say(
            *columns(
                [
                    [name, (module.__doc__ or "").splitlines()[0]]
                    for name, module in TEMPLATES.items()
                ]
            )
        )
        return
    if template not in TEMPLATES:
        near = difflib.get_close_matches(template, TEMPLATES, n=1, cutoff=0.4)
        hint = f"Did you mean {near[0]}? " if near else ""
        raise FileError(
            f"There is no template {template!r}. {hint}The templates are: {', '.join(TEMPLATES)}."
        )
    path = output or Path(f"{template}.xlsx")
    say(*create(template, lang.value, path, portable, freeze), f"Wrote {path}")


def calc(source: Source, output: Target) -> None:
    """Recalculate a workbook, changing only its stored values.

    It lists each error cell with its reason and then exits 1; the file is still written. A file may
    be up to 50 MB, and 250 MB unpacked.
    """
    from rcxl.files.calculate import calculate
    from rcxl.files.package import Package

    package = Package.open(source)
    package.require_suffix(output)
    calculation = calculate(package)
    package.save(output)
    say(
        f"Wrote {output}: {len(calculation.values):,} formulas, {len(calculation.problems):,} "
        "error cells."
    )
    finish(calculation.problems)


def portable(
    source: Source,
    output: Target,
    everything: Annotated[
        bool, typer.Option("--all", help="Add every function, used or not.")
    ] = False,
    freeze: Freeze = False,
) -> None:
    """Add the functions as named LAMBDAs, so that Excel 365 or 2024 needs no add-in."""
    from rcxl.files.package import Package
    from rcxl.portable import make_portable

    package = Package.open(source)
    remarks = make_portable(package, everything, freeze)
    if package.allows_macros and output.suffix.lower() == ".xlsx":
        raise FileError(
            f"{source} has macros, which an .xlsx would lose: write an .xlsm, or remove them first."
        )
    package.save(output)
    say(*remarks, f"Wrote {output}")


def report(source: Source, output: Target, lang: Lang = Language.en) -> None:
    """Write a printable HTML report of every call, with its inputs and working."""
    from rcxl.files.package import Package
    from rcxl.report import render

    if output.suffix.lower() not in (".html", ".htm"):
        raise FileError(f"{output} must end in .html.")
    html, problems = render(Package.open(source), source.name, lang.value)
    write_bytes(output, html.encode("utf-8", "replace"))
    say(f"Wrote {output}")
    finish(problems)
