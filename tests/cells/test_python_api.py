import subprocess
import sys

import numpy as np
import pandas as pd
import pytest

import rcxl


def test_keywords_and_defaults():
    width = rcxl.crack_width(18, 1000, 150, 130, 624, 10, concrete="B30", n=6.56, f_ctm=2.27)
    assert type(width) is float
    assert width == pytest.approx(0.22095, abs=1e-5)


def test_arrays_broadcast():
    grid = rcxl.rib_spacing(np.array([[100], [120]]), np.array([50, 60]))
    assert grid.tolist() == [[700, 820], [720, 840]]
    assert rcxl.rib_spacing(np.array([]), 50).shape == (0,)


def test_a_column_longer_than_one_chunk():
    widths = np.linspace(80, 300, 40_000)
    assert rcxl.rib_spacing(widths, 50) == pytest.approx(widths + 600)


@pytest.mark.parametrize("dtype", [float, "Int64", object])
def test_a_series_keeps_its_index_and_a_missing_option_takes_its_default(dtype):
    bottom = pd.Series([40, None], index=["R1", "R2"], dtype=dtype)
    assert rcxl.rib_spacing(100, 50, bottom).to_dict() == {"R1": 660, "R2": 700}


def test_a_refusal_is_a_value_error_that_names_the_row():
    with pytest.raises(ValueError, match=r"^Row R2: b_w = 70 mm"):
        rcxl.rib_spacing(pd.Series([100, 70], index=["R1", "R2"]), 50)
    with pytest.raises(rcxl.UnreadableError, match=r"^Row 1: b_w is blank"):
        rcxl.rib_spacing(np.array([100, np.nan]), 50)


def test_bad_rows_can_be_nan_on_request():
    assert np.isnan(rcxl.rib_spacing([100, 70, "x"], 50, errors="nan")).tolist() == [
        False,
        True,
        True,
    ]


@pytest.mark.parametrize(
    "t_bottom",
    [
        float("nan"),
        np.array([True, False]),
        np.array(["2024-01-02"] * 2, dtype="datetime64[ns]"),
        1j,
        {},
    ],
)
def test_what_is_not_a_number_never_becomes_one_or_a_default(t_bottom):
    with pytest.raises(rcxl.UnreadableError):
        rcxl.rib_spacing(100, 50, t_bottom)


def test_series_are_never_matched_by_position():
    with pytest.raises(rcxl.UnreadableError, match="different indexes"):
        rcxl.rib_spacing(pd.Series([100, 120], index=[0, 1]), pd.Series([50, 60], index=[1, 0]))


def test_importing_rcxl_loads_no_file_or_host_library():
    code = (
        "import rcxl, sys; print({'pandas', 'openpyxl', 'xlwings', 'formualizer'} & "
        "set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
