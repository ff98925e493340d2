"""What the commands print. Users' text is never read as markup or as terminal codes."""

import re
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import typer

HAS_ERRORS, REFUSED = 1, 2
_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_QUIET_FOR = 2.0  # seconds before, and between, lines of progress in a log


def _printable(text: str) -> str:
    return _CONTROL.sub(lambda match: f"\\x{ord(match[0]):02x}", text)


def say(*lines: str) -> None:
    for line in lines:
        print(_printable(line))


def warn(line: str) -> None:
    sys.stdout.flush()
    print(_printable(line), file=sys.stderr)


def finish(problems: Iterable[object]) -> None:
    """List the problems, and end with status 1 if there were any."""
    lines = list(map(str, problems))
    say(*lines)
    if lines:
        raise typer.Exit(HAS_ERRORS)


def as_text(value: Any, digits: int = 15) -> str:
    if isinstance(value, bool):
        return str(value).upper()
    return f"{value:.{digits}g}" if isinstance(value, float) else str(value)


def columns(rows: Sequence[Sequence[str]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]


@contextmanager
def progress() -> Iterator[Callable[[str, int, int], None]]:
    """A bar in a terminal. Elsewhere, a line every few seconds."""
    if sys.stderr.isatty():
        from rich.console import Console
        from rich.progress import Progress

        with Progress(console=Console(stderr=True), transient=True) as bar:
            task = bar.add_task("Reading", total=None)
            yield lambda stage, done, total: bar.update(
                task, description=stage, completed=done, total=total
            )
        return
    last = time.monotonic()

    def log(stage: str, done: int, total: int) -> None:
        nonlocal last
        if time.monotonic() - last >= _QUIET_FOR:
            last = time.monotonic()
            warn(f"{stage}: {done:,} of {total:,} rows")

    yield log
