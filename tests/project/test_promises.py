"""What users have built on keeps working: a release may only append."""

import json
from pathlib import Path

import rcxl
from rcxl.cells import FUNCTIONS
from tools import signatures

RELEASED = json.loads(Path(__file__).with_name("signatures.json").read_text("utf-8"))


def test_nothing_released_has_changed():
    assert signatures.breaks(RELEASED, signatures.current()) == []


def test_the_snapshot_has_every_addition():
    assert signatures.current() == RELEASED, "run: python run.py python -m tools.refresh"


def test_a_change_is_told_from_an_addition():
    old = {"function F": ["a []", "b [] = 1.0"]}
    assert signatures.breaks(old, {"function F": ["a []", "b [] = 1.0", "c [] = None"]}) == []
    for new in (["a []", "b [] = 2.0"], ["b [] = 1.0", "a []"], ["a []", "b [] = 1.0", "c []"]):
        assert signatures.breaks(old, {"function F": new})


def test_python_has_the_same_arguments_as_a_cell():
    for name, method in FUNCTIONS.items():
        parameters = getattr(rcxl, name.lower()).__signature__.parameters
        assert list(parameters) == [*(p.name for p in method.parameters), "errors"]
