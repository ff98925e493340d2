"""The add-in's VBA: the fixed modules beside this file, and wrappers made from the catalogue."""

from importlib.resources import files
from itertools import groupby
from string import Template

from rcxl.cells import FUNCTIONS
from rcxl.formula import Method

CONFIG_FILE = r"%LOCALAPPDATA%\rcxl\config.ini"
# -I keeps the current folder and every PYTHON variable off the import path.
SERVER_COMMAND = r".\python.exe -I -m rcxl_udfs.server $(CLSID)"
ON_OPEN = "Option Explicit\n\nPrivate Sub Workbook_Open()\n    DescribeFunctions\nEnd Sub\n"

_DESCRIBE = """\
' Fills the function wizard.
Option Explicit
Option Private Module

Public Sub DescribeFunctions()
    On Error Resume Next ' the functions work even if their help cannot be set
    ' Excel refuses MacroOptions while the add-in is hidden.
    Application.ScreenUpdating = False
    ThisWorkbook.IsAddin = False
{calls}
    ThisWorkbook.IsAddin = True
    ThisWorkbook.Saved = True
    Application.ScreenUpdating = True
End Sub

Private Sub Describe(ByVal functionName As String, ByVal summary As String, ByVal helps As Variant)
    Dim texts() As String, i As Long
    ReDim texts(1 To UBound(helps) + 1)
    For i = 0 To UBound(helps)
        texts(i + 1) = Decoded(helps(i))
    Next i
    On Error Resume Next
    Application.MacroOptions Macro:="'" & ThisWorkbook.Name & "'!" & functionName, _
        Description:=Decoded(summary), Category:="rcxl", ArgumentDescriptions:=texts
End Sub
"""


def modules(xlwings_version: str) -> dict[str, str]:
    """The source of each standard module, by name."""
    settings = {
        "xlwings_version": xlwings_version,
        "config_file": CONFIG_FILE,
        "server_command": SERVER_COMMAND,
    }
    fixed = {
        name: Template((files(__name__) / f"{name}.bas").read_text("ascii")).safe_substitute(
            settings
        )
        for name in ("RcxlServer", "RcxlCalls", "RcxlRibbon")
    }
    wrappers = "\n".join(map(_wrapper, FUNCTIONS.values()))
    header = "' The cell functions, generated from rcxl's catalogue.\nOption Explicit\n\n"
    return {**fixed, "RcxlFunctions": header + wrappers, "RcxlWizard": _wizard()}


def _wrapper(method: Method) -> str:
    declared = ", ".join(p.name if p.required else f"Optional {p.name}" for p in method.parameters)
    passed = ", ".join(f"Plain({p.name})" for p in method.parameters)
    return (
        f"Public Function {method.name}({declared})\n"
        f'    {method.name} = CallFunction("{method.name}", Array({passed}))\n'
        "End Function\n"
    )


def _wizard() -> str:
    # A procedure for each subject, since VBA limits a procedure's size.
    procedures = {
        f"Describe_{subject}": "".join(map(_description, methods))
        for subject, methods in groupby(FUNCTIONS.values(), key=lambda method: method.subject)
    }
    main = _DESCRIBE.format(calls="\n".join(f"    {name}" for name in procedures))
    return main + "".join(
        f"\nPrivate Sub {name}()\n{body}End Sub\n" for name, body in procedures.items()
    )


def _description(method: Method) -> str:
    helps = ", _\n        ".join(_quoted(parameter.help) for parameter in method.parameters)
    return (
        f'    Describe "{method.name}", {_quoted(method.description)}, Array( _\n        {helps})\n'
    )


def _quoted(text: str) -> str:
    coded = "".join(c if c.isascii() and c != "{" else f"{{{ord(c):04X}}}" for c in text)
    return '"' + coded.replace('"', '""') + '"'
