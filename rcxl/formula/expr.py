"""Symbols: arithmetic on them builds an expression tree in place of a number."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from typing import Any, TypeAlias

# A float, a numpy array or an Expr. No static type covers the mixed arithmetic of the three.
Num: TypeAlias = Any


def _apply(op: str, left: Num, right: Num) -> Num:
    """Terms that a method has set to 0, such as steel that it does not have, drop out."""
    left_gone, right_gone = (type(x) is int and x == 0 for x in (left, right))
    if op == "*" and (left_gone or right_gone):
        return 0
    if op in ("+", "-") and right_gone:
        return left
    return right if op == "+" and left_gone else Expr(op, left, right)


def _binary(op: str) -> Callable[[Expr, Num], Num]:
    return lambda self, other: _apply(op, self, other)


def _reflected(op: str) -> Callable[[Expr, Num], Num]:
    return lambda self, other: _apply(op, other, self)


class Expr:
    """An operation on operands, which are further expressions or plain constants.

    The leaves are ``Expr("argument", name)`` and ``Expr("step", name)``. Every other ``op`` is a
    key of ``ops.OPERATIONS``.
    """

    __slots__ = ("key", "op", "operands")
    __array_ufunc__ = None  # makes a numpy constant on the left defer to the reflected operators

    def __init__(self, op: str, *operands: Any) -> None:
        self.op = op
        self.operands = operands
        # == builds an expression, so structural equality goes through this key.
        self.key: Hashable = (op, *map(key_of, operands))

    def __bool__(self) -> bool:
        raise TypeError("a closed-form method cannot branch on an input: use where, & and |")

    def __repr__(self) -> str:
        return f"Expr{self.key!r}"

    def __neg__(self) -> Expr:
        return Expr("neg", self)

    def __abs__(self) -> Expr:
        return Expr("abs", self)

    __add__, __radd__ = _binary("+"), _reflected("+")
    __sub__, __rsub__ = _binary("-"), _reflected("-")
    __mul__, __rmul__ = _binary("*"), _reflected("*")
    __truediv__, __rtruediv__ = _binary("/"), _reflected("/")
    __pow__, __rpow__ = _binary("^"), _reflected("^")
    __and__, __rand__ = _binary("and"), _reflected("and")
    __or__, __ror__ = _binary("or"), _reflected("or")
    __lt__, __le__ = _binary("<"), _binary("<=")
    __gt__, __ge__ = _binary(">"), _binary(">=")
    __eq__, __ne__ = _binary("="), _binary("<>")
    __hash__ = None  # type: ignore[assignment]


def key_of(operand: Any) -> Hashable:
    """What two operands share exactly when they are the same expression."""
    key: Hashable = operand.key if isinstance(operand, Expr) else operand
    return key
