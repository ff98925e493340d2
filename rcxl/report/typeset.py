"""Lines of working as MathML, which browsers set without scripts or web fonts."""

import math
from html import escape
from typing import Any

from rcxl.formula.expr import Expr, Num
from rcxl.formula.lines import rounded
from rcxl.formula.notation import ATOM, BINDING, POWER, PRODUCT, SUM, literal, operand_bindings

_LETTERS = (
    "alpha beta gamma delta eps zeta eta theta kappa lambda mu xi rho sigma tau phi psi omega"
)
_GREEK = dict(zip(_LETTERS.split(), "αβγδεζηθκλμξρστφψω", strict=True))
_OPERATORS = {"*": "·", "-": "−", "<=": "≤", ">=": "≥", "<>": "≠"}


def symbol(name: str) -> str:
    first, _, rest = name.partition("_")
    base = f"<mi>{escape(_GREEK.get(first, first))}</mi>"
    return f"<msub>{base}<mtext>{escape(rest.replace('_', ','))}</mtext></msub>" if rest else base


def number(value: Any, digits: int = 5) -> str:
    if isinstance(value, str):
        return f"<mtext>{escape(value)}</mtext>"
    return _constant(rounded(float(value), digits))[0]


def formula(node: Num, digits: int | None = None) -> str:
    """With ``digits``, each symbol is replaced by its value."""
    return _set(node, digits)[0]


def _constant(value: Any) -> tuple[str, int]:
    if isinstance(value, str):
        return number(value), ATOM
    if value == math.pi:
        return "<mi>π</mi>", ATOM
    if value < 0:
        return f"<mrow><mo>−</mo>{_constant(-value)[0]}</mrow>", SUM
    text = literal(value)
    if text.startswith("("):
        top, bottom = text.strip("()").split("/")
        return f"<mfrac><mn>{top}</mn><mn>{bottom}</mn></mfrac>", PRODUCT
    if value == 0 or 1e-4 <= value < 1e6:
        return f"<mn>{text}</mn>", ATOM
    mantissa, _, exponent = f"{value:.14e}".partition("e")
    mantissa, exponent = mantissa.rstrip("0").rstrip("."), str(int(exponent)).replace("-", "−")
    power = f"<msup><mn>10</mn><mn>{exponent}</mn></msup>"
    return (
        (power, POWER)
        if mantissa == "1"
        else (f"<mrow><mn>{mantissa}</mn><mo>×</mo>{power}</mrow>", PRODUCT)
    )


def _between(left: str, inside: str, right: str) -> str:
    return f"<mrow><mo>{left}</mo>{inside}<mo>{right}</mo></mrow>"


def _set(node: Num, digits: int | None) -> tuple[str, int]:
    def bracketed(operand: Num, needs: int) -> str:
        text, binding = _set(operand, digits)
        return text if binding >= needs else _between("(", text, ")")

    if not isinstance(node, Expr):
        return _constant(node)
    if node.op == "symbol":
        name, value = node.operands[:2]
        return (symbol(name), ATOM) if digits is None else _constant(rounded(value, digits))
    parts = [f"<mrow>{formula(operand, digits)}</mrow>" for operand in node.operands]
    match node.op:
        case "/":
            return f"<mfrac>{''.join(parts)}</mfrac>", POWER
        case "^":
            return f"<msup>{bracketed(node.operands[0], ATOM)}{parts[1]}</msup>", POWER
        case "sqrt":
            return f"<msqrt>{parts[0]}</msqrt>", POWER
        case "abs":
            return _between("|", parts[0], "|"), ATOM
        case "int":
            return _between("⌊", parts[0], "⌋"), ATOM
        case "radians":
            return f"<mrow>{bracketed(node.operands[0], ATOM)}<mtext>°</mtext></mrow>", POWER
        case "neg":
            return f"<mrow><mo>−</mo>{bracketed(node.operands[0], PRODUCT)}</mrow>", SUM
    if node.op not in BINDING:
        return (
            f"<mrow><mi>{node.op}</mi>{_between('(', '<mo>,</mo>'.join(parts), ')')}</mrow>",
            POWER,
        )
    left_needs, right_needs = operand_bindings(node.op)
    left = bracketed(node.operands[0], left_needs)
    right = bracketed(node.operands[1], PRODUCT if node.op == "*" else right_needs)
    return (
        f"<mrow>{left}<mo>{escape(_OPERATORS.get(node.op, node.op))}</mo>{right}</mrow>",
        BINDING[node.op],
    )
