"""The functions in LibreOffice Calc.

A Basic function of each name, in the user's profile, hands its call to ``worker``, which runs in
our own Python. A UNO add-in would be the usual way, but Calc gives one 0 for a blank cell and does
not find it by its plain name in an .xlsx. It would also need LibreOffice's Python, which fails to
start when a virtual environment is on the PATH.
"""

from importlib.resources import files

from rcxl.cells import FUNCTIONS
from rcxl.formula import Method


def basic_module(python: str) -> str:
    client = (files(__name__) / "client.bas").read_text("ascii")
    quoted = python.replace('"', '""')
    return "\n".join([client.replace("${python}", quoted), *map(_wrapper, FUNCTIONS.values())])


def _wrapper(method: Method) -> str:
    # Basic drops an argument too many without a word, so one spare slot carries it to be refused.
    names = [f"a{i}" for i in range(len(method.parameters) + 1)]
    lines = [
        f"Function {method.name}({', '.join(f'Optional {name}' for name in names)})",
        f"    Dim values({len(names) - 1})",
        *(
            f"    If Not IsMissing({name}) Then values({i}) = {name}"
            for i, name in enumerate(names)
        ),
        f'    {method.name} = RcxlCall("{method.name}", values())',
        "End Function",
    ]
    return "\n".join(lines) + "\n"
