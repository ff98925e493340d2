"""Rewrite a formula for formualizer, which differs from Excel in ways that would change results.

It reads a skipped argument as 0, lets every array spill, applies most functions to an array's first
cell alone, knows no add-in prefix, cannot call our functions from a defined name, and lets IFERROR
hide a function that it does not have.
"""

import re
from dataclasses import dataclass, field
from functools import cache

import formualizer

from rcxl.cells import FUNCTIONS, CellError
from rcxl.files.elementwise import ELEMENTWISE
from rcxl.files.formulas import TOKEN, Calls, bare, is_our_name
from rcxl.files.package import Package
from rcxl.files.sheet import Formula

PREFIX = "RCXL_"
_REFERENCE = re.compile(r'("(?:[^"]|"")*"|\'[^\']*\')|(?<![\w.])(\$?[A-Z]{1,3}\$?\d+)(?![\w.(!\[])')
_STAND_IN = "XFD1048576"  # for every reference in a formula's template
_CELL = re.compile(r"\$?[A-Z]{1,3}\$?\d+", re.IGNORECASE)
_THIS_ROW = re.compile(r"\[#This Row\], ?(?=\[[^\[\]]*\]\]$)", re.IGNORECASE)
_OTHER_BOOK = re.compile(r"'?[^'\[]*\[(?!0\])")
_LONGEST_INLINED = 100_000  # characters
# In a formula that is not an array, Excel hands these one cell of a range: the one in line with
# the formula's own.
_SCALAR_FUNCTIONS = ELEMENTWISE | {"(", "IF", "IFERROR"}
_MAY_GIVE_ARRAYS = frozenset(["INDEX", "INDIRECT", "OFFSET"])


class UnsupportedError(Exception):
    """A formula needs something that only a spreadsheet program has."""

    def __init__(self, reason: str, error: CellError = CellError.NAME) -> None:
        super().__init__(reason)
        self.error = error


@dataclass
class _Scan:
    """What one pass over a formula has seen so far."""

    sheet: int
    legacy: bool
    open_calls: list[str] = field(default_factory=list)
    calls_us: bool = False
    may_be_array: bool = False
    elementwise: bool = False  # set for a second pass, once the first has found an array


class Translator:
    def __init__(self, package: Package) -> None:
        self.calls = Calls.of(package)
        self.names = {
            (int(name.get("localSheetId", -1)), name.get("name", "").upper()): name.text or ""
            for name in package.defined_names()
            if not is_our_name(name)
        }
        self._sheets = {name.upper(): index for index, name, _ in package.sheets()}
        self._templates: dict[tuple[str, int, bool], tuple[list[str], _Scan]] = {}

    def translate(self, sheet: int, formula: Formula) -> str:
        """The text to evaluate. Raises ``UnsupportedError``."""
        references: list[str] = []

        def stand_in(match: re.Match[str]) -> str:
            if match[1]:
                return match[1]
            references.append(match[2])
            return _STAND_IN

        # Filled-down formulas differ only in their references, so one pass serves them all.
        legacy = formula.kind in ("normal", "shared")
        key = (_REFERENCE.sub(stand_in, formula.element.text), sheet, legacy)
        if key not in self._templates:
            template, scan = self._rewrite_whole(*key)
            self._templates[key] = template.split(_STAND_IN), scan
        (first, *rest), scan = self._templates[key]
        if len(rest) == len(references):
            text = first + "".join(map(str.__add__, references, rest))
        else:  # the stand-in also stands in some text or name
            text = self._rewrite_whole(formula.element.text, sheet, legacy)[0]

        here = f"{sheet},ROW(),COLUMN()"
        if formula.kind == "dynamic":
            return f"{PREFIX}SPILL({here},{text})"
        if not legacy:
            return "{}FIT({},{},{})".format(PREFIX, *formula.shape, text)
        if scan.may_be_array:
            return f"{PREFIX}FIT(1,1,{text})" if scan.calls_us else f"{PREFIX}ONE({here},{text})"
        return text

    def _rewrite_whole(self, text: str, sheet: int, legacy: bool) -> tuple[str, _Scan]:
        scan = _Scan(sheet, legacy)
        rewritten = self._rewrite(text, scan)
        if scan.may_be_array or not legacy:
            rewritten = self._rewrite(text, _Scan(sheet, legacy, elementwise=True))
        return rewritten, scan

    def _rewrite(self, text: str, scan: _Scan, within: tuple[str, ...] = ()) -> str:
        def token(match: re.Match[str]) -> str:
            out = self._token(match, scan, within)
            if match["call"] or match["mark"] == ",":
                out += self._skipped(text, match, scan)
            return out

        out = TOKEN.sub(token, text)
        if len(out) > _LONGEST_INLINED:
            raise UnsupportedError("Its defined names nest too deeply.")
        return out

    def _token(self, token: re.Match[str], scan: _Scan, within: tuple[str, ...]) -> str:
        if token["call"]:
            return self._call(token, scan)
        if _is_outside(token):
            raise UnsupportedError(
                "It reads another workbook, whose values cannot be refreshed here.", CellError.REF
            )
        match token["mark"]:
            case "(" | "{":
                scan.open_calls.append(token["mark"])
                scan.may_be_array |= token["mark"] == "{"
            case ")" | "}":
                del scan.open_calls[-1:]
        definition = self._definition(token, scan)
        if any(map(_is_relative, TOKEN.finditer(definition))):
            raise UnsupportedError(
                f"The name {token['word']} has a relative reference, which rcxl calc cannot follow."
            )
        if not is_plain(definition):
            name = token["word"].upper()
            if name in within:
                raise UnsupportedError(f"The name {token['word']} refers to itself.")
            return f"({self._rewrite(definition, scan, (*within, name))})"
        if _THIS_ROW.search(token["table"] or ""):  # the column's cell in the formula's own row
            return "@" + _THIS_ROW.sub("", token[0])
        if token["range"] or token["table"] or re.search("[:{]", definition):
            if (
                scan.legacy
                and "{" not in definition
                and _SCALAR_FUNCTIONS.issuperset(scan.open_calls)
            ):
                return f"@{token[0]}"
            scan.may_be_array = True
        return token[0]

    def _definition(self, token: re.Match[str], scan: _Scan) -> str:
        word, source = (token["word"] or "").upper(), token["source"]
        sheet = self._sheets.get(source[:-1].strip("'").upper(), -1) if source else scan.sheet
        return self.names.get((sheet, word)) or self.names.get((-1, word), "")

    def _call(self, token: re.Match[str], scan: _Scan) -> str:
        if name := self.calls.ours(token):
            scan.open_calls.append(PREFIX)
            scan.calls_us = True
            scan.may_be_array |= FUNCTIONS[name].returns_table
            return f"{PREFIX}{name}({scan.sheet},ROW(),COLUMN(),"
        name = bare(token["call"])
        if name == "_XLFN.SINGLE":
            scan.open_calls.append(name)
            return "@("
        if token["source"] or not _is_built_in(name):
            raise UnsupportedError(
                f"{token[0][:-1]} is neither an rcxl function nor one that rcxl calc knows: "
                "check its spelling, or calculate this workbook in Excel."
            )
        scan.open_calls.append(name)
        scan.may_be_array |= name in _MAY_GIVE_ARRAYS
        return f'{PREFIX}EACH("{name}",' if scan.elementwise and name in ELEMENTWISE else token[0]

    @staticmethod
    def _skipped(text: str, token: re.Match[str], scan: _Scan) -> str:
        """Empty text, which our functions read as blank, if the next argument was left out."""
        ours = scan.open_calls[-1:] == [PREFIX]
        return '""' if ours and text[token.end() :].lstrip().startswith((",", ")")) else ""


def is_plain(definition: str) -> bool:
    """Whether a defined name is made of references and constants. Any other is put in line."""

    def is_name(word: str | None) -> bool:
        return bool(word and not word[0].isdigit() and not _CELL.fullmatch(word))

    tokens = TOKEN.finditer(definition)
    return not any(t["call"] or _is_outside(t) or is_name(t["word"]) for t in tokens)


def _is_relative(token: re.Match[str]) -> bool:
    corners = (token["range"] or token["word"] or "").split(":")
    return any(_CELL.fullmatch(corner) and corner.count("$") < 2 for corner in corners)


def _is_outside(token: re.Match[str]) -> bool:
    return bool(token["source"] and _OTHER_BOOK.match(token["source"]))


@cache
def _is_built_in(name: str) -> bool:
    if name.startswith("_XLPM."):  # a LAMBDA bound by LET
        return True
    probe = formualizer.Workbook()
    probe.add_sheet("probe")
    try:
        probe.set_formula("probe", 1, 1, f"={name}(1)")
        value = probe.evaluate_cell("probe", 1, 1)
    except formualizer.ExcelEvaluationError as error:
        return "#NAME" not in str(error)
    return not (isinstance(value, dict) and value.get("kind") in ("Name", "NImpl"))
