"""Apply a built-in function to each cell of an array, as Excel does.

formualizer does not: given an array, ISNUMBER and TEXT quietly answer for its first cell alone, and
ROUND fails. So such calls come here, and each cell is worked out in a scratch workbook.
"""

from typing import Any

import formualizer
from openpyxl.utils import get_column_letter

ELEMENTWISE = frozenset(
    """ABS ACOS ASIN ATAN ATAN2 CEILING CHAR CODE CONCATENATE COS COSH DATE DAY DEGREES
    ERROR.TYPE EVEN EXACT EXP FACT FIND FIXED FLOOR INT ISBLANK ISERR ISERROR ISLOGICAL ISNA
    ISNONTEXT ISNUMBER ISTEXT LEFT LEN LN LOG LOG10 LOWER MID MOD MONTH NOT ODD POWER PROPER
    RADIANS REPLACE REPT RIGHT ROUND ROUNDDOWN ROUNDUP SEARCH SIGN SIN SINH SQRT SUBSTITUTE
    TAN TANH TEXT TRIM TRUNC UPPER VALUE YEAR _XLFN.CEILING.MATH _XLFN.COT _XLFN.FLOOR.MATH
    _XLFN.NUMBERVALUE""".split()
)
_MISSING = {"type": "Error", "kind": "Na"}


def shape_of(value: Any) -> tuple[int, int]:
    return (len(value), len(value[0])) if isinstance(value, list) and value else (1, 1)


def fit(rows: float, columns: float, value: Any) -> Any:
    """A result in a fixed block, as Excel lays it: repeated if one wide, else cut or padded."""
    grid = value if isinstance(value, list) and value else [[value]]
    if rows == columns == 1:
        return grid[0][0]
    height, width = shape_of(grid)

    def item(i: int, j: int) -> Any:
        i, j = (i if height > 1 else 0), (j if width > 1 else 0)
        return grid[i][j] if i < height and j < width else _MISSING

    return [[item(i, j) for j in range(int(columns))] for i in range(int(rows))]


def each(name: str, *arguments: Any) -> Any:
    rows, columns = map(max, zip(*map(shape_of, arguments), strict=True))
    scratch = formualizer.Workbook()
    scratch.add_sheet("S")
    scratch.set_temporal_egress("serial")
    for column, argument in enumerate(arguments, 2):
        block = fit(rows, columns, argument) if rows * columns > 1 else [[fit(1, 1, argument)]]
        for row, value in enumerate((value for line in block for value in line), 1):
            if value is not None:
                scratch.set_value("S", row, column, value)
    letters = [get_column_letter(column) for column in range(2, len(arguments) + 2)]
    numbers = range(1, rows * columns + 1)
    calls = [[f"={name}({','.join(f'{letter}{row}' for letter in letters)})"] for row in numbers]
    scratch.set_formulas_batch("S", 1, 1, calls)
    scratch.evaluate_all()
    results = [scratch.get_value("S", row, 1) for row in numbers]
    return (
        results[0]
        if len(results) == 1
        else [results[i * columns : (i + 1) * columns] for i in range(rows)]
    )
