"""Plastic hinges: a continuous beam's collapse and rotations, and chapter 6's examples."""

from rcxl.templates import common
from rcxl.templates.sheets import Book, Chart, Column, Page, Series, Table, each
from rcxl.templates.sheets.style import INPUT, LABEL, SMALL

_CURVE_POINTS = 25
_STEELS = {"bars": ("Bars", "מוטות"), "mesh": ("Mesh", "רשתות")}
_PLACES = {"support": ("supports", "בסמכים"), "span": ("spans", "בשדות")}


def fill(book: Book) -> None:
    page = book.page(
        "Beam | קורה",
        "Continuous beam: collapse and hinge rotation | קורה נמשכת: עומס ההרס וסיבוב הפרקים",
        "By chapter 6, for three spans on pinned ends under one uniform load. "
        "The example is our own. Serviceability and "
        "shear need their own checks. | "
        "לפי פרק 6, לשלושה שדות עם סמכים קיצוניים פרקיים ועומס אחיד. הדוגמה היא שלנו. "
        "מצב שרות וגזירה נבדקים בנפרד.",
    )
    page.title_block()
    _checks(page)
    _drawings(page, book.data_page())
    _beam(page)
    _rotations(page)
    examples = book.page(
        "Examples | דוגמאות",
        "The examples of chapter 6 | הדוגמאות שבפרק 6",
    )
    _collapse_examples(examples)
    _ductility_examples(examples)


def _checks(page: Page) -> None:
    page.check(
        "Design load against collapse | עומס התכן מול עומס ההרס", "F_d", "F_u", "kN/m", "6.1"
    )
    for place, (en, he) in _PLACES.items():
        page.check(
            f"Rotation at the {en} | הסיבוב {he}",
            f"demand_{place}",
            f"theta_{place}",
            "rad",
            "6.14",
        )
    ratio = "HINGE_OMEGA_RATIO(b,d,MAX(A_s_span,A_s_support),concrete,{},STEEL_FSD(steel))"
    page.check(
        "Steel yields first, ω/ω_max | הפלדה נכנעת תחילה",
        ratio.format('"standard"'),
        "1",
        "",
        "6.2.5",
    )
    page.check(
        "ACI's 75% limit | הגבלת 75% של ACI", ratio.format('"aci"'), "1", "", "6.2.5", counted=False
    )
    page.check(
        "f_t/f_y for full redistribution | יחס ההקשיה לרדיסטריבוציה מלאה",
        'HINGE_HARDENING_LIMIT("redistribution")',
        "hardening",
        "",
        "6.2.5",
    )


def _drawings(page: Page, data: Page) -> None:
    curves = []
    for steel, (en, he) in _STEELS.items():
        headings = ("φ, 1/m", common.MOMENT, "x, mm", "ε_c", "ε_s", "Point | נקודה")
        names = (f"phi_{steel}", f"M_{steel}", "", "", "", "")
        columns = [
            Column(name, heading, None, digits)
            for name, heading, digits in zip(names, headings, (4, 1, 1, 5, 5, None), strict=True)
        ]
        source = f'HINGE_CURVE(b,h,d,A_s_support,concrete,"{steel}",{_CURVE_POINTS})'
        data.add(Table(f"{en} | {he}", _CURVE_POINTS, columns, source))
        curves.append(Series(f"phi_{steel}", f"M_{steel}", f"{en} | {he}"))
    ends = ("0,-M_support", "-M_support,-M_support", "-M_support,0")
    lengths = [f"INDEX(spans,{i})" for i in (1, 2, 3)]
    xs, moments = [], []
    for i, (length, end) in enumerate(zip(lengths, ends, strict=True)):
        xs += each("+".join([*lengths[:i], f"{length}*{{i}}/12"]), 13)
        moments += each(f"SPAN_MOMENT({length}*{{i}}/12,F_u,{length},{end})", 13)
    columns = [Column("along", common.DISTANCE, xs), Column("M_along", common.MOMENT, moments)]
    data.add(Table("Moments at collapse | המומנטים בהרס", len(xs), columns))
    page.charts(
        Chart(
            "Moment and curvature at a support | מומנט ועקמומיות בסמך",
            "φ, 1/m",
            common.MOMENT,
            curves,
        ),
        Chart(
            "Collapse, with both supports yielded | ההרס, עם פרקים בשני הסמכים",
            common.DISTANCE,
            common.MOMENT,
            [Series("along", "M_along")],
            down=True,
        ),
    )


def _beam(page: Page) -> None:
    page.section("Inputs | נתונים")
    common.concrete_input(page)
    page.input("steel", "Reinforcement | סוג הזיון", "bars", choices=tuple(_STEELS))
    page.input("b", "Width | רוחב החתך", 300, "mm")
    page.input("h", "Overall depth | גובה החתך", 550, "mm")
    page.input("d", "Effective depth | גובה פעיל", 500, "mm")
    page.input("A_s_span", "Bottom steel in the spans | זיון תחתון בשדות", 804, "mm²")
    page.input(
        "A_s_support", "Top steel at the inner supports | זיון עליון בסמכים הפנימיים", 942, "mm²"
    )
    page.input("g_k", "Permanent load, with self-weight | עומס קבוע, כולל משקל עצמי", 20, "kN/m")
    page.input(
        "q_k", "Live load | עומס שימושי", 10, "kN/m", "On every span at once. | על כל השדות יחד."
    )
    page.input(
        "method", "Hinge length by | אורך הפרק לפי", "mattock", choices=("mattock", "corley")
    )
    capacity = "BENDING_CAPACITY(b,d,A_s_{},concrete,STEEL_FSD(steel))"
    page.section("Collapse | ההרס")
    page.result("F_d", "Design load | עומס התכן", "LOAD_DESIGN(g_k,q_k)", "kN/m")
    for place, (en, he) in _PLACES.items():
        page.result(
            f"M_{place}",
            f"Capacity at the {en} | התסבולת {he}",
            capacity.format(place),
            "kN·m",
            "6.1",
        )
    page.result(
        "F_u",
        "Collapse load | עומס ההרס",
        "COLLAPSE_LOAD(spans,span_moments,support_moments)",
        "kN/m",
        "6.1",
    )
    page.add(
        Table(
            "Spans | השדות",
            3,
            [
                Column("", "Span | שדה", (1, 2, 3), None, SMALL),
                Column("spans", "l, m", (6, 7, 5.5), None, INPUT),
                Column("span_moments", "M_u, kN·m", each("M_span", 3)),
            ],
        )
    )
    moments = (0, "=M_support", "=M_support", 0)
    page.add(
        Table(
            "Supports | הסמכים",
            4,
            [
                Column("", "Support | סמך", (1, 2, 3, 4), None, SMALL),
                Column("support_moments", "M_u, kN·m", moments),
            ],
        )
    )


def _rotations(page: Page) -> None:
    page.section("Rotation capacity | כושר הסיבוב")
    page.result("hardening", "f_t/f_y | יחס ההקשיה", "HINGE_HARDENING(steel)", "", "6.2.5")
    shears = (
        f"SPAN_SHEAR(0,F_u,INDEX(spans,{i}),-M_support,{far})"
        for i, far in ((1, 0), (2, "-M_support"), (3, 0))
    )
    page.result(
        "V_u",
        "Greatest shear by a hinge | הגזירה המרבית ליד פרק",
        f"MAX({','.join(shears)})",
        "kN",
        "statics",
    )
    page.result(
        "z",
        "From it to zero moment | המרחק לנקודת האפס",
        "1000*(V_u-SQRT(V_u^2-2*F_u*M_support))/F_u",
        "mm",
        "statics",
        note="The shortest; used for every hinge. | הקצר ביותר, והוא משמש לכל הפרקים.",
        digits=0,
    )
    page.result(
        "l_p",
        "Hinge length | אורך הפרק הפלסטי",
        "HINGE_LENGTH(d,z,method)",
        "mm",
        "6.2.4",
        note="Corley's formula is worked in inches, a unit that we recall. | "
        "נוסחה 6.15 מחושבת באינצ׳ים. היחידה לפי זיכרון.",
        digits=0,
    )
    point = 'HINGE_CURVE_POINT("{}","{}",b,h,d,A_s_{},concrete,steel)'
    for place, (en, he) in _PLACES.items():
        page.result(
            f"phi_y_{place}",
            f"At the {en}: yield curvature | {he}: עקמומיות הכניעה",
            point.format("yield", "curvature", place),
            "1/m",
            "6.11",
            note="By equilibrium; f_c = 0.7·f_ck is estimated. | לפי שיווי משקל. חוזק הבטון משוער.",
        )
        page.result(
            f"phi_u_{place}",
            "ultimate curvature | העקמומיות הגבולית",
            point.format("ultimate", "curvature", place),
            "1/m",
            "6.11",
        )
        page.result(
            f"mu_{place}",
            "ductility | המשיכות",
            f"HINGE_DUCTILITY(phi_y_{place},phi_u_{place})",
            "",
            "6.2.2",
        )
        page.result(
            f"theta_{place}",
            "rotation capacity | כושר הסיבוב",
            f"HINGE_ROTATION_CAPACITY(phi_y_{place},phi_u_{place},l_p)",
            "rad",
            "6.14",
        )
    page.section("Rotation demand | הסיבוב הדרוש")
    secants = ",".join(
        f"{point.format('yield', 'moment', place)}/phi_y_{place}" for place in _PLACES
    )
    page.result(
        "EI",
        "Stiffness, M_y/φ_y | הקשיחות בכניעה",
        f"MIN({secants})",
        "kN·m²",
        "6.10",
        note="The lesser of the two sections. | הקטנה מבין שני החתכים.",
        digits=0,
    )
    for place, (en, he), rows in zip(_PLACES, _PLACES.values(), ((3, 5), (2, 4, 6)), strict=True):
        turned = ",".join(f"INDEX(rotations,{row})" for row in rows)
        page.result(
            f"demand_{place}", f"Greatest at the {en} | המרבי {he}", f"MAX({turned})", "rad", "6.1"
        )
    columns = [
        Column("", "Place | מקום", look=LABEL),
        Column("", common.DISTANCE),
        Column("", "M_u, kN·m"),
        Column("", "F, kN/m", digits=1),
        Column("rotations", "θ, rad", digits=4),
    ]
    page.add(
        Table(
            "Hinges: the load at which each forms, and its rotation | "
            "הפרקים: העומס בו נוצר כל אחד, וסיבובו",
            7,
            columns,
            "COLLAPSE_HINGES(spans,span_moments,support_moments,EI)",
        )
    )


def _collapse_examples(page: Page) -> None:
    page.section("Our figures; the book uses symbols | ערכים שלנו. בספר סימונים בלבד")
    page.input("l_ex", "Span | המפתח", 6, "m")
    page.input("M_u", "Capacity of every section | תסבולת החתך", 100, "kN·m")
    page.input("d_ex", "Effective depth | גובה פעיל", 500, "mm")
    page.input("EI_ex", "Stiffness | הקשיחות לכפיפה", 20_000, "kN·m²")
    cases = (
        (
            1,
            "Example 1: propped cantilever, central load | דוגמה 1: ריתום ופרק, כוח במרכז",
            "l_ex,M_u,M_u,0",
            ",l_ex/2",
            "l_ex",
            "kN",
            ("6.3", "6.5"),
            (5.33, 6, 12),
        ),
        (
            2,
            "Example 2: fixed ends, uniform load | דוגמה 2: קורה דו-רתומה, עומס אחיד",
            "l_ex,M_u,M_u,M_u",
            "",
            "l_ex^2",
            "kN/m",
            ("6.7", "6.9"),
            (12, 16, 33),
        ),
    )
    for i, title, beam, load, lever, unit, clauses, printed in cases:
        page.section(title)
        for name, label, function, clause, book in (
            (
                "first",
                "Load at the first hinge | העומס בפרק הראשון",
                "COLLAPSE_FIRST_HINGE",
                clauses[0],
                printed[0],
            ),
            ("last", "Collapse load | עומס ההרס", "COLLAPSE_SPAN_LOAD", clauses[1], printed[1]),
        ):
            page.result(f"F_{name}_{i}", label, f"{function}({beam}{load})", unit, clause)
            page.result(
                f"k_{name}_{i}",
                "as a coefficient | כמקדם",
                f"F_{name}_{i}*{lever}/M_u",
                "",
                clause,
                book,
            )
        note = "12.5%, printed as 12%. | הערך 12.5% מודפס כ-12%." if i == 1 else ""
        page.result(
            f"gain_{i}",
            "Gain | תוספת העומס",
            f"100*(F_last_{i}/F_first_{i}-1)",
            "%",
            "",
            printed[2],
            note,
            1,
        )
        page.result(
            f"theta_{i}",
            "Rotation of the first hinge | סיבוב הפרק הראשון",
            f"COLLAPSE_ROTATION({beam},EI_ex{load})",
            "rad",
            "6.1",
            digits=5,
        )


def _ductility_examples(page: Page) -> None:
    strains = {"bars": (0.002, 0.06, 0.0605, 21.17), "mesh": (0.0025, 0.025, 0.025, 8.14)}
    page.section("Ductility | המשיכות")
    page.input(
        "eps_c_y",
        "Concrete strain at yield | עיבור הבטון בכניעה",
        0.001,
        note="The text often shows % where it means ‰. | בטקסט מופיע לעתים אחוז במקום פרומיל.",
    )
    page.input("eps_c_u", "and at failure | ובהרס", 0.0035)
    for steel, (en, he) in _STEELS.items():
        at_yield, at_failure, difference, ductility = strains[steel]
        page.input(f"eps_y_{steel}", f"{en}: strain at yield | {he}: העיבור בכניעה", at_yield)
        page.input(f"eps_u_{steel}", "and at f_t | ובחוזק המשיכה", at_failure)
        page.result(
            f"phi_y_{steel}",
            "yield curvature | עקמומיות הכניעה",
            f"HINGE_CURVATURE(eps_c_y,eps_y_{steel},d_ex)",
            "1/m",
            "6.17",
        )
        page.result(
            f"phi_u_{steel}",
            "ultimate curvature | העקמומיות הגבולית",
            f"HINGE_CURVATURE(eps_c_u,eps_u_{steel},d_ex)",
            "1/m",
            "6.18",
        )
        page.result(
            f"gap_{steel}",
            "their difference, times d | ההפרש כפול הגובה הפעיל",
            f"(phi_u_{steel}-phi_y_{steel})*d_ex/1000",
            "",
            "6.2.5",
            difference,
            digits=4,
        )
        page.result(
            f"mu_{steel}",
            "ductility | המשיכות",
            f"HINGE_DUCTILITY(phi_y_{steel},phi_u_{steel})",
            "",
            "6.2.5",
            ductility,
        )
    page.remark(
        "These examples let both materials reach their limits at once, which equilibrium "
        "allows at one steel ratio only. "
        "The Beam sheet has the ductility of a real section. | "
        "בדוגמאות אלה שני החומרים מגיעים לגבולם יחד, ושיווי המשקל מאפשר זאת במנת זיון אחת "
        "בלבד. בגיליון הקורה מחושבת המשיכות של חתך ממשי."
    )
