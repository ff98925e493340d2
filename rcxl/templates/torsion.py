"""A two-span beam in torsion, bending and shear, from the loads to the bars: example 14.9."""

from rcxl.engine.quantities import YES_NO
from rcxl.templates import common
from rcxl.templates.sheets import Book, Chart, Column, Page, Series, Table, each, whole

# Each end of a span: its label, shear and torque, and the book's shear leg, total and spacing.
_ENDS = {
    "A": ("At A | בסמך A", "V_A", "T_d", 0.127, 0.481, 100),
    "BA": ("At B, span AB | בסמך B, שדה AB", "V_B", "T_d", 0.221, 0.575, 90),
    "BC": ("At B, span BC | בסמך B, שדה BC", "V_B", "T_web", 0.221, 0.553, 90),
    "CB": ("At C | בסמך C", "V_A", "T_web", 0.127, 0.459, 110),
}
_SHORT = {
    "BA": "The book's Φ8@90 gives 0.559, just short. | "
    "החישוקים שבספר נותנים 0.559, מעט פחות מהדרוש.",
    "CB": "The book's Φ8@110 gives 0.457, just short. | "
    "החישוקים שבספר נותנים 0.457, מעט פחות מהדרוש.",
}
# A zero that overrides a default is in quotes below, so that LibreOffice tells it from a gap.
_WEB = "b,h,c_bar,concrete,theta,,t_e"
_LOADS = "F_d,F_min,delta"


def fill(book: Book) -> None:
    page = book.page(
        "Torsion | פיתול",
        "Beam in torsion, bending and shear | קורה בפיתול, כפיפה וגזירה",
        "Example 14.9: two equal spans between stiff walls, with a cantilever slab to each "
        "side. The slabs reach the walls, "
        "and so share the torque, only in span BC. | "
        "דוגמה 14.9: שני שדות שווים בין קירות קשיחים, עם זיז לכל צד. "
        "רק בשדה BC הזיזים מגיעים לקירות ומשתתפים בפיתול.",
    )
    page.title_block()
    _checks(page)
    _drawings(page, book.data_page())
    _inputs(page)
    _actions(page)
    _torsion_steel(page)
    _stirrups(page)
    _long_bars(page)


def _checks(page: Page) -> None:
    page.check(
        "Struts, torsion with shear | מוטות לחוצים, פיתול עם גזירה", "struts", "1", "", "14.28", 3
    )
    for end, (label, *_) in _ENDS.items():
        en, he = label.split(" | ")
        given = f"REBAR_AREA_BARS(1,stirrup_dia)/s_{end}"
        page.check(
            f"Stirrups {en[0].lower()}{en[1:]} | חישוקים {he}",
            f"leg_{end}",
            given,
            "mm²/mm",
            "14.7.6",
        )
    page.check(
        "Top bars at B | זיון עליון בסמך B",
        "A_top",
        "REBAR_AREA_BARS(n_top,main_dia)",
        "mm²",
        "14.7.6",
    )
    page.check(
        "Bottom bars | זיון תחתון",
        "A_bottom",
        "REBAR_AREA_BARS(n_bottom,main_dia)",
        "mm²",
        "14.7.6",
    )
    page.check(
        "Stirrup size, advised | קוטר החישוק המומלץ",
        "stirrup_dia",
        "12",
        "mm",
        "14.8",
        0,
        counted=False,
    )
    page.check(
        "t_e of at least 2·c | עובי פעיל של שני מרחקי מוט לפחות",
        "2*c_bar",
        'IF(t_e="",2*c_bar,t_e)',
        "mm",
        "14.7.2",
        0,
        counted=False,
    )


def _drawings(page: Page, data: Page) -> None:
    moments, shears = common.two_span_envelopes(data, "span", "span", _LOADS)
    places = [f"={start}wall/2000+{{torque_at}}" for start in ("", "span+") for _ in range(2)]
    data.add(
        Table(
            "Torque | מומנטי הפיתול",
            4,
            [
                Column("torque_at", "From the wall, m | מהקיר, מ׳", each("clear*MOD({i},2)", 4)),
                Column("torque_x", common.DISTANCE, places),
                Column("torque", "T, kN·m", whole("TORSION_SPAN_TORQUE(torque_at,m_t,clear)")),
            ],
        )
    )
    outline = common.tee("b", "h", "b/2+l_long", "b/2+l_short", "t_slab")
    bars = common.bar_row("n_top", "b-2*c_bar", "c_bar", 8) + common.bar_row(
        "n_bottom", "b-2*c_bar", "d", 8
    )
    for i in range(1, 5):
        depth = f"c_bar+(d-c_bar)*MIN({i},n_side)/(n_side+1)"
        bars += [("c_bar-b/2", depth), ("b/2-c_bar", depth)]
    torques = Chart(
        "Torque | מהלך מומנטי הפיתול", common.DISTANCE, "T, kN·m", [Series("torque_x", "torque")]
    )
    page.charts(common.section_sketch(data, outline, bars), moments)
    page.charts(shears, torques)


def _inputs(page: Page) -> None:
    page.section("Inputs | נתונים")
    common.concrete_input(page)
    page.input("clear", "Clear span | מפתח נקי", 6, "m")
    page.input("wall", "Wall thickness | עובי הקירות", 300, "mm")
    page.input("b", "Web width | רוחב הדופן", 300, "mm")
    page.input("h", "Overall depth | גובה הקורה", 700, "mm")
    page.input("c_bar", "Face to bar centre | מרחק הפן ממרכז המוט", 40, "mm")
    page.input("t_slab", "Cantilever thickness | עובי הזיזים", 120, "mm")
    page.input("l_long", "Long cantilever | הזיז הארוך", 1500, "mm")
    page.input("l_short", "Short cantilever | הזיז הקצר", 600, "mm")
    page.input("c_slab", "Face to bar centre in them | מרחק הפן ממרכז המוט בזיז", 30, "mm")
    page.input("q_k", "Live load | עומס שימושי", 4, "kN/m²")
    page.input("delta", "Redistribution | רדיסטריבוציה", 0.2)
    page.input(
        "theta",
        "Strut angle | זווית המוטות הלחוצים",
        45,
        "°",
        "One angle for shear and torsion. | אותה זווית לגזירה ולפיתול.",
    )
    page.input(
        "stirrup_dia", "Stirrup diameter | קוטר החישוקים", 8, "mm", choices=common.BAR_SIZES[:5]
    )
    page.input(
        "main_dia",
        "Top and bottom bars | קוטר הזיון העליון והתחתון",
        18,
        "mm",
        choices=common.BAR_SIZES,
    )
    page.input("side_dia", "Side bars | קוטר הזיון בדפנות", 10, "mm", choices=common.BAR_SIZES)
    page.section("To reproduce the book | לשחזור תוצאות הספר")
    page.input(
        "t_e",
        "Effective wall | העובי הפעיל השקיל",
        40,
        "mm",
        "The book takes c, against its own rule of 2·c. That halves T_Rd,max and the least "
        "steel. Clear it for 2·c. | "
        "הספר לוקח מחצית מהכלל שלו עצמו, וכך קטנים בחצי התסבולת והזיון המינימלי. "
        "תא ריק נותן את הכלל.",
        book_only=True,
    )
    page.input(
        "t_e_slab", "in the cantilevers | בזיזים", 30, "mm", "Likewise. | כנ״ל.", book_only=True
    )
    page.input(
        "rule_92",
        "Apply the 92% rule | הפעלת כלל 92%",
        "no",
        note="The web has 93.8% of the stiffness, so the rule would give it everything. "
        "The book shares anyway. | "
        "לדופן 93.8% מהקשיחות, ולפי הכלל היא מקבלת הכול. הספר מחלק בכל זאת.",
        choices=YES_NO,
    )
    page.input(
        "pattern",
        "Pattern the live load | מצבי עמיסה מסוכנים",
        "no",
        note='The book loads everything at once. "yes" leaves a span, or the short cantilever, '
        "with its own weight only. | "
        "הספר מעמיס הכול יחד. בחירת yes משאירה שדה אחד, או את הזיז הקצר, במשקלו העצמי בלבד.",
        choices=YES_NO,
        book_only=True,
    )


def _actions(page: Page) -> None:
    page.section("Loads and statics | עומסים וחישוב סטטי")
    page.result(
        "span",
        "Span between centres | מפתח בין מרכזי הסמכים",
        "clear+wall/1000",
        "m",
        "geometry",
        6.3,
    )
    page.result("d", "Effective depth | גובה פעיל", "h-c_bar", "mm", "geometry", 660)
    page.result(
        "g_k",
        "Self-weight | משקל עצמי",
        "GROSS_WEIGHT(b,h,b+l_long+l_short,t_slab)",
        "kN/m",
        "14.9",
        11.09,
    )
    page.result(
        "F_d",
        "Design load | עומס התכן",
        "LOAD_DESIGN(g_k,q_k*(b+l_long+l_short)/1000)",
        "kN/m",
        "14.9",
        30.9,
    )
    page.result("F_min", "on an unloaded span | בשדה לא עמוס", 'IF(pattern="yes",g_k,F_d)', "kN/m")
    page.result(
        "p_long",
        "Design load on the long cantilever | עומס התכן על הזיז הארוך",
        "LOAD_DESIGN(GROSS_WEIGHT(1000,t_slab),q_k)",
        "kN/m²",
        "14.9",
    )
    page.result(
        "p_short",
        "on the short one | על הזיז הקצר",
        'IF(pattern="yes",GROSS_WEIGHT(1000,t_slab),p_long)',
        "kN/m²",
    )
    twist = (
        "(p_long*MAX(l_long,l_short)*(b+MAX(l_long,l_short))-p_short*MIN(l_long,"
        "l_short)*(b+MIN(l_long,l_short)))/2000000"
    )
    page.result(
        "m_t",
        "Torque per length | מומנט הפיתול ליחידת אורך",
        twist,
        "kN·m/m",
        "statics",
        11.27,
        digits=3,
    )
    page.result(
        "T_d",
        "Torque at a wall | מומנט הפיתול בקיר",
        "TORSION_SPAN_TORQUE(0,m_t,clear)",
        "kN·m",
        "14.9",
        33.81,
    )
    page.result(
        "M_support",
        "Moment at B | המומנט בסמך B",
        "TWO_SPAN_SUPPORT_MOMENT(span,span,F_d,delta)",
        "kN·m",
        "statics",
    )
    page.result(
        "M_span",
        "Span moment | המומנט בשדה",
        f"TWO_SPAN_MAX_MOMENT(span,span,{_LOADS})",
        "kN·m",
        "statics",
    )
    page.result(
        "x_V", "Critical section for shear | החתך הקובע לגזירה", "(wall/2+d)/1000", "m", "14.9"
    )
    page.result(
        "V_A",
        "Shear at A and C | גזירה בסמכים הקיצוניים",
        f'TWO_SPAN_SHEAR(x_V,span,span,{_LOADS},"max")',
        "kN",
        "statics",
        52.84,
    )
    page.result(
        "V_B",
        "Shear at B | גזירה בסמך המרכזי",
        f'-TWO_SPAN_SHEAR(span-x_V,span,span,{_LOADS},"min")',
        "kN",
        "statics",
        91.78,
    )


def _torsion_steel(page: Page) -> None:
    page.section("Torsion | פיתול")
    page.result(
        "A_k", "Core area | שטח הגרעין", "TORSION_CORE_AREA(b,h,c_bar)", "mm²", "14.7.2", 136_400
    )
    page.result(
        "u_k",
        "Core perimeter | היקף הגרעין",
        "TORSION_CORE_PERIMETER(b,h,c_bar)",
        "mm",
        "14.7.2",
        1680,
    )
    page.result(
        "T_Rd_max",
        "Strut capacity in torsion | תסבולת המוטות הלחוצים לפיתול",
        "TORSION_TRD_MAX(b,h,c_bar,concrete,theta,t_e)",
        "kN·m",
        "14.20",
        41.58,
        "83.16 with t_e = 2·c. | לפי הכלל מתקבל 83.16.",
    )
    page.result(
        "V_Rd_max",
        "and in shear | ולגזירה",
        "SHEAR_VRD_MAX(b,d,concrete,theta)",
        "kN",
        "14.9",
        679.04,
    )
    page.result(
        "struts",
        "Both together | הפעולה המשולבת",
        "TORSION_INTERACTION(T_d,T_Rd_max,V_B,V_Rd_max)",
        "",
        "14.28",
        note="The book numbers 14.25, 14.27 and 14.28 as 11.25 and so on. | "
        "בספר משוואות 14.25, 14.27 ו-14.28 ממוספרות בטעות בפרק 11.",
        digits=3,
    )
    page.result(
        "A_stl_AB",
        "Long steel, span AB | זיון אורכי, שדה AB",
        f"TORSION_ASTL(T_d,{_WEB})",
        "mm²",
        "14.18",
        595,
    )
    page.result(
        "A_stv_AB",
        "Stirrup leg, span AB | ענף חישוק, שדה AB",
        f"TORSION_ASTV(T_d,{_WEB})",
        "mm²/mm",
        "14.19",
        0.354,
    )
    share = 'TORSION_SHARE(T_d,"{}",b,h,t_slab,l_long,1,rule_92,t_slab,l_short,1)'
    page.result(
        "T_web",
        "Span BC: torque on the web | שדה BC: הפיתול בדופן",
        share.format("web"),
        "kN·m",
        "14.27",
        31.72,
    )
    page.result(
        "A_stl_BC",
        "Long steel, span BC | זיון אורכי, שדה BC",
        f"TORSION_ASTL(T_web,{_WEB})",
        "mm²",
        "14.18",
        558,
    )
    page.result(
        "A_stv_BC",
        "Stirrup leg, span BC | ענף חישוק, שדה BC",
        f"TORSION_ASTV(T_web,{_WEB})",
        "mm²/mm",
        "14.19",
        0.332,
    )
    page.result(
        "l_flange",
        "Cantilever length that counts | אורך הזיז המשתתף",
        "TORSION_OUTSTAND(t_slab,MAX(l_long,l_short))",
        "mm",
        "14.7.5",
        360,
    )
    page.result(
        "T_flange",
        "Torque on it | הפיתול בזיז",
        f"MAX({share.format('outstand 1')},{share.format('outstand 2')})",
        "kN·m",
        "14.27",
        1.045,
        digits=3,
    )
    flange = "T_flange,t_slab,l_flange,c_slab,concrete,theta,,t_e_slab"
    for function, symbol, label, unit, clause, book in (
        ("TORSION_ASTL", "A_stl", "Its long steel | הזיון האורכי בזיז", "mm²", "14.18", 60),
        ("TORSION_ASTV", "A_stv", "Its stirrup leg | ענף החישוק בזיז", "mm²/mm", "14.19", 0.083),
    ):
        page.result(
            f"{symbol}_bare",
            label,
            f'{function}({flange},,,,"0")',
            unit,
            clause,
            book,
            "Before the minimum. | לפני המינימום.",
        )
        page.result(
            f"{symbol}_flange",
            "with the minimum | עם המינימום",
            f"{function}({flange})",
            unit,
            "14.7.4",
        )
    page.result(
        "s_flange",
        "Its greatest stirrup spacing | מרחק מרבי בין החישוקים בזיז",
        "TORSION_MAX_SPACING(t_slab,l_flange,c_slab)",
        "mm",
        "14.7.2",
        250,
        "The book's 250 is over u_k/8. | המרחק שבספר עולה על שמינית היקף הגרעין.",
        0,
    )


def _stirrups(page: Page) -> None:
    page.section("Stirrups in the web | החישוקים בדופן")
    both = "{},{},b,h,d,c_bar"
    for end, (label, shear, torque, shear_leg, total, spacing) in _ENDS.items():
        en, he = label.split(" | ")
        actions = both.format(torque, shear)
        page.result(
            f"shear_{end}",
            f"{en}: leg for shear | {he}: ענף לגזירה",
            f'SHEAR_STIRRUPS({shear},b,d,concrete,theta,,"0")/2',
            "mm²/mm",
            "14.9",
            shear_leg,
        )
        page.result(
            f"leg_{end}",
            "with torsion | עם הפיתול",
            f"TORSION_SHEAR_LEG({actions},concrete,theta,,t_e)",
            "mm²/mm",
            "14.7.6",
            total,
        )
        chosen = f"SIZE_TORSION_STIRRUPS({actions},stirrup_dia,concrete,theta,,t_e)"
        page.result(
            f"s_{end}",
            "spacing chosen | המרחק שנבחר",
            chosen,
            "mm",
            "14.7.2",
            spacing,
            _SHORT.get(end, ""),
            0,
        )
    edge = "wall/2000+clear/3"
    shear = (
        f'MAX(TWO_SPAN_SHEAR({edge},span,span,{_LOADS},"max"),-TWO_SPAN_SHEAR(span-({edge}),'
        f'span,span,{_LOADS},"min"))'
    )
    page.result("V_middle", "Middle third: shear | השליש האמצעי: גזירה", shear, "kN", "statics")
    actions = both.format("TORSION_SPAN_TORQUE(clear/3,m_t,clear)", "V_middle")
    page.result(
        "s_middle",
        "spacing chosen | המרחק שנבחר",
        f"SIZE_TORSION_STIRRUPS({actions},stirrup_dia,concrete,theta,,t_e)",
        "mm",
        "14.7.2",
        200,
        "The book's Φ8@200 gives 0.251, short of 0.261 with the least torsion steel. | "
        "החישוקים שבספר נותנים 0.251, ועם הזיון המינימלי לפיתול דרוש 0.261.",
        digits=0,
    )
    page.result(
        "hook",
        "Hook past the bend | אורך הוו אחרי הכיפוף",
        "10*stirrup_dia",
        "mm",
        "14.8",
        note="An ordinary shear hook is not enough. | וו רגיל לגזירה אינו מספיק.",
        digits=0,
    )


def _long_bars(page: Page) -> None:
    page.section("Long bars | הזיון האורכי")
    bending = "BENDING_STEEL({},b,d,concrete,,,,d-c_bar)"
    page.result(
        "A_s_support",
        "Bending steel at B | זיון לכפיפה בסמך B",
        bending.format("M_support"),
        "mm²",
        "14.9",
        565,
    )
    page.result(
        "A_s_span",
        "Bending steel in the span | זיון לכפיפה בשדה",
        bending.format("M_span"),
        "mm²",
        "14.9",
        407,
        "407 does not keep equilibrium after redistribution. | "
        "הערך 407 אינו מקיים שיווי משקל אחרי הרדיסטריבוציה.",
    )
    reaction = f'TWO_SPAN_SHEAR(0,span,span,{_LOADS},"max")'
    page.result(
        "A_s_end",
        "To anchor at A and C | לעיגון בסמכים הקיצוניים",
        f"BENDING_ANCHOR_STEEL({reaction},MAX(0.5,0.5/TAN(RADIANS(theta))))",
        "mm²",
        "14.9",
        111,
        "The shift is 0.5·d at 45°; for flatter struts we scale it by cot θ. | "
        "מידת ההעתקה היא חצי הגובה הפעיל ב-45°, ובזווית קטנה יותר הגדלנו אותה בהתאם.",
    )
    # A square core of one side has four times that side's bays.
    across, down = "TORSION_BAR_COUNT(b,b,c_bar)/4+1", "TORSION_BAR_COUNT(h,h,c_bar)/4-1"
    for face, label, steel, fewest, size in (
        (
            "top",
            "Top at B, with torsion | עליון בסמך B, עם הפיתול",
            ",A_s_support",
            across,
            "main_dia",
        ),
        (
            "bottom",
            "Bottom, with torsion | תחתון, עם הפיתול",
            ",MAX(A_s_span,A_s_end)",
            across,
            "main_dia",
        ),
        ("side", "Each side | בכל דופן", "", down, "side_dia"),
    ):
        page.result(
            f"A_{face}",
            label,
            f'TORSION_FACE_STEEL(A_stl_AB,b,h,c_bar,"{face}"{steel})',
            "mm²",
            "14.7.6",
        )
        count = f"MAX({fewest},ROUNDUP(A_{face}/REBAR_AREA_BARS(1,{size}),0))"
        page.result(
            f"n_{face}",
            "number of bars | מספר המוטות",
            count,
            "",
            "14.7.2",
            2 if face == "side" else None,
            digits=0,
        )
    page.remark(
        "Both spans take span AB's bars. Anchor the long bars past the deepest failure plane "
        "in the wall; in a thin wall, bend them "
        "at its far face and mesh both faces (14.8). The cantilevers' own bending is not "
        "designed here. | "
        "בשני השדות ניתן הזיון של שדה AB. יש לעגן את הזיון האורכי מעבר למישור השבר הפנימי "
        "בקיר. בקיר דק יש לכופף אותו בפן "
        "הרחוק ולתת רשת בשני הפנים (14.8). כפיפת הזיזים עצמם אינה מחושבת כאן."
    )
    page.remark(
        "Two misprints elsewhere in the chapter: in Table 14.1 a thin ring's stress lacks a factor "
        "of 2, and in Table 14.2 β at a side ratio of 2 is 0.246, not 0.249. | "
        "שתי טעויות דפוס נוספות בפרק: בטבלה 14.1 חסר גורם 2 במאמץ של טבעת דקה, "
        "ובטבלה 14.2 הערך של β ביחס צלעות 2 הוא 0.246 ולא 0.249."
    )
