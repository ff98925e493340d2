"""The report's chapter 3, with the tolerances that its rounded tables allow."""

import math

import numpy as np
import pytest

import rcxl

CANADIAN = (5, 200, 100, 35, 20, 26.2)
PUME = (3, 140, 140, 30, 80, 16.9)
STEEL = {"A_s": 470, "openings": [0, 0.4, 3], "stresses": [0, 261, 300]}


def states(table):
    return [dict(zip(table[0], row, strict=True)) for row in table[1:]]


def assert_near(state, names, values, tolerance):
    assert [state[name] for name in names.split()] == pytest.approx(values, abs=tolerance)


@pytest.mark.parametrize(
    ("Q", "u", "movements", "forces", "P", "corrected"),
    [
        (80, 0.5, (0.72, 0.80, 0.35), (11.5, 50.3, 50.4, 104.8, 28.6), 532.6, 792),
        (160, 0.7, (0.39, 0.52, 0.61), (77.1, 93.3, 50.6, 104.8, 53.9), 813.6, 1081),
    ],
)
def test_table_3_1(Q, u, movements, forces, P, corrected):
    (state,) = states(rcxl.joint_model_curve(u, *CANADIAN, "gap", N=5 * Q, version="printed"))
    assert_near(state, "v w delta", movements, 0.01)
    assert_near(state, "T S V1 V2 H1", forces, 0.3)
    assert state["P"] == pytest.approx(P, rel=0.003)
    assert rcxl.joint_model_load(u, *CANADIAN, "gap", N=5 * Q) == pytest.approx(corrected, abs=0.5)


@pytest.mark.parametrize(
    ("u", "v", "V1", "Q", "P"),
    [
        (0.5, 0.20, 58.6, 196.8, 984.6),
        (1, 0.26, 51.5, 255.6, 1152.1),
        (1.5, 0.29, 43.6, 289.7, 1231.8),
        (2, 0.31, 35.6, 309.1, 1259.6),
        (2.5, 0.32, 27.7, 318.7, 1254.2),
        (3, 0.32, 20.1, 323.4, 1232.9),
        (3.5, 0.32, 12.7, 321.5, 1188.9),
        (4, 0.31, 5.6, 316.3, 1134.8),
    ],
)
def test_table_3_2(u, v, V1, Q, P):
    (state,) = states(rcxl.joint_model_curve(u, *CANADIAN, "gap", k=1000, version="printed"))
    assert (state["v"], state["V1"]) == (pytest.approx(v, abs=0.01), pytest.approx(V1, abs=0.3))
    assert (state["Q"], state["P"]) == pytest.approx((Q, P), rel=0.003)


@pytest.mark.parametrize(
    ("u", "v", "movements", "forces", "P"),
    [
        (0.4, 0.32, (0.48, 0.19), (15.0, 0, 54.4, 55.3, 7.4, 12.6, 20.0), 205.1),
        (1.1, 0.5, (0.99, 0.71), (26.2, 14.2, 75.7, 91.3, 25.5, 19.3, 44.8), 321.1),
        (
            1.5,
            0.5,
            (1.18, 1.06),
            (27.8, 19.5, 77.9, 99.1, 30.8, 20.1, 50.9),
            340.7,
        ),  # printed Q: 50.0
    ],
)
def test_table_3_3(u, v, movements, forces, P):
    (state,) = states(rcxl.joint_model_measured(u, v, *PUME, C=0.25))
    assert_near(state, "w delta", movements, 0.015)
    assert_near(state, "T S V1 V2 H0 H1 Q", forces, 0.6)
    assert (state["P"], state["Mode"]) == (pytest.approx(P, rel=0.01), "shear")


def test_the_peak_is_no_less_than_any_point_of_the_curve():
    peak = rcxl.joint_model_peak([0.5, 4], *CANADIAN, "gap", k=1000)
    curve = rcxl.joint_model_load(np.linspace(0.5, 4, 71), *CANADIAN, "gap", k=1000)
    assert peak == pytest.approx(1363, abs=1)
    assert curve.max() <= peak <= curve.max() * 1.0001


@pytest.mark.parametrize("mode", ["least", "gap", "bearing", "shear"])
@pytest.mark.parametrize("clamping", [{"N": 300}, {"k": 200}, {**STEEL, "N": 150, "k": 80}])
def test_every_state_is_in_equilibrium(mode, clamping):
    n, t, h, a, b, f_c = 3, 140, 140, 30, 35, 25
    table = rcxl.joint_model_curve([0.5, 1, 1.5], n, t, h, a, b, f_c, mode, 0.25, **clamping)
    sin, cos = h / math.hypot(h, b), b / math.hypot(h, b)
    for s in states(table):
        V_x = s["T"] * sin - s["S"] * cos
        steel = (
            clamping.get("A_s", 0) * np.interp(s["v"], STEEL["openings"], STEEL["stresses"]) / 1000
        )
        sigma, sigma_1 = 1000 * s["Q"] / (h * t), 1000 * s["V1"] / (a * t)
        failure = {
            "gap": s["V2"] - b * t * f_c / 1000,
            "bearing": sigma_1 / f_c
            - 1
            - (sigma / sigma_1) ** 0.3 * math.exp(-0.8 * sigma / sigma_1),
            "shear": s["P"] / n - math.sqrt((sigma - 0.25) * (f_c - sigma)) * h * t / 1000,
        }
        residuals = [
            s["V1"] * a / 2 + 0.7 * s["Q"] * a + V_x * b / 2 - s["H1"] * h,
            s["H0"] - s["T"] * cos - s["S"] * sin,
            s["V2"] + V_x - s["V1"] - 0.7 * s["Q"],
            s["Q"] - (steel + clamping.get("N", 0)) / n - clamping.get("k", 0) * s["v"],
            failure[s["Mode"]],
        ]
        assert residuals == pytest.approx([0] * 5, abs=1e-6)
        assert mode != "least" or max(failure.values()) < 1e-6


@pytest.mark.parametrize(
    ("u", "options", "reason"),
    [
        (0.02, {"C": 0.25, **STEEL}, "no solution"),
        (1, {"C": 0.25, **STEEL, "openings": [0, 0.01, 0.02]}, "no solution"),
        (1, {"N": 100}, "needs C"),
        (1, {"C": 0.25}, "nothing clamps"),
        (1, {"C": 0.25, "A_s": 470}, "supply openings"),
    ],
)
def test_no_solution_is_refused_and_never_the_last_iterate(u, options, reason):
    with pytest.raises(rcxl.OutsideMethodError, match=reason):
        rcxl.joint_model_load(u, *PUME, **options)
