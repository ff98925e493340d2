import pytest

import rcxl
from tests.support.workbooks import Recalculated


@pytest.fixture(scope="module")
def joint():
    return Recalculated("keyed-joint")


@pytest.mark.parametrize(
    ("name", "values", "tolerance"),
    [
        ("V_2_4_strut", [456.3] * 3, {"abs": 0.1}),
        ("V_2_4_steel", [96.0, 196.3, 384.2], {"abs": 0.1}),
        ("V_2_4_shear", [195.3, 195.3, 252], {"abs": 0.6}),
        ("V_2_4_ratio", [1.68, 1.48, 1.63], {"abs": 0.01}),
        ("V_2_5_shear", [191.3, 228.8, 299.3], {"abs": 0.1}),
        ("V_2_5_bearing", [223.4, 261, 331.5], {"abs": 0.1}),
        ("V_2_5_strut", [229.2, 468.4, 916.8], {"abs": 0.1}),
        ("V_2_6_all", [123.6, 180.0, 285.7], {"abs": 0.1}),
        ("V_2_7_all", [209, 247, 293.1], {"abs": 0.5}),
        ("V_2_8_all", [142.9, 212.3, 212.9], {"abs": 0.1}),
        ("V_2_9_all", [135.5, 173.1, 243.6], {"abs": 0.1}),
        ("P_3_1", [532.6, 813.6], {"rel": 0.003}),
        ("over_3_1", [1.39, 1.25], {"abs": 0.005}),
        ("v_3_1", [0.72, 0.39], {"abs": 0.01}),
        ("H1_3_1", [28.6, 53.9], {"abs": 0.3}),
        ("P_3_2", [984.6, 1152.1, 1231.8, 1259.6, 1254.2, 1232.9, 1188.9, 1134.8], {"rel": 0.003}),
        ("V1_3_2", [58.6, 51.5, 43.6, 35.6, 27.7, 20.1, 12.7, 5.6], {"abs": 0.3}),
        ("P_3_3", [205.1, 321.1, 340.7], {"rel": 0.01}),
        ("Q_3_3", [20.0, 44.8, 50.9], {"abs": 0.6}),
    ],
)
def test_the_reports_tables(joint, name, values, tolerance):
    assert joint[f"{name}_r"] == pytest.approx(values, **tolerance)


def test_the_bearing_and_fracture_loads(joint):
    assert joint["bearing_3_3_r"][0] == pytest.approx(335.8, abs=0.5)
    loads = [joint[f"F_{case}"] for case in ("1a", "1b", "2a", "2b")]
    assert loads == pytest.approx([1488.9, 1144.4, 734.7, 614.0], abs=0.1)


def test_the_design_sheet_follows_its_inputs(joint):
    assert (joint["V_Rd"], joint["governing"], joint["verdict"]) == (
        pytest.approx(141.12),
        "shear",
        "PASS",
    )
    light = Recalculated("keyed-joint", A_s=300)
    assert (light["V_Rd"], light["governing"], light["verdict"]) == (105, "steel", "FAIL")


def test_one_formula_fills_each_what_if_grid():
    sheet = Recalculated("what-if", h=160, cover=25)
    area = rcxl.rebar_area("Φ10@125")
    assert sheet["crack_1"][1] == pytest.approx(rcxl.crack_width(18, 1000, 160, 130, area, 10, 30))
    assert sheet["crack_1"][4] == "#NUM!"  # Φ10@200 yields, and spoils only itself
    assert sheet["sag_3"][1] == pytest.approx(18.33, abs=0.01)
    assert sheet["along_3"][4] == pytest.approx(35e6 * 1680 / (2 * 136_400 * 350))
