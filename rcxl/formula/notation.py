"""Write an expression in spreadsheet notation, with no more brackets than it needs."""

import math
from collections.abc import Callable
from fractions import Fraction

from rcxl.formula.expr import Expr, Num

# How tightly each operator binds. A spreadsheet reads -x^2 as (-x)^2 and a^b^c from the left, so
# a sign or a power beside a power is always bracketed.
COMPARISON, SUM, PRODUCT, POWER, ATOM = range(5)
BINDING = {
    **dict.fromkeys(("<", "<=", ">", ">=", "=", "<>"), COMPARISON),
    **{"+": SUM, "-": SUM, "neg": SUM, "*": PRODUCT, "/": PRODUCT, "^": POWER},
}

# Returns the text of a leaf, or of any node that it wants written its own way; else None.
Spelling = Callable[[Expr], str | None]


def write(node: Num, spell: Spelling) -> str:
    return _write(node, spell)[0]


def literal(value: float | str | bool) -> str:
    """A constant, to the 15 digits that a spreadsheet keeps."""
    if isinstance(value, str):
        return '"' + value.replace('"', '""') + '"'
    if isinstance(value, bool):
        return str(value).upper()
    if value == math.pi:
        return "PI()"
    text = f"{value:.15G}"
    ratio = Fraction(value).limit_denominator(1000)
    if len(text) > 12 and ratio.denominator > 1 and float(ratio) == value:
        return f"({ratio})"
    return text


def _write(node: Num, spell: Spelling) -> tuple[str, int]:
    text = spell(node) if isinstance(node, Expr) else literal(node)
    if text is not None:
        return text, SUM if text.startswith("-") else ATOM
    if node.op not in BINDING:
        return f"{node.op.upper()}({', '.join(write(x, spell) for x in node.operands)})", ATOM
    binding = BINDING[node.op]
    if node.op == "neg":
        return "-" + _bracketed(node.operands[0], spell, ATOM), binding
    left, right = node.operands
    left_needs = binding + 1 if binding in (POWER, COMPARISON) else binding
    gap = " " if binding <= SUM else ""
    parts = _bracketed(left, spell, left_needs), node.op, _bracketed(right, spell, binding + 1)
    return gap.join(parts), binding


def _bracketed(node: Num, spell: Spelling, needs: int) -> str:
    text, binding = _write(node, spell)
    return text if binding >= needs else f"({text})"
