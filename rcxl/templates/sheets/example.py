"""The lines that tell whether a sheet still holds the book's example."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from rcxl.templates.sheets import style
from rcxl.templates.sheets.canvas import Canvas

_KEPT = "The inputs are those of the book's example. | הנתונים הם נתוני הדוגמה שבספר."
_CHANGED = (
    "The inputs have changed, so the Book column and its notes no longer apply. | "
    "הנתונים שונו, ולכן עמודת הספר והערותיה אינן חלות עוד."
)
_LEFT_OVER = (
    "Still set only to match the book; reset these for your own member: | "
    "נתונים אלה נועדו רק לשחזור הספר, ויש לעדכן אותם לרכיב שלך:"
)


@dataclass(frozen=True)
class ExampleInput:
    """``book_only`` marks a value that reproduces the print but does not suit another member."""

    name: str
    value: Any
    book_only: bool

    @property
    def is_kept(self) -> str:
        if self.value is None or isinstance(self.value, str):
            return f'{self.name}="{self.value or ""}"'
        return f"{self.name}={self.value!r}"


def write_status(canvas: Canvas, inputs: Sequence[ExampleInput]) -> str:
    """Returns the condition that the book's values no longer apply."""
    kept, cell = canvas.say(_KEPT), canvas.area(1)
    canvas.line(f'=IF({_all_kept(inputs)},"{kept}","{canvas.say(_CHANGED)}")', style.REMARK)
    if any(each.book_only for each in inputs):
        _warn_of_left_overs(canvas, inputs)
    return f'{cell}<>"{kept}"'


def _warn_of_left_overs(canvas: Canvas, inputs: Sequence[ExampleInput]) -> None:
    same_member = _all_kept(each for each in inputs if not each.book_only)
    left = "&".join(f'IF({e.is_kept},"  {e.name}","")' for e in inputs if e.book_only)
    canvas.colour(canvas.area(1), '@<>""', style.REFUSED)
    canvas.line(
        f'=IF(OR({same_member},{left}=""),"","{canvas.say(_LEFT_OVER)}"&{left})', style.WARNING
    )


def _all_kept(inputs: Iterable[ExampleInput]) -> str:
    return f"IFERROR(AND({','.join(each.is_kept for each in inputs)}),FALSE)"
