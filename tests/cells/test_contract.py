"""The contract of a cell function."""

import datetime

import pytest

from rcxl.cells import CellError, call, why

SLAB = [18, 1000, 150, 130, 624, 10, "B30"]
WIDTH = pytest.approx(0.21746, abs=1e-5)
NUM, VALUE, NA = CellError.NUM, CellError.VALUE, CellError.NA


def slab(**changes):
    names = [
        "M_ser",
        "b",
        "h",
        "d",
        "A_s",
        "bar_dia",
        "concrete",
        "duration",
        "bar_type",
        "b_f",
        "t_f",
        "n",
    ]
    return [(dict(zip(names, SLAB, strict=False)) | changes).get(name) for name in names]


@pytest.mark.parametrize(
    "grade", [30, 30.0, "30", "B30", "b-30", "ב30", "ב-30", "30ב", " B 30 ", "\u200fב־30\u200e"]
)
def test_grades_as_people_type_them(grade):
    assert call("CRACK_WIDTH", slab(concrete=grade)) == WIDTH


@pytest.mark.parametrize(
    "changes",
    [
        {"duration": " LONG "},
        {"h": "150"},
        {"b": " 1e3\u00a0"},
        {"n": ""},
        {"n": " "},
        {"M_ser": "−18"},
    ],
)
def test_options_numbers_as_text_and_blanks(changes):
    assert call("CRACK_WIDTH", slab(**changes)) == WIDTH


@pytest.mark.parametrize(
    ("changes", "error", "words"),
    [
        ({"h": None}, VALUE, "h is blank"),
        ({"M_ser": ""}, VALUE, "M_ser is blank"),
        ({"h": "thick"}, VALUE, 'h = "thick"'),
        ({"h": "nan"}, VALUE, "not a number"),
        ({"M_ser": True}, VALUE, "TRUE"),
        ({"b": datetime.date(2024, 1, 2)}, VALUE, "a date"),
        ({"b": "1,250"}, VALUE, "ambiguous"),
        ({"concrete": "C30/37"}, VALUE, "different system"),
        ({"concrete": "B35"}, VALUE, "B20, B25"),
        ({"duration": "medium"}, VALUE, '"long", "short"'),
        ({"d": 150}, NUM, "d = 150 mm is not less than h = 150 mm"),
        ({"b": -1000}, NUM, "b = -1000"),
        ({"h": 0.15}, NUM, "that it is in mm"),
        ({"A_s": 10**400}, NUM, "A_s"),
        ({"M_ser": 40}, NUM, "past f_sk"),
        ({"n": NA}, NA, "n is #N/A"),
        ({"b": -1, "h": "x", "n": CellError.DIV0}, CellError.DIV0, "n is #DIV/0!"),
        ({"b": -1, "h": "x"}, VALUE, "h = "),
    ],
)
def test_a_refusal_is_a_real_error_with_a_reason(changes, error, words):
    assert call("CRACK_WIDTH", slab(**changes)) is error
    assert words in call("RC_WHY", ["crack_width", *slab(**changes)])


def test_a_bad_row_spoils_only_itself_and_a_blank_row_is_empty():
    widths = [[100], [70], [None], ["x"], [NA], [True], ["120"]]
    assert call("RIB_SPACING", [widths, 50]) == [[700], [NUM], [""], [VALUE], [NA], [VALUE], [720]]
    assert [row[0][:9] for row in why("RIB_SPACING", [widths, 50])][:3] == ["OK", "b_w = 70 ", ""]


def test_a_row_that_is_only_partly_blank_is_not_empty():
    columns = [
        [[100], [None], [100], [None]],
        [[50], [50], [50], [""]],
        [[40], [40], [None], [None]],
    ]
    assert call("RIB_SPACING", columns) == [[660], [VALUE], [700], [""]]


def test_a_column_against_a_row_gives_a_grid():
    assert call("RIB_SPACING", [[[100], [120]], [[50, 60, 70]]]) == [
        [700, 820, 850],
        [720, 840, 870],
    ]


def test_one_cell_is_a_single_value():
    assert call("RIB_SPACING", [[[100]], ((50,),)]) == 700
    assert call("RIB_SPACING", [[[None]], 50]) is VALUE


def test_a_bad_single_value_spoils_every_row():
    assert call("RIB_SPACING", [[[100], [120]], NA]) == [[NA], [NA]]


@pytest.mark.parametrize(
    ("name", "arguments", "words"),
    [
        ("RIB_SPACING", [[[100], [120]], [[50], [60], [70]]], "b_w is 2×1, t_f is 3×1"),
        ("RIB_SPACING", [100, 50, 40, 1], "at most 3"),
        ("RIB_SPACNG", [100, 50], "did you mean RIB_SPACING"),
        ("CONCRETE_TABLE", [[[30], [40]]], "returns a table"),
        ("COLLAPSE_LOAD", [[[6, None, 6]], [[1, 1, 1]], [[0, 1, 1, 0]]], "spans (item 2) is blank"),
        ("COLLAPSE_LOAD", [[[6, 6], [6, 6]], [[1, 1]], [[0, 1, 0]]], "one row or one column"),
        ("RC_STEPS", ["RIB_SPACING", [[100], [120]], 50], "one case"),
        ("RC_HELP", ["NOTHING_LIKE_IT"], "not an rcxl function"),
    ],
)
def test_calls_of_the_wrong_shape(name, arguments, words):
    assert call(name, arguments) is VALUE
    assert words in why(name, arguments)


def test_a_list_may_be_a_row_or_a_column_and_end_in_blanks():
    assert call("COLLAPSE_LOAD", [[[5], [None]], 100, [[100, 100, ""]]]) == 64


def test_help():
    rows = dict(call("RC_HELP", ["torsion_astl"]))
    assert rows["T_d"] == "Design torque, kN·m."
    assert rows["t_e"].endswith("Default: 2·c_bar.")
    listed = {row[0]: row[5] for row in call("RC_HELP", [])}
    assert (listed["CRACK_WIDTH"], listed["COLLAPSE_LOAD"]) == ("yes", "no")
