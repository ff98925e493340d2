"""Run a closed-form method on symbols, to get its steps and rules as expressions."""

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cache

from rcxl.formula.expr import Expr, Num, key_of
from rcxl.formula.method import Method
from rcxl.formula.provenance import Table
from rcxl.formula.working import Step, Working


@dataclass(frozen=True, eq=False)
class Trace:
    """Everything is keyed by an id that is unique in the trace; a step's own name may repeat.

    ``Expr("step", id)`` refers to a step, always an earlier one. ``tables`` gives the table and
    the key of each step that reads one.
    """

    steps: dict[str, Step]
    tables: dict[str, tuple[Table, Num]]
    rules: list[Num]
    result: Expr


class _Tracer(Working):
    def __init__(self) -> None:
        self.steps: dict[str, Step] = {}
        self.tables: dict[str, tuple[Table, Num]] = {}
        self.rules: dict[Hashable, Num] = {}
        self._ids: dict[Hashable, str] = {}

    def step(
        self, name: str, value: Num, unit: str = "", clause: str = "", status: str = ""
    ) -> Num:
        identity = (name, key_of(value))
        if identity not in self._ids:
            namesakes = sum(step.name == name for step in self.steps.values())
            self._ids[identity] = f"{name}#{namesakes + 1}" if namesakes else name
            self.steps[self._ids[identity]] = Step(name, value, unit, clause, status)
        return Expr("step", self._ids[identity])

    def table(self, table: Table, key: Num, override: Num = None) -> Num:
        value = super().table(table, key, override)
        step = self.step(table.symbol, value, table.unit, table.clause)
        self.tables[step.operands[0]] = (table, key)
        return step

    def require(self, holds: Num, sentence: str, *values: Num) -> None:
        if holds is not True:
            self.rules.setdefault(key_of(holds), holds)


@cache
def trace(method: Method) -> Trace:
    tracer = _Tracer()
    result = method.formula(tracer, *(Expr("argument", p.name) for p in method.parameters))
    if not (isinstance(result, Expr) and result.op == "step"):
        result = tracer.step("result", result, method.unit, method.clause)
    return Trace(tracer.steps, tracer.tables, list(tracer.rules.values()), result)
