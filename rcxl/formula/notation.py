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


def write(node: Num, spell: Spelling, spaced: bool = True) -> str:
    return _write(node, spell, " " if spaced else "")[0]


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


def _write(node: Num, spell: Spelling, space: str) -> tuple[str, int]:
    def bracketed(operand: Num, needs: int) -> str:
        text, binding = _write(operand, spell, space)
        return text if binding >= needs else f"({text})"

    text = spell(node) if isinstance(node, Expr) else literal(node)
    if text is not None:
        return text, SUM if text.startswith("-") else ATOM
    if node.op not in BINDING:
        operands = f",{space}".join(bracketed(operand, COMPARISON) for operand in node.operands)
        return f"{node.op.upper()}({operands})", ATOM
    if node.op == "neg":
        return "-" + bracketed(node.operands[0], ATOM), BINDING[node.op]
    (left, right), (left_needs, right_needs) = node.operands, operand_bindings(node.op)
    binding = BINDING[node.op]
    gap = space if binding <= SUM else ""
    return gap.join((bracketed(left, left_needs), node.op, bracketed(right, right_needs))), binding


def operand_bindings(op: str) -> tuple[int, int]:
    """How tightly the left and the right operand must bind, to go without brackets."""
    binding = BINDING[op]
    return binding + (binding in (POWER, COMPARISON)), binding + 1
