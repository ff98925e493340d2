import pytest

from rcxl.cells import FUNCTIONS, call
from tests.support.printed import about

CASES = [(method, example) for method in FUNCTIONS.values() for example in method.examples]


@pytest.mark.parametrize(("method", "example"), CASES, ids=[method.name for method, _ in CASES])
def test_each_example_gives_its_reference_value(method, example):
    result = call(method.name, example.arguments)
    if method.returns_table:
        result = result[example.cell[0]][example.cell[1]]
    assert result == about(example.value, example.rel)
