"""The report's chapter 5."""

import math

import numpy as np
import pytest

import rcxl
from tests.support.printed import printed

BARS = (200, 1000, 4000, 800, 30_000, 2000)


def test_the_limits_of_scheme_1():
    assert rcxl.joint_fracture_factor(1, "a", 100) == printed("1.00")
    assert rcxl.joint_fracture_factor(1, "b", 100) == printed("0.756")
    assert rcxl.joint_fracture_factor(1, ["a", "b"], 1e-4) / 1e-4 == pytest.approx(
        [0.5, 0.5], abs=1e-4
    )


@pytest.mark.parametrize(
    ("ties", "length", "expected"),
    [("a", 4e5, "0.500"), ("b", 4e5, "0.378"), ("a", 1601, "0.500"), ("b", 1601, "0.500")],
)
def test_the_tip_flow_of_scheme_1(ties, length, expected):
    bars = (200, 1000, length, 800, 30_000, 2000)
    flow = rcxl.joint_fracture_flow(rcxl.joint_fracture_load(1, ties, *bars, 1, "report"), 1, *bars)
    assert flow / math.sqrt(16 * 200 * 2000) == printed(expected)


@pytest.mark.parametrize(
    ("ties", "kappa_L", "z", "expected"),
    [
        ("a", 2e6, 1e6, "1.414"),
        ("b", 2e6, 1e6, "0.9259"),
        ("a", 40, 30, "1.37"),
        ("b", 30, 25, "0.91"),
        ("b", 2e-6, 1e-6, "1.2248"),
        ("b", 0.001, 0.00001, "1.22"),
    ],
)
def test_the_limits_of_scheme_2(ties, kappa_L, z, expected):
    assert z * rcxl.joint_fracture_factor(2, ties, kappa_L - z, z) == printed(expected)


@pytest.mark.parametrize(
    ("scheme", "ties", "load"),
    [(1, "a", 1488.9), (1, "b", 1144.4), (2, "a", 734.7), (2, "b", 614.0)],
)
def test_the_default_convention_is_the_safe_one(scheme, ties, load):
    assert rcxl.joint_fracture_load(scheme, ties, *BARS, 1, "report") == pytest.approx(
        load, abs=0.1
    )
    assert rcxl.joint_fracture_load(scheme, ties, *BARS, 1) == pytest.approx(load / 2**0.5, abs=0.1)


def test_the_flow_along_the_intact_length_adds_up_to_the_load():
    x = np.linspace(0, 2400, 2001)
    assert np.trapezoid(rcxl.joint_fracture_flow(500, 1, *BARS, x), x) == pytest.approx(
        500_000, rel=1e-5
    )


def test_cracks_that_meet_are_refused():
    with pytest.raises(rcxl.OutsideMethodError, match="leaves nothing"):
        rcxl.joint_fracture_load(1, "a", 200, 1000, 1600, 800, 30_000, 2000, 1)
