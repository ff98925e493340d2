"""The cost of a call from a cell."""

import importlib
import shutil
import subprocess
import sys
from collections.abc import Iterator

from benchmarks.one_call import CELL, our_side
from benchmarks.timing import Figure, best, duration, faster
from tests.support import ROOT, wine

_ROWS = 10_000


def one_cell() -> Iterator[Figure]:
    ours = our_side()
    yield Figure("One CRACK_WIDTH call, on our side", duration(ours), "under 40 µs", ours < 40e-6)
    what, target = "The same, as a share of an xlwings COM call under Wine", "under 5%"
    if shutil.which("wine") is None:
        yield Figure(what, "not run: Wine is not installed", target, False)
        return
    code = f"import sys; sys.path.append({wine.windows_path(ROOT)!r}); "
    code += "from benchmarks.one_call import under_wine; under_wine()"
    with wine.running():
        ours, whole = map(float, wine.python("-c", code)[1].split()[:2])
    yield Figure(
        what,
        f"{100 * ours / whole:.1f}% ({duration(ours)} of {duration(whole)})",
        target,
        ours < 0.05 * whole,
    )


def through_xlwings() -> None:
    from benchmarks.engine import slabs
    from tests.udfs import windows_stand_in

    server = windows_stand_in.server()
    numbers = [column.tolist() for column in slabs(_ROWS)[:6]]
    columns = (*(tuple((value,) for value in column) for column in numbers), *CELL[6:])
    rows = [(*row, *CELL[6:]) for row in zip(*numbers, strict=True)]
    udf = importlib.import_module("rcxl_udfs.excel").CRACK_WIDTH
    for call in (lambda a: server.CallUDF("rcxl_udfs.excel", "CRACK_WIDTH", a), lambda a: udf(*a)):
        print(best(lambda: call(columns)), best(lambda: list(map(call, rows)), 2))  # noqa: B023


def one_column() -> Iterator[Figure]:
    code = "from benchmarks.hosts import through_xlwings; through_xlwings()"
    lines = subprocess.check_output([sys.executable, "-c", code], cwd=ROOT, text=True).splitlines()
    for layer, line in zip(("xlwings' call code", "our UDF alone"), lines, strict=True):
        column, singles = map(float, line.split())
        yield faster(
            f"A column of 10,000 against 10,000 calls, through {layer}", column, singles, 20
        )
