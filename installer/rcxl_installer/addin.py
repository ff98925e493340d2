"""Build rcxl.xlam on any system, over the empty add-in that xlwings ships."""

import io
import re
import shutil
import tempfile
import zipfile
from importlib import metadata
from itertools import takewhile
from pathlib import Path
from xml.sax.saxutils import quoteattr

from pyopenvba import ExcelFile
from rcxl_udfs import vba

from rcxl.files.package import MAIN, Package
from rcxl.templates import TEMPLATES
from rcxl.templates.sheets.canvas import LANGUAGES
from rcxl_installer.dll import xlwings_version

_TEMPLATE = "xlwings/quickstart_addin_ribbon.xlam"
_RIBBON_PART = "customUI/customUI.xml"
_TAB = 'id="rcxlTab"'
_BUTTONS = (
    (
        "help",
        "Function help",
        "FunctionWizard",
        "List the functions, starting with the selected cell's.",
    ),
    (
        "explain",
        "Explain cell",
        "FormulaEvaluate",
        "Show the selected cell's working, or why it is refused.",
    ),
    (
        "repair",
        "Repair formulas",
        "Refresh",
        "Rebind rcxl calls that show #NAME? or another computer's path.",
    ),
)


def build() -> bytes:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "rcxl.xlam"
        shutil.copyfile(str(metadata.distribution("xlwings").locate_file(_TEMPLATE)), path)
        with ExcelFile(path) as addin:
            notice = _licence_notice(addin.get_module("xlwings"))
            project = addin.vba_project()
            # xlwings' own VBA lets the active workbook choose the interpreter, so none of it stays.
            for stock in ("xlwings", "Dictionary", "RibbonMyAddin"):
                project.delete_module(stock)
            for name, source in {**sources(), "RcxlLicence": notice}.items():
                project.add_module(name, source)
            addin.set_module("ThisWorkbook", addin.get_module("ThisWorkbook") + _crlf(vba.ON_OPEN))
            addin.save()
        package = Package(path.read_bytes())
    package.parts[_RIBBON_PART] = _ribbon().encode()
    for _, _, part in package.sheets():  # the stock settings, which nothing reads
        package.xml(part).find(f"{MAIN}sheetData").clear()
        package.store(part)
    return package.to_bytes()


def sources() -> dict[str, str]:
    """The VBA modules, with the line ends that VBA expects."""
    return {name: _crlf(source) for name, source in vba.modules(xlwings_version()).items()}


def is_ours(data: bytes) -> bool:
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return _TAB.encode() in archive.read(_RIBBON_PART)
    except (zipfile.BadZipFile, KeyError):
        return False


def _crlf(source: str) -> str:
    return re.sub(r"\r?\n", "\r\n", source)


def _licence_notice(stock_module: str) -> str:
    lines = stock_module[stock_module.index("'xlwings is distributed") :].splitlines()
    notice = "\n".join(takewhile(lambda line: line.startswith("'"), lines))
    return _crlf(f"' This add-in is built on xlwings' template and uses its DLL.\n'\n{notice}\n")


def _button(key: str, label: str, tag: str, extra: str = "") -> str:
    return (
        f'<button id="rcxl_{key}" label={quoteattr(label)} tag="{tag}" '
        f'onAction="RcxlButton"{extra}/>'
    )


def _ribbon() -> str:
    english, hebrew = (
        "".join(
            _button(f"{lang}{i}", name, f"new {name} {lang}") for i, name in enumerate(TEMPLATES)
        )
        for lang in LANGUAGES
    )
    buttons = "".join(
        _button(tag, label, tag, f' size="large" imageMso="{image}" supertip={quoteattr(tip)}')
        for tag, label, image, tip in _BUTTONS
    )
    return (
        '<customUI xmlns="http://schemas.microsoft.com/office/2009/07/customui"><ribbon><tabs>'
        f'<tab {_TAB} label="rcxl"><group id="rcxlGroup" label="Reinforced concrete">'
        f'<menu id="rcxlNew" label="New from template" size="large" imageMso="FileNew">{english}'
        f'<menu id="rcxlHebrew" label="In Hebrew">{hebrew}</menu></menu>'
        f"{buttons}</group></tab></tabs></ribbon></customUI>"
    )
