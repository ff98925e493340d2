import pytest
from lxml import html
from openpyxl.worksheet.formula import ArrayFormula

import rcxl
from rcxl.cells import METHODS
from rcxl.cells.explain import formula_text
from rcxl.report import render
from rcxl.templates.making import build
from tests.support.workbooks import make, packaged

ATTACK = "<script>alert(1)</script><img src=x>"


def page(cells, lang="en", title="calc.xlsx", sheet="S"):
    text, problems = render(packaged(make(cells, title=sheet)), title, lang)
    return html.fromstring(text), problems


def test_a_call_has_its_label_inputs_working_verdict_and_the_version():
    cells = {
        "A1": "Slab S1",
        "B1": 18,
        "C1": '=IF([1]!CRACK_WIDTH(B1,1000,150,130,624,10,"B40")<=0.2,"PASS","FAIL")',
    }
    document, _ = page(cells)
    text = document.text_content()
    for expected in (
        "Slab S1",
        "S!C1",
        "Service moment",
        "19.4.1",
        "The cell shows: FAIL",
        rcxl.__version__,
    ):
        assert expected in text
    assert document.xpath("//math//msqrt")
    assert {"secondary", "estimated"} <= set(document.xpath("//td/span[@class='mark']/text()"))


def test_a_refusal_and_a_bad_row_show_their_reasons():
    document, problems = page(
        {"A1": "=RIB_SPACING(70,50)", "B1": ArrayFormula("B1:B2", "=RIB_SPACING({100;75},50)")}
    )
    verdicts = [element.text_content() for element in document.find_class("verdict")]
    assert verdicts[0].startswith("Refused: #NUM! b_w = 70 mm")
    assert verdicts[1] == "Refused: 1 / 2"
    assert "b_w = 75 mm" in document.text_content()
    assert len(problems) == 2


def test_users_text_stays_text_and_nothing_is_fetched():
    cells = {"A1": ATTACK, "B1": "=REBAR_AREA(A1)", "C1": f'=RIB_SPACING(100,50)&"{ATTACK}"'}
    document, _ = page(cells, title=ATTACK, sheet="<b>S")
    assert not document.xpath("//script | //img | //link | //*[@src or @href] | //h2//b")
    assert ATTACK in document.text_content()


@pytest.mark.parametrize("lang", ["en", "he"])
def test_every_function_can_be_reported(lang):
    calls = [formula_text(m.name, m.examples[-1].arguments) for m in METHODS.values()]
    document, problems = page({f"A{row}": f"={call}" for row, call in enumerate(calls, 1)}, lang)
    assert problems == []
    assert len(document.xpath("//h3")) == len(METHODS)


def test_the_hebrew_report_runs_right_to_left_with_the_same_numbers():
    english, hebrew = (
        html.fromstring(render(build("beam-serviceability", x), "b.xlsx", x)[0])
        for x in ("en", "he")
    )
    assert hebrew.get("dir") == "rtl"
    assert "רוחב הסדק בכפיפה" in hebrew.text_content()
    assert hebrew.xpath("//mn/text()") == english.xpath("//mn/text()")


def test_a_large_result_is_written_with_a_power_of_ten():
    document, _ = page({"A1": "=GROSS_INERTIA(300,600)"})  # 300·600³/12
    assert "Calculated: 5.4×10⁹ mm⁴" in document.text_content()
