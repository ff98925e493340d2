"""How a long run tells of its progress."""

from collections.abc import Callable

Progress = Callable[[str, int, int], None]  # the stage, the rows done, and the rows in all
REPORT_EVERY = 2000  # rows
