"""One cell's call. It needs nothing that Windows Python under Wine lacks."""

import importlib
import sys

from benchmarks.timing import best

CELL = (18.0, 1000.0, 150.0, 130.0, 624.0, 10.0, "B30", *[None] * 8)
_CALLS = range(1000)


def our_side() -> float:
    udf = importlib.import_module("rcxl_udfs.excel").CRACK_WIDTH
    return best(lambda: [udf(*CELL) for _ in _CALLS], 20) / len(_CALLS)


def under_wine() -> None:
    """Prints both times, so that they are those of one interpreter."""
    from rcxl_installer import probe

    server = probe.connect(sys.prefix, sys.prefix)
    over_com = best(
        lambda: [probe.call(server, "rcxl_udfs.excel", "CRACK_WIDTH", CELL) for _ in _CALLS], 3
    )
    print(our_side(), over_com / len(_CALLS))
