"""The report's Tables 2.4 to 2.9 and 3.1 to 3.3, recomputed beside the print and the tests."""

from collections.abc import Mapping, Sequence

from rcxl.templates.sheets import Book, Chart, Column, Page, Series, Table, each, whole
from rcxl.templates.sheets.style import BOOK, INPUT, SMALL

_WIDTHS = (14,) * 8
_SUFFIX = "_r"
_LOOPS = Column("", "Loops | לולאות", ("Ø7", "Ø10", "Ø14"), look=SMALL)
_PUME_KEYS = "n_keys,t,h_key,a_key"
_CANADIAN = 'n_can,t_can,h_can,a_can,gap_can,f_can,"gap",""'

Printed = Sequence[float]


def fill(book: Book) -> None:
    chapter_2 = book.page(
        "Tables 2.4-2.9 | טבלאות 2.4-2.9",
        "Pume's tests against the published methods | הניסויים של Pume מול השיטות",
        "Loads in kN, with no material factors. Grey columns are the report's print. | "
        "העומסים בקילוניוטון, ללא מקדמי בטיחות. העמודות האפורות הן המודפס בדוח.",
        _SUFFIX,
        _WIDTHS,
    )
    _specimens(chapter_2)
    _published_methods(chapter_2)
    chapter_3 = book.page(
        "Tables 3.1-3.3 | טבלאות 3.1-3.3",
        "Tests against the authors' model | הניסויים מול המודל של המחברים",
        "Tables 3.1 and 3.2 reproduce only with a wrong sign in equation 3.3. "
        "Forces in kN and movements in mm. | "
        "טבלאות 3.1 ו-3.2 משתחזרות רק עם סימן שגוי במשוואה 3.3. הכוחות בקילוניוטון והתזוזות במ״מ.",
        _SUFFIX,
        _WIDTHS,
    )
    _canadian(chapter_3)
    _pume_model(chapter_3)


def _inputs(page: Page, title: str, values: Mapping[str, float]) -> None:
    columns = [Column(name, name, [value], None, INPUT) for name, value in values.items()]
    page.add(Table(title, 1, columns))


def _beside(
    name: str, heading: str, formula: str | Sequence[str], printed: Printed, digits: int = 1
) -> list[Column]:
    cells = whole(formula) if isinstance(formula, str) else formula
    return [
        Column(name, heading, cells, digits),
        Column(f"{name}_print", "Printed | מודפס", printed, None, BOOK),
    ]


def _specimens(page: Page) -> None:
    sizes = {
        "n_keys": 3,
        "t": 140,
        "h_key": 140,
        "a_key": 30,
        "gap": 80,
        "length": 900,
        "pitch": 300,
    }
    _inputs(page, "The specimens, mm | הדגמים, מ״מ", sizes)
    _inputs(page, "Strengths, MPa | החוזקים", {"f_c": 16.9, "f_t": 2, "f_y": 261, "C_fit": 0.25})
    columns = [
        _LOOPS,
        Column("A_s", "A_s, mm²", (230, 470, 920), None, INPUT),
        Column("tests", "Test | ניסוי", (161, 290, 410), None, INPUT),
        Column("f_vd", "f_vd, MPa", (0.7, 0.7, 0.9), None, INPUT),
        Column("mu", "μ", (1, 0.8, 0.6), None, INPUT),
    ]
    page.add(Table("The tests | הניסויים", 3, columns))
    page.remark(
        "The length, pitch, f_t and A_s are inferred; f_vd and C are fitted. | "
        "האורך, הפסיעה, חוזק המתיחה ושטח הזיון הוסקו. חוזק הגזירה והקבוע C הותאמו."
    )


def _method(
    page: Page, number: str, title: str, modes: dict[str, tuple[str, str, Printed]], note: str = ""
) -> None:
    """One of the report's tables: each mode beside its print, then the least against the test."""
    key, (en, he) = "V_" + number.replace(".", "_"), title.split(" | ")
    columns = [_LOOPS]
    for mode, (heading, formula, printed) in modes.items():
        columns += _beside(f"{key}_{mode}", heading, formula, printed)
    least = "MIN(" + ",".join(f"{{{key}_{mode}}}" for mode in modes) + ")"
    columns.append(
        Column(
            f"{key}_ratio",
            "Test/least | ניסוי חלקי חישוב",
            [f"=INDEX(tests,{i})/{least}" for i in (1, 2, 3)],
        )
    )
    page.add(Table(f"Table {number}: {en} | טבלה {number}: {he}", 3, columns))
    if note:
        page.remark(note)


def _published_methods(page: Page) -> None:
    standard = 'JOINT_KEYED_CAPACITY(length,t,h_key,a_key,pitch,A_s,f_c,1.85*1.2*f_vd,1.6*f_y,"{}")'
    _method(
        page,
        "2.4",
        "SI 466 part 4 | ת״י 466 חלק 4",
        {
            "strut": ("Struts | פריזמות", standard.format("strut") + "*pitch/h_key", (456.3,) * 3),
            "steel": ("Steel | זיון", standard.format("steel"), (96.0, 196.3, 384.2)),
            "shear": (
                "Shear | גזירה",
                standard.format("shear") + "*pitch/h_key",
                (195.3, 195.3, 252),
            ),
        },
        "The authors entered the key's height as its pitch, which no joint can have, so the "
        "struts and shear are scaled by "
        "pitch/h_key here. The steel is at rupture, 1.6·f_y. | "
        "המחברים הציבו את גובה השגם במקום הפסיעה, מצב שאינו אפשרי, ולכן הפריזמות והגזירה "
        "מוכפלות כאן ביחס שביניהם. הפלדה בחוזק הקריעה.",
    )
    soviet = f'JOINT_SOVIET({_PUME_KEYS},gap,n_keys*h_key,A_s,f_c,f_t,f_y,0,"cracked","{{}}")'
    _method(
        page,
        "2.5",
        "the Soviet manual | המדריך הסובייטי",
        {
            "shear": ("Shear | גזירה", soviet.format("shear"), (191.3, 228.8, 299.3)),
            "bearing": ("Bearing | לחץ מקומי", soviet.format("bearing"), (223.4, 261, 331.5)),
            "strut": ("Struts | פריזמות", soviet.format("diagonal"), (229.2, 468.4, 916.8)),
        },
        "The struts need a pitch of n·h_key, back-calculated and not possible. "
        "The text cites 2.58 for 2.59. | "
        "הפריזמות מחייבות פסיעה השווה לסכום גובהי השגמים, ערך שחושב לאחור ואינו אפשרי. "
        "הטקסט מפנה ל-2.58 במקום 2.59.",
    )
    single = (
        (
            "2.6",
            "CEB 169 | CEB 169",
            "JOINT_CEB(t,length,n_keys*h_key*t,A_s,f_c,f_y,1)",
            (123.6, 180.0, 285.7),
            "",
        ),
        (
            "2.7",
            "Tassios and Tsoukantas | Tassios, Tsoukantas",
            "JOINT_TASSIOS(n_keys,t,h_key,length,A_s,f_c,f_y,0,mu)",
            (209, 247, 303),
            "303 is a misprint for 293. | הערך 303 הוא טעות דפוס, וצריך להיות 293.",
        ),
        (
            "2.8",
            "Model Code 1990 | Model Code 1990",
            f"JOINT_MC90({_PUME_KEYS},length,A_s,f_c,1.6*f_y)",
            (142.9, 212.3, 212.9),
            "",
        ),
        (
            "2.9",
            "Rizkalla | Rizkalla",
            f"JOINT_RIZKALLA_PEAK({_PUME_KEYS},gap,f_c,A_s*f_y/1000)",
            (189.3, 226.3, 297.4),
            "This table does not reproduce: the print is 53.8 kN higher, for no reason that "
            "survives. Its 226.3 should be 226.9. | "
            "טבלה זו אינה משתחזרת: המודפס גבוה ב-53.8 קילוניוטון, ללא הסבר. "
            "הערך 226.3 צריך להיות 226.9.",
        ),
    )
    for number, title, formula, printed, note in single:
        _method(page, number, title, {"all": ("Capacity | תסבולת", formula, printed)}, note)
    page.add(Table("Equality | שוויון", 2, [Column("equal", "kN", (0, "=MAX(tests)"), 0)]))
    series = [Series("V_2_5_shear", "tests", "Soviet | סובייטי", "dots")]
    names = ("CEB 169", "Tassios", "Model Code 1990", "Rizkalla")
    series += [
        Series(f"V_{entry[0].replace('.', '_')}_all", "tests", name, "dots")
        for entry, name in zip(single, names, strict=True)
    ]
    series.append(Series("equal", "equal", "Equal | שוויון", "dashed"))
    page.charts(
        Chart(
            "Test against prediction; above the line is safe | ניסוי מול חישוב. מעל הקו הצד הבטוח",
            "Predicted, kN | מחושב",
            "Test, kN | ניסוי",
            series,
        )
    )


def _state(source: str, column: int, rows: int) -> list[str]:
    """One column of a model's table, for each row's own call."""
    return each(f"INDEX({source},2,{column})", rows)


def _canadian(page: Page) -> None:
    sizes = {
        "n_can": 5,
        "t_can": 200,
        "h_can": 100,
        "a_can": 35,
        "gap_can": 20,
        "f_can": 26.2,
        "k_can": 1000,
    }
    _inputs(page, "The Canadian specimens | הדגמים הקנדיים", sizes)
    pressed = f'({{}},{_CANADIAN},n_can*{{}},0,0,"","","{{}}")'
    state = "JOINT_MODEL_CURVE" + pressed.format("{u_3_1}", "{Q_3_1}", "printed")
    columns = [
        Column("Q_3_1", "Q", (80, 160), None, INPUT),
        Column("u_3_1", "u", (0.5, 0.7), None, INPUT),
        *_beside(
            "P_3_1", "P, printed sign | P, בסימן המודפס", _state(state, 12, 2), (532.6, 813.6)
        ),
        Column(
            "P_3_1_right",
            "P, right sign | P, בסימן הנכון",
            whole("JOINT_MODEL_LOAD" + pressed.format("u_3_1", "Q_3_1", "corrected")),
            1,
        ),
        Column("tests_can", "Test | ניסוי", (569, 867), None, INPUT),
        Column("over_3_1", "Right/test | נכון חלקי ניסוי", each("{P_3_1_right}/{tests_can}", 2)),
    ]
    page.add(Table("Table 3.1: constant pressure | טבלה 3.1: לחץ קבוע", 2, columns))
    by_row = state.replace("{u_3_1}", "INDEX(u_3_1,{i}+1)").replace("{Q_3_1}", "INDEX(Q_3_1,{i}+1)")
    details = (
        ("v", 2, (0.72, 0.39)),
        ("T", 5, (11.5, 77.1)),
        ("V1", 7, (50.4, 50.6)),
        ("H1", 10, (28.6, 53.9)),
    )
    columns = [
        c
        for name, i, printed in details
        for c in _beside(f"{name}_3_1", name, _state(by_row, i, 2), printed, 2)
    ]
    page.add(Table("", 2, columns))
    page.remark(
        "The report prints 569/532.6 as 1.06; it is 1.07. | בדוח מודפס 1.06 ליחס הראשון, והוא 1.07."
    )

    slips = (0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4)
    held = f'({{}},{_CANADIAN},0,k_can,0,"","","{{}}")'
    state = "JOINT_MODEL_CURVE" + held.format("{u_3_2}", "printed")
    columns = [
        Column("u_3_2", "u", slips, None, INPUT),
        *_beside(
            "V1_3_2", "V1", _state(state, 7, 8), (58.6, 51.5, 43.6, 35.6, 27.7, 20.1, 12.7, 5.6)
        ),
        *_beside(
            "Q_3_2",
            "Q",
            _state(state, 11, 8),
            (196.8, 255.6, 289.7, 309.1, 318.7, 323.4, 321.5, 316.3),
        ),
        *_beside(
            "P_3_2",
            "P, printed sign | P, בסימן המודפס",
            _state(state, 12, 8),
            (984.6, 1152.1, 1231.8, 1259.6, 1254.2, 1232.9, 1188.9, 1134.8),
        ),
        Column(
            "P_3_2_right",
            "P, right sign | P, בסימן הנכון",
            whole("JOINT_MODEL_LOAD" + held.format("u_3_2", "corrected")),
            1,
        ),
    ]
    page.add(Table("Table 3.2: stiff restraint | טבלה 3.2: ריסון קשיח", 8, columns))
    page.remark(
        "The first row's own V1 and Q give 981.8, not 984.6. | "
        "הערכים שבשורה הראשונה עצמה נותנים 981.8 ולא 984.6."
    )
    series = [
        Series("u_3_2", "P_3_2", "Printed sign | הסימן המודפס"),
        Series("u_3_2", "P_3_2_right", "Right sign | הסימן הנכון"),
        Series("u_3_2", "P_3_2_print", "Table 3.2 | טבלה 3.2", "dots", 0),
    ]
    page.charts(Chart("Load against slip | עומס מול החלקה", "u, mm", "P, kN", series))


def _pume_model(page: Page) -> None:
    state = f'JOINT_MODEL_MEASURED({{}},{{}},{_PUME_KEYS},gap,f_c,"least",C_fit)'
    here = state.format("{u_3_3}", "{v_3_3}")
    columns = [
        _LOOPS,
        Column("u_3_3", "u", (0.4, 1.1, 1.5), None, INPUT),
        Column("v_3_3", "v", (0.32, 0.5, 0.5), None, INPUT),
        *_beside("Q_3_3", "Q", _state(here, 11, 3), (20.0, 44.8, 50.0)),
        *_beside("P_3_3", "P", _state(here, 12, 3), (205.1, 321.1, 340.7)),
        Column("ratio_3_3", "Test/P | ניסוי חלקי חישוב", each("INDEX(tests,{i}+1)/{P_3_3}", 3)),
    ]
    page.add(
        Table(
            "Table 3.3: Pume's tests, from measured movements | "
            "טבלה 3.3: הניסויים של Pume, לפי תזוזות מדודות",
            3,
            columns,
        )
    )
    by_row = state.format("INDEX(u_3_3,{i}+1)", "INDEX(v_3_3,{i}+1)")
    details = (
        ("T", 5, (15.0, 26.2, 27.8)),
        ("V1", 7, (54.4, 75.7, 77.9)),
        ("H1", 10, (12.6, 19.3, 20.1)),
    )
    columns = [
        c
        for name, i, printed in details
        for c in _beside(f"{name}_3_3", name, _state(by_row, i, 3), printed)
    ]
    columns += _beside(
        "bearing_3_3",
        "Bearing | לחץ מקומי",
        f"JOINT_MODEL_BEARING(Q_3_3_print,{_PUME_KEYS},f_c)",
        (335.8, 387.9, 400.8),
    )
    page.add(Table("", 3, columns))
    page.remark(
        "Q = 50.0 is a misprint for 50.9. The printed bearing loads reuse the first specimen's "
        "strength for all three. | "
        "הערך 50.0 הוא טעות דפוס, וצריך להיות 50.9. עומסי הלחץ המקומי המודפסים משתמשים בחוזק "
        "של הדגם הראשון לשלושתם."
    )
