"""The report's chapter 2, against its tables of Pume's tests."""

import numpy as np
import pytest

import rcxl

A_S = np.array([230, 470, 920])
KEYS = (3, 140, 140, 30)


def within(values, tolerance=0.1):
    return pytest.approx(values, abs=tolerance)


def test_table_2_4():
    def mode(name):
        f_vd = 1.85 * 1.2 * np.array([0.7, 0.7, 0.9])
        return rcxl.joint_keyed_capacity(900, 140, 140, 30, 300, A_S, 16.9, f_vd, 1.6 * 261, name)

    # The authors took the key's height, 140, for the pitch.
    assert mode("steel") == within([96.0, 196.3, 384.2])
    assert mode("strut") * 300 / 140 == within([456.3] * 3)
    assert mode("shear") * 300 / 140 == within([195.3, 195.3, 252], 0.6)


def test_the_authors_impossible_pitch_is_refused():
    with pytest.raises(rcxl.OutsideMethodError, match="pitch"):
        rcxl.joint_keyed_capacity(900, 140, 140, 30, 140, 230, 16.9, 0.7, 350)


@pytest.mark.parametrize(
    ("mode", "values"),
    [
        ("shear", [191.3, 228.8, 299.3]),
        ("bearing", [223.4, 261, 331.5]),
        ("diagonal", [229.2, 468.4, 916.8]),
    ],
)
def test_table_2_5(mode, values):
    assert rcxl.joint_soviet(*KEYS, 80, 420, A_S, 16.9, 2, 261, mode=mode) == within(values)


def test_tables_2_6_to_2_9():
    assert rcxl.joint_ceb(140, 900, 58_800, A_S, 16.9, 261, 1) == within([123.6, 180.0, 285.7])
    tassios = rcxl.joint_tassios(3, 140, 140, 900, A_S, 16.9, 261, 0, [1, 0.8, 0.6])
    assert tassios == within([209, 247, 293.1], 0.5)  # the print has 303 for the last
    assert rcxl.joint_mc90(*KEYS, 900, A_S, 16.9, 1.6 * 261) == within([142.9, 212.3, 212.9])
    # Table 2.9 does not reproduce. These are the equation's own values, worked separately.
    assert rcxl.joint_rizkalla_peak(*KEYS, 80, 16.9, A_S * 0.261) == within([135.5, 173.1, 243.6])


def test_tassios_picks_its_friction_by_the_steel():
    assert rcxl.joint_tassios(3, 140, 140, 900, 470, 16.9, 261) == within(271.7)
    assert rcxl.joint_tassios(3, 140, 140, 840, A_S, 16.9, 261) == within([209.1, 247.2, 293.1])


def test_rizkalla_against_the_canadian_specimens():
    assert rcxl.joint_rizkalla_peak(5, 200, 100, 35, 20, 26.2, [400, 800]) == within(
        [573, 813], 0.5
    )


def test_the_bulletins_reductions_and_limits():
    joint, squash = (140, 900, 58_800, 230, 16.9, 261, 1), 140 * 900 * 16.9 / 1000
    assert rcxl.joint_ceb(*joint, 0, 45) == within(0.85 * 123.6)
    assert rcxl.joint_ceb(*joint, 1000) == pytest.approx(0.3 * squash)
    plain = rcxl.joint_ceb(140, 900, 0, 0, 16.9, 261, 1, 0.8 * squash, 0, "rough")
    assert plain == pytest.approx(0.2 * squash)
    assert rcxl.joint_ceb_residual(140, 900, 230, 16.9, 261, 1, 0, 50) == within(0.8 * 54.027)


def test_the_steel_needed_carries_the_shear():
    joint = (2700, 160, 140, 30, 300)
    steel = rcxl.joint_keyed_steel(120, *joint, 13, 0.7, 350)
    assert rcxl.joint_keyed_capacity(*joint, steel, 13, 0.7, 350) == pytest.approx(120)
    assert rcxl.joint_keyed_mode(*joint, [steel, 2 * steel], 13, 0.7, 350).tolist() == [
        "steel",
        "shear",
    ]
    with pytest.raises(rcxl.OutsideMethodError, match="no steel helps"):
        rcxl.joint_keyed_steel(150, *joint, 13, 0.7, 350)


def test_a_method_outside_its_range_says_so_in_its_own_row():
    rows = {
        row[0]: row
        for row in rcxl.joint_compare(5, 200, 100, 35, 20, 200, 1000, 0, 26.2, 3, 400, 800)
    }
    assert rows["Rizkalla, peak"][2] == within(813, 0.5)
    assert rows["CEB 169"][2] == pytest.approx(0.07 * 2620 + 0.02 * 5240 + 0.75 * 800)
    for name, reason in (
        ("CEB 169, residual", "0.15"),
        ("Kaneko", "constant C"),
        ("SI 466-4", "f_v"),
    ):
        assert (rows[name][2], rows[name][4]) == ("", "outside its range")
        assert reason in rows[name][6]
    assert (rows["Rizkalla, peak"][5], rows["Kaneko"][5]) == ("recalled", "fitted C")
