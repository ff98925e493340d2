"""The batch command."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from rcxl.cli.output import finish, progress, say
from rcxl.cli.workbooks import Target
from rcxl.files.disk import FileError

_MOST_LISTED = 20


class Mark(StrEnum):
    point = "point"
    comma = "comma"


def batch(
    function: Annotated[str, typer.Argument(help="Such as CRACK_WIDTH.")],
    source: Annotated[Path, typer.Argument(metavar="IN", help="A schedule, as .xlsx or .csv.")],
    output: Target,
    constants: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="ARGUMENT=VALUE", help="The same for every row."),
    ] = None,
    renames: Annotated[
        list[str] | None,
        typer.Option("--map", metavar="HEADER=ARGUMENT", help="Feed an argument from a column."),
    ] = None,
    sheet: Annotated[
        str | None, typer.Option(help="The sheet, if several have the columns.")
    ] = None,
    encoding: Annotated[
        str | None, typer.Option(help="Such as cp1252, if it cannot be told.")
    ] = None,
    decimal: Annotated[
        Mark | None, typer.Option(help="The decimal mark, if it cannot be told.")
    ] = None,
) -> None:
    """Run a function over a member schedule, adding the result and a reason for each refusal."""
    from rcxl.batch import Options, run

    mark = None if decimal is None else {"point": ".", "comma": ","}[decimal.value]
    options = Options(_pairs("--set", constants), _pairs("--map", renames), sheet, encoding, mark)
    with progress() as report:
        summary = run(function, source, output, options, report)
    say(*(f"  {line}" for line in summary.sources))
    if summary.unused:
        say(f"  kept but not used: {', '.join(summary.unused)}")
    say(f"Wrote {output}: {summary.rows:,} rows, {len(summary.refused):,} refused.")
    listed = [f"Row {row}: {reason}" for row, reason in summary.refused[:_MOST_LISTED]]
    finish(listed + ["The Reason column has the rest."] * (len(summary.refused) > _MOST_LISTED))


def _pairs(option: str, given: list[str] | None) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for text in given or ():
        left, _, right = text.rpartition("=")
        if not left.strip() or not right.strip():
            raise FileError(
                f"{option} {text}: it needs two sides, as in --set b=1000 or --map Moment=M_ser."
            )
        if left.strip() in pairs:
            raise FileError(f"{option} {left} is given twice: drop one.")
        pairs[left.strip()] = right.strip()
    return pairs
