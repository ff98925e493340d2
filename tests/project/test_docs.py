import doctest
import re

import pytest

import rcxl
from rcxl.cells import FUNCTIONS
from rcxl.files.evaluate import evaluate
from tests.support import ROOT
from tools import reference

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
every_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def test_the_function_reference_is_current():
    for name, text in reference.pages().items():
        assert (ROOT / "docs" / name).read_text("utf-8") == text, (
            "run: python run.py python -m tools.refresh"
        )


def test_each_formula_in_a_table_gives_the_value_beside_it():
    rows = [
        row
        for page in PAGES
        for row in re.findall(r"^\| `=(.+?)` \| (.+?) \|", page.read_text("utf-8"), re.M)
    ]
    assert len(rows) > len(FUNCTIONS)
    for formula, shown in rows:
        value = evaluate(formula.replace(r"\*", "*"))[0][0][0]
        # The reference quotes printed values, the loosest of which are good to 1%.
        assert (
            value == pytest.approx(float(shown), rel=0.01)
            if isinstance(value, float)
            else str(value) == shown
        )


def test_python_examples_run():
    assert doctest.testmod(rcxl).failed == 0
    results = doctest.testfile(
        str(ROOT / "docs" / "python.md"), module_relative=False, encoding="utf-8"
    )
    assert (results.failed, results.attempted > 0) == (0, True)


@every_page
def test_links_lead_somewhere_and_functions_exist(page):
    text = page.read_text("utf-8")
    for target in re.findall(r"\]\((?!http)([^)#]+)", text):
        assert (page.parent / target).exists(), target
    prefixes = {name.partition("_")[0] for name in FUNCTIONS}
    for name in re.findall(r"\b[A-Z]+_[A-Z0-9_]+\b", text):
        assert name in FUNCTIONS or name.partition("_")[0] not in prefixes
