import time
from collections.abc import Callable
from typing import NamedTuple


class Figure(NamedTuple):
    what: str
    measured: str
    target: str
    met: bool


def best(action: Callable[[], object], repeats: int = 5) -> float:
    """The least of several timings, in seconds."""
    timings = []
    for _ in range(repeats):
        start = time.perf_counter()
        action()
        timings.append(time.perf_counter() - start)
    return min(timings)


def faster(what: str, ours: float, theirs: float, times: int, also: str = "") -> Figure:
    measured = f"{theirs / ours:,.0f}× ({duration(ours)} against {duration(theirs)}){also}"
    return Figure(what, measured, f"{times:,}× or more", theirs / ours >= times)


def duration(seconds: float) -> str:
    for unit, size in (("s", 1), ("ms", 1e-3)):
        if seconds >= size:
            return f"{seconds / size:.3g} {unit}"
    return f"{seconds * 1e6:.3g} µs"
