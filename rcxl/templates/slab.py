"""Deflection and cracking of a slab over two spans: example 19.8.1, at both thicknesses."""

from collections.abc import Mapping

from rcxl.templates import common
from rcxl.templates.sheets import Book, Page

# What the book prints for each thickness, by the name of our cell.
_THIN = {
    "h": 150, "s_span": 125, "s_support": 110, "A_s_span": 624, "A_s_support": 709,
    "g_self": 3.6, "F_sus": 6.1, "F_ser": 8.6, "F_before": 4.6, "F_d": 12.54,
    "M_span": 18, "M_support": 20, "omega_span": 0.10, "omega_support": 0.11,
    "k_12": 26.16, "h_min": 153, "x_span": 28.8, "M_r_crack": 8.51, "sigma_span": 255,
    "sigma_support": 249, "sigma_sr": 121, "eps_sm": 0.00113, "A_c_eff": 40_400, "s_rm": 115,
    "w_span": 0.221, "I_g": 2.81e8, "M_r": 11.96, "I_r_span": 0.5e8, "I_e_span": 1.177e8,
    "I_e": 1.177e8, "a_i": 9.1, "k_t": 2, "a_total": 22, "a_partitions": 17.1,
}  # fmt: skip
_THICK = {
    "h": 180, "s_span": 140, "s_support": 125, "A_s_span": 557, "A_s_support": 624,
    "g_self": 4.32, "F_sus": 6.82, "F_ser": 9.32, "F_before": 5.32, "F_d": 13.55,
    "M_span": 19, "M_support": 22, "x_span": 30.7, "M_r_crack": 12.26, "sigma_span": 245,
    "sigma_sr": 158, "eps_sm": 0.00097, "A_c_eff": 50_000, "s_rm": 140, "w_span": 0.231,
    "I_g": 4.86e8, "M_r": 17.23, "I_r_span": 0.707e8, "I_r_support": 0.780e8, "I_e_span": 3.80e8,
    "I_e_support": 2.74e8, "I_e": 3.27e8, "a_i": 3.54, "k_t": 2, "a_total": 8.72,
    "a_partitions": 6.70,
}  # fmt: skip
_PLACES = {"span": ("span", "בשדה"), "support": ("support", "בסמך")}

Printed = Mapping[str, float]


def fill(book: Book) -> None:
    for number, suffix, printed in ((1, "", _THIN), (2, "_2", _THICK)):
        page = book.page(
            f"Trial {number} | ניסיון {number}",
            "Slab over two equal spans: serviceability | טבלה בת שני שדות שווים: מצב גבולי של שרות",
            "SI 466 as chapter 19 teaches it, for a strip of one metre. "
            f"Example 19.8.1 with h = {printed['h']} mm. | "
            "לפי ת״י 466 כפי שהוא מובא בפרק 19, לרצועה ברוחב מטר. "
            f"דוגמה 19.8.1 בעובי {printed['h']} מ״מ.",
            suffix,
        )
        page.title_block()
        _checks(page)
        _drawings(page, book.data_page(suffix))
        _inputs(page, printed)
        _actions(page, printed)
        _strength(page, printed)
        _cracks(page, printed)
        _deflection(page, printed)


def _checks(page: Page) -> None:
    for place, (en, he) in _PLACES.items():
        page.check(f"Crack width, {en} | רוחב הסדק {he}", f"w_{place}", "w_max", "mm", "19.6.2", 3)
    page.check("Total deflection | הכפף הכולל", "a_total", "DEFLECTION_LIMIT(span)", "mm", "19.6.1")
    common.partitions_check(page)
    page.check(
        "Least steel | זיון מינימלי", "A_s_min", "MIN(A_s_span,A_s_support)", "mm²/m", "19.7.4"
    )
    for place, (en, he) in _PLACES.items():
        page.check(
            f"Bending steel, {en} | זיון לכפיפה {he}",
            f"A_req_{place}",
            f"A_s_{place}",
            "mm²/m",
            "19.8.1",
        )
    page.check("Shear | גזירה", "V_d", "V_Rd_c", "kN/m", "EN 1992")
    page.check("Slenderness | הגבלת התמירות", "h_min", "h", "mm", "19.7.3", counted=False)
    page.remark(common.SCATTER)


def _drawings(page: Page, data: Page) -> None:
    outline = [("-500", "0"), ("500", "0"), ("500", "h"), ("-500", "h")]
    count = "MAX(INT(1000/MAX(s_span,1)),1)"
    bars = common.bar_row(count, f"({count}-1)*s_span", "d", slots=20)
    moments, _ = common.two_span_envelopes(data, "span", "span", "F_d,F_d_min,delta")
    page.charts(common.section_sketch(data, outline, bars, ("500", "x_span")), moments)


def _inputs(page: Page, printed: Printed) -> None:
    page.section("Inputs | נתונים")
    common.concrete_input(page)
    page.input(
        "aggregate",
        "Aggregate | סוג האגרגט",
        "limestone",
        note="For slenderness only. | להגבלת התמירות בלבד.",
        choices=("limestone", "dolomite"),
    )
    page.input("steel", "Reinforcement | סוג הזיון", "bars", choices=("bars", "mesh"))
    page.input("span", "Each span | המפתח", 5, "m")
    page.input("h", "Thickness | עובי הטבלה", printed["h"], "mm")
    page.input("c_bar", "Face to bar centre | מרחק הפן ממרכז המוט", 20, "mm")
    page.input("bar_dia", "Bar diameter | קוטר המוטות", 10, "mm", choices=common.BAR_SIZES)
    for place, (en, he) in _PLACES.items():
        page.input(
            f"s_{place}", f"Bar spacing, {en} | מרחק בין המוטות {he}", printed[f"s_{place}"], "mm"
        )
    page.input("g_added", "Added permanent load | עומס קבוע נוסף", 2.5, "kN/m²")
    page.input("g_partitions", "of which partitions | מתוכו עומס מחיצות", 1, "kN/m²")
    page.input("q_k", "Live load | עומס שימושי", 2.5, "kN/m²")
    page.input(
        "delta",
        "Redistribution | רדיסטריבוציה",
        0.25,
        note="0.25 is 25%; at most 0.3. | הערך 0.25 הוא 25%, ולכל היותר 0.3.",
    )
    common.unloaded_span_input(page)
    common.service_inputs(page)
    common.book_constants(page)
    page.input(
        "stiffness",
        "I_e taken from | מומנט האינרציה נלקח לפי",
        "span" if printed is _THIN else "average",
        note="19.5.2 asks for the average. At 150 mm the book takes the span alone. | "
        "סעיף 19.5.2 דורש ממוצע. בעובי 150 מ״מ הספר מחשב לפי השדה בלבד.",
        choices=("average", "span"),
        book_only=printed is _THIN,
    )
    page.input(
        "k_384",
        "Deflection coefficient × 384 | מקדם הכפף כפול 384",
        2,
        note="2/384 rounds 1/185, for a fixed support. Clear it to follow the support moment. | "
        "הערך 2/384 הוא עיגול של 1/185, לסמך רתום. תא ריק נותן מקדם לפי המומנט בסמך.",
        book_only=True,
    )


def _actions(page: Page, printed: Printed) -> None:
    get = printed.get
    page.section("Loads and moments | עומסים ומומנטים")
    page.result(
        "g_self",
        "Self-weight | משקל עצמי",
        "GROSS_WEIGHT(1000,h)",
        "kN/m²",
        "19.8.1",
        get("g_self"),
    )
    page.result(
        "F_sus",
        "Sustained load | העומס לזמן ארוך",
        "g_self+g_added",
        "kN/m²",
        "19.5.2",
        get("F_sus"),
    )
    page.result("F_ser", "Service load | עומס השרות", "F_sus+q_k", "kN/m²", "19.5.2", get("F_ser"))
    page.result(
        "F_before",
        "Load with the partitions built | העומס עד סיום המחיצות",
        "g_self+g_partitions",
        "kN/m²",
        "19.6.1",
        get("F_before"),
    )
    page.result(
        "F_d", "Design load | עומס התכן", "LOAD_DESIGN(F_sus,q_k)", "kN/m²", "19.8.1", get("F_d")
    )
    page.result("F_d_min", "on an unloaded span | בשדה לא עמוס", "gamma_min*F_sus", "kN/m²")
    moments = {
        "span": "TWO_SPAN_MAX_MOMENT(span,span,{},{},delta)",
        "support": "-TWO_SPAN_SUPPORT_MOMENT(span,span,{},delta)",
    }
    for place, (en, he) in _PLACES.items():
        moment = moments[place]
        page.result(
            f"M_d_{place}",
            f"Design moment, {en} | מומנט התכן {he}",
            moment.format("F_d", "F_d_min"),
            "kN·m/m",
            "statics",
        )
        page.result(
            f"M_0_{place}",
            f"Service moment, {en} | מומנט השרות {he}",
            moment.format("F_ser", "F_sus"),
            "kN·m/m",
            "statics",
        )
        rounded = f'IF(rounding="yes",ROUND(M_0_{place},0),M_0_{place})'
        page.result(
            f"M_{place}", "as used below | הערך בחישוב", rounded, "kN·m/m", "", get(f"M_{place}")
        )


def _strength(page: Page, printed: Printed) -> None:
    page.section("Steel and strength | זיון וחוזק")
    page.result("d", "Effective depth | גובה פעיל", "h-c_bar", "mm", "geometry")
    page.result(
        "f_sk", "Steel strength | חוזק אופייני של הפלדה", "STEEL_FSK(steel)", "MPa", "6.2.5"
    )
    for place, (en, he) in _PLACES.items():
        rounded = f"ROUND(INT(REBAR_AREA_BARS(1,bar_dia))*1000/s_{place},0)"
        area = f'IF(rounding="yes",{rounded},REBAR_AREA_PER_M(bar_dia,s_{place}))'
        page.result(
            f"A_s_{place}",
            f"Steel given, {en} | הזיון הנתון {he}",
            area,
            "mm²/m",
            "geometry",
            printed.get(f"A_s_{place}"),
        )
        book = printed.get(f"omega_{place}")
        note = (
            "The book's ω does not follow from f_cd = 13. | הערך שבספר אינו נובע מחוזק תכן 13."
            if book
            else ""
        )
        omega = f"BENDING_OMEGA(M_d_{place},1000,d,concrete)"
        page.result(
            f"omega_{place}",
            f"Compression depth over d, {en} | גובה יחסי לחוץ {he}",
            omega,
            "",
            "",
            book,
            note,
            3,
        )
        needed = f"BENDING_STEEL(M_d_{place},1000,d,concrete,STEEL_FSD(steel))"
        page.result(f"A_req_{place}", f"Steel needed, {en} | הזיון הדרוש {he}", needed, "mm²/m")
    page.result(
        "A_s_min",
        "Least steel for cracks | זיון מינימלי לסדיקה",
        'CRACK_MIN_STEEL(1000,d,concrete,"bending",f_sk)',
        "mm²/m",
        "19.7.4",
    )
    page.result(
        "V_d",
        "Shear at the middle support | גזירה בסמך המרכזי",
        '-TWO_SPAN_SHEAR(span,span,span,F_d,F_d_min,delta,"min")',
        "kN/m",
        "statics",
    )
    page.result(
        "V_Rd_c",
        "Shear capacity | תסבולת לגזירה",
        "SHEAR_VRD_C(1000,d,A_s_support,concrete)",
        "kN/m",
        "EN 1992",
        note="Secondary: not checked against SI 466. | ערך משני: לא נבדק מול ת״י 466.",
    )


def _cracks(page: Page, printed: Printed) -> None:
    get = printed.get
    page.section("Crack width | רוחב הסדקים")
    page.result(
        "w_max",
        "Crack limit | רוחב סדק מרבי",
        "CRACK_LIMIT(exposure)",
        "mm",
        "Table 19.2",
        0.2,
        digits=2,
    )
    page.result(
        "M_r_crack",
        "Cracking moment | מומנט הסדיקה",
        "CRACK_MOMENT(1000,h,concrete,,,,f_ctm)",
        "kN·m/m",
        "19.4.2",
        get("M_r_crack"),
    )
    for place, (en, he) in _PLACES.items():
        stress = f"CRACK_STEEL_STRESS(M_{place},d,A_s_{place},f_sk)"
        page.result(
            f"sigma_{place}",
            f"Steel stress, {en} | המאמץ בפלדה {he}",
            stress,
            "MPa",
            "19.4.2",
            get(f"sigma_{place}"),
        )
    page.result(
        "sigma_sr",
        "Steel stress at cracking | המאמץ בפלדה בסדיקה",
        "sigma_span*M_r_crack/M_span",
        "MPa",
        "19.4.2",
        get("sigma_sr"),
    )
    page.result(
        "eps_sm",
        "Mean strain | העיבור הממוצע",
        "CRACK_MEAN_STRAIN(sigma_span,sigma_sr)",
        "",
        "19.4.3",
        get("eps_sm"),
        digits=5,
    )
    page.result(
        "x_span",
        "Neutral axis | גובה האזור הלחוץ",
        "CRACKED_AXIS(1000,d,A_s_span,n_E)",
        "mm",
        "19.5.2",
        get("x_span"),
    )
    note = (
        "The book rounds (h − x)/3 up to 50 mm. | הספר מעגל את גובה האזור ל-50 מ״מ."
        if printed is _THICK
        else ""
    )
    page.result(
        "A_c_eff",
        "Effective tension area | שטח האזור המתוח",
        "CRACK_AC_EFF(1000,h,d,x_span)",
        "mm²",
        "19.8.1",
        get("A_c_eff"),
        note,
    )
    page.result(
        "s_rm",
        "Mean crack spacing | המרחק הממוצע בין הסדקים",
        "CRACK_SPACING(bar_dia,A_s_span,A_c_eff)",
        "mm",
        "19.4.2",
        get("s_rm"),
    )
    notes = {
        "span": "The book accepts this against 0.2. | הספר מקבל ערך זה מול 0.2.",
        "support": "The book does not check it. | הספר אינו בודק זאת.",
    }
    for place, (en, he) in _PLACES.items():
        width = f"CRACK_WIDTH(M_{place},1000,h,d,A_s_{place},bar_dia,concrete,,,,,n_E,f_ctm,,f_sk)"
        page.result(
            f"w_{place}",
            f"Crack width, {en} | רוחב הסדק {he}",
            width,
            "mm",
            "19.4.1",
            get(f"w_{place}"),
            notes[place],
            3,
        )
    for name, label, function, clause in (
        (
            "dia_max",
            "Greatest bar, with no calculation | קוטר מרבי ללא חישוב",
            "CRACK_MAX_DIAMETER",
            "Table 19.5",
        ),
        (
            "s_max",
            "Greatest spacing, with no calculation | מרחק מרבי ללא חישוב",
            "CRACK_MAX_SPACING",
            "Table 19.6",
        ),
    ):
        formula = f'IF(sigma_span*w_max>=0,IFERROR({function}(sigma_span,w_max),"–"),"")'
        page.result(
            name,
            label,
            formula,
            "mm",
            clause,
            note="In the span. A dash: no exemption. | בשדה. קו מציין שאין פטור.",
        )


def _deflection(page: Page, printed: Printed) -> None:
    get, thin = printed.get, printed is _THIN
    page.section("Deflection | הכפף")
    page.result(
        "k_12",
        "Slenderness constant | קבוע התמירות",
        "SLENDERNESS_K12(F_ser)",
        "",
        "Table 19.4",
        get("k_12"),
    )
    note = "The book accepts 150 against 153. | הספר מקבל 150 מול 153." if thin else ""
    page.result(
        "h_min",
        "Thickness that needs no calculation | העובי הפוטר מחישוב",
        'SLENDERNESS_DEPTH(span,F_ser,concrete,"end",aggregate)',
        "mm",
        "19.7.3",
        get("h_min"),
        note,
    )
    page.result(
        "I_g",
        "Uncracked inertia | מומנט אינרציה בלתי סדוק",
        "GROSS_INERTIA(1000,h)",
        "mm⁴",
        "19.5.2",
        get("I_g"),
    )
    page.result(
        "M_r",
        "Cracking moment for deflection | מומנט הסדיקה לצורך הכפף",
        "BRANSON_MR(1000,h,concrete)",
        "kN·m/m",
        "Table 19.1",
        get("M_r"),
    )
    for place, (en, he) in _PLACES.items():
        cracked = f"CRACKED_INERTIA(1000,d,A_s_{place},n_E)"
        page.result(
            f"I_r_{place}",
            f"Cracked inertia, {en} | מומנט אינרציה סדוק {he}",
            cracked,
            "mm⁴",
            "19.5.2",
            get(f"I_r_{place}"),
        )
        effective = f"BRANSON_IE(M_{place},M_r,I_g,I_r_{place})"
        page.result(
            f"I_e_{place}",
            f"Effective inertia, {en} | מומנט אינרציה אקוויוולנטי {he}",
            effective,
            "mm⁴",
            "19.5.1",
            get(f"I_e_{place}"),
        )
    used = 'IF(stiffness="span",I_e_span,BRANSON_IE_AVERAGE(I_e_span,I_e_support))'
    page.result(
        "I_e", "Effective inertia used | מומנט האינרציה בחישוב", used, "mm⁴", "19.5.2", get("I_e")
    )
    pattern = "TWO_SPAN_SUPPORT_MOMENT(span,span,F_ser,delta,F_ser,F_sus)"
    coefficient = f'IF(k_384="",DEFLECTION_COEFFICIENT(F_ser,span,0,{pattern}),k_384/384)'
    page.result("k_a", "Deflection coefficient | מקדם הכפף", coefficient, "", "statics", digits=5)
    page.result(
        "a_i",
        "Immediate deflection | הכפף המידי",
        "DEFLECTION_IMMEDIATE(F_ser,span,I_e,concrete,k_a)",
        "mm",
        "19.5.2",
        get("a_i"),
        digits=2,
    )
    page.result(
        "k_t",
        "Long-term factor | מקדם הכפף לזמן ארוך",
        "DEFLECTION_KT(months)",
        "",
        "19.5.4",
        get("k_t"),
    )
    note = "The book accepts 22 against 20. | הספר מקבל 22 מול 20." if thin else ""
    page.result(
        "a_total",
        "Total deflection | הכפף הכולל",
        "DEFLECTION_TOTAL(a_i,F_ser,F_sus,k_t)",
        "mm",
        "19.5.2",
        get("a_total"),
        note,
        2,
    )
    page.result(
        "a_partitions",
        "Part that affects partitions | החלק המשפיע על המחיצות",
        "DEFLECTION_PARTITIONS(a_i,F_ser,F_sus,F_before,k_t)",
        "mm",
        "19.6.1",
        get("a_partitions"),
        digits=2,
    )
