"""Deflection and cracking of a simply supported T beam: example 19.8.2."""

from rcxl.templates import common
from rcxl.templates.sheets import Book, Chart, Column, Page, Series, Table, each, whole


def fill(book: Book) -> None:
    page = book.page(
        "Beam | קורה",
        "T beam on two supports: serviceability | קורת קמץ על שני סמכים: מצב גבולי של שרות",
        "SI 466 as chapter 19 teaches it. Example 19.8.2. | "
        "לפי ת״י 466 כפי שהוא מובא בפרק 19. דוגמה 19.8.2.",
    )
    page.title_block()
    _checks(page)
    _drawings(page, book.data_page())
    _inputs(page)
    _actions_and_strength(page)
    _deflection(page)
    _cracks(page)


def _checks(page: Page) -> None:
    total_limit = 'DEFLECTION_LIMIT(span,IF(camber>0,"cambered","total"))'
    page.check("Crack width | רוחב הסדק", "w_k", "CRACK_LIMIT(exposure)", "mm", "19.6.2", 3)
    page.check("Total deflection | הכפף הכולל", "a_total", total_limit, "mm", "19.6.1")
    page.check(
        "Sag below the supports | שקיעה מתחת לסמכים",
        "a_total-camber",
        "DEFLECTION_LIMIT(span)",
        "mm",
        "19.6.1",
    )
    page.check("Camber | קמר", "camber+0", 'DEFLECTION_LIMIT(span,"camber")', "mm", "19.6.1")
    common.partitions_check(page)
    page.check(
        "Least steel | זיון מינימלי", "CRACK_MIN_STEEL(b,d,concrete)", "A_s", "mm²", "19.7.4"
    )
    page.check("Bending steel | זיון לכפיפה", "A_req", "A_s", "mm²", "19.8.2")
    page.check("Shear on the struts | גזירה במוטות הלחוצים", "V_d", "V_Rd_max", "kN", "19.8.2")
    page.check("Slenderness | הגבלת התמירות", "h_min", "h", "mm", "19.7.3", counted=False)
    page.remark(common.SCATTER)


def _drawings(page: Page, data: Page) -> None:
    data.add(
        Table(
            "Moments | מומנטים",
            21,
            [
                Column("along", common.DISTANCE, each("span*{i}/20", 21)),
                Column("M_d_along", "M_d", whole("SPAN_MOMENT(along,F_d,span)")),
                Column("M_ser_along", "M_ser", whole("SPAN_MOMENT(along,F_ser,span)")),
            ],
        )
    )
    series = [
        Series("along", "M_d_along", "Design | תכן"),
        Series("along", "M_ser_along", "Service | שרות"),
    ]
    outline = common.tee("b", "h", "b_f/2", "b_f/2", "t_f")
    page.charts(
        common.section_sketch(
            data, outline, common.bar_row("bar_count", "b-80", "d"), ("b_f/2", "x")
        ),
        Chart("Moments | מהלך המומנטים", common.DISTANCE, common.MOMENT, series, down=True),
    )


def _inputs(page: Page) -> None:
    page.section("Inputs | נתונים")
    common.concrete_input(page)
    page.input("span", "Span | המפתח", 8, "m")
    page.input("spacing", "Beam spacing | המרחק בין הקורות", 4, "m")
    page.input("support", "Support width | רוחב הסמך", 250, "mm")
    page.input("b", "Web width | רוחב הדופן", 250, "mm")
    page.input("h", "Overall depth | גובה הקורה", 670, "mm")
    page.input("t_f", "Slab thickness | עובי הטבלה", 150, "mm")
    page.input(
        "outstand",
        "Flange each side, in thicknesses | האגף מכל צד, בעוביי טבלה",
        3,
        note="The book calls 3 very cautious. | לפי הספר, 3 הוא ערך שמרני מאוד.",
    )
    page.input("bar_count", "Number of bars | מספר המוטות", 6)
    page.input("bar_dia", "Bar diameter | קוטר המוטות", 22, "mm", choices=common.BAR_SIZES)
    page.input("c_bar", "Face to the bars' centroid | מרחק הפן ממרכז הזיון", 60, "mm")
    page.input("g_added", "Added permanent load | עומס קבוע נוסף", 2.4, "kN/m²")
    page.input(
        "g_partitions",
        "of which partitions | מתוכו עומס מחיצות",
        None,
        "kN/m²",
        "Leave it empty if nothing brittle stands on the beam. | תא ריק אם אין מחיצות על הקורה.",
    )
    page.input("q_k", "Live load | עומס שימושי", 3, "kN/m²")
    page.input("camber", "Camber | קמר", 10, "mm")
    common.service_inputs(page)
    common.book_constants(page)
    page.input(
        "c_crack",
        "c_bar for the tension area | המרחק לשטח האזור המתוח",
        54,
        "mm",
        "The book switches from 60 to 54 here. Clear it for c_bar. | "
        "כאן הספר עובר מ-60 ל-54. תא ריק נותן את המרחק שלמעלה.",
        book_only=True,
    )
    page.input(
        "z_max",
        "Cap on the lever arm | זרוע פנימית מרבית",
        570,
        "mm",
        "The book assumes 570. Clear it for 0.95·d. | הספר מניח 570. תא ריק נותן 95% מהגובה הפעיל.",
        book_only=True,
    )


def _actions_and_strength(page: Page) -> None:
    page.section("Loads and strength | עומסים וחוזק")
    page.result(
        "b_f",
        "Flange width | רוחב האגף",
        "MIN(b+2*outstand*t_f,1000*spacing)",
        "mm",
        "19.8.2",
        1150,
    )
    page.result("d", "Effective depth | גובה פעיל", "h-c_bar", "mm", "geometry", 610)
    area = (
        'IF(rounding="yes",bar_count*INT(REBAR_AREA_BARS(1,bar_dia)),REBAR_AREA_BARS(bar_count,'
        "bar_dia))"
    )
    page.result("A_s", "Steel given | הזיון הנתון", area, "mm²", "geometry", 2280)
    page.result(
        "g_self",
        "Self-weight, with the slab | משקל עצמי, כולל הטבלה",
        "GROSS_WEIGHT(b,h,1000*spacing,t_f)",
        "kN/m",
        "19.8.2",
        17.52,
    )
    page.result(
        "F_sus",
        "Sustained load | העומס לזמן ארוך",
        "g_self+g_added*spacing",
        "kN/m",
        "19.5.2",
        27.12,
    )
    page.result("F_ser", "Service load | עומס השרות", "F_sus+q_k*spacing", "kN/m", "19.5.2", 39.12)
    page.result(
        "F_d", "Design load | עומס התכן", "LOAD_DESIGN(F_sus,q_k*spacing)", "kN/m", "19.8.2", 57.2
    )
    page.result(
        "M_ser",
        "Service moment | מומנט השרות",
        "SPAN_MAX_MOMENT(F_ser,span)",
        "kN·m",
        "statics",
        312.96,
    )
    page.result(
        "M_d",
        "Design moment | מומנט התכן",
        "SPAN_MAX_MOMENT(F_d,span)",
        "kN·m",
        "statics",
        457.6,
        "The book rounds F_d up. | הספר מעגל את עומס התכן כלפי מעלה.",
    )
    stray = "The book's value does not follow from f_cd = 13. | הערך שבספר אינו נובע מחוזק תכן 13."
    page.result(
        "M_cd_max",
        "Greatest moment | תסבולת האזור הלחוץ",
        "BENDING_MAX_MOMENT(b,d,concrete,b_f,t_f)",
        "kN·m",
        "15.2.2",
        1140,
        stray,
        0,
    )
    page.result(
        "omega",
        "Compression depth over d | גובה יחסי לחוץ",
        "BENDING_OMEGA(M_d,b,d,concrete,b_f,t_f)",
        "",
        "",
        0.074,
        stray,
        3,
    )
    page.result(
        "A_req",
        "Steel needed | הזיון הדרוש",
        "BENDING_STEEL(M_d,b,d,concrete,,b_f,t_f,z_max)",
        "mm²",
        "19.8.2",
        2294,
        "The book accepts 2280 for it. | הספר מסתפק ב-2280.",
    )
    page.result(
        "V_d",
        "Shear at d from the face | גזירה בגובה פעיל מפני הסמך",
        "SPAN_SHEAR((support/2+d)/1000,F_d,span)",
        "kN",
        "statics",
        186.8,
    )
    page.result(
        "V_Rd_max",
        "Strut capacity | תסבולת המוטות הלחוצים",
        "SHEAR_VRD_MAX(b,d,concrete)",
        "kN",
        "14.9",
        569.6,
        "The book uses the older V_Rd2. | הספר משתמש בנוסחה הישנה.",
    )
    page.result(
        "A_sw",
        "Stirrups needed, all legs | החישוקים הדרושים, כל הענפים",
        "SHEAR_STIRRUPS(V_d,b,d,concrete)",
        "mm²/mm",
        "14.9",
    )


def _deflection(page: Page) -> None:
    page.section("Deflection | הכפף")
    page.result(
        "F_area",
        "Service load over the web's width | עומס השרות חלקי רוחב הדופן",
        "1000*F_ser/b",
        "kN/m²",
        "19.7.1",
        156.48,
    )
    page.result(
        "k_12",
        "Slenderness constant | קבוע התמירות",
        "SLENDERNESS_K12(F_area)",
        "",
        "Table 19.4",
        9.78,
    )
    page.result(
        "h_web",
        "Depth for the web alone | הגובה הדרוש לדופן לבדה",
        "SLENDERNESS_DEPTH(span,F_area,concrete)",
        "mm",
        "19.7.3",
        818,
        "l0/l = 1 is secondary. | המפתח השקיל הוא ערך משני.",
    )
    page.result(
        "t_factor",
        "Factor for the T | מקדם חתך הקמץ",
        "SLENDERNESS_T_FACTOR(b,h,b_f,t_f)",
        "",
        "19.7.1",
        0.8222,
        "Derived. The book's own section gives 0.815. | ערך נגזר. החתך שבספר עצמו נותן 0.815.",
        4,
    )
    page.result(
        "h_min",
        "Depth that needs no calculation | הגובה הפוטר מחישוב",
        "h_web*t_factor",
        "mm",
        "19.7.3",
        673,
    )
    page.result(
        "I_g",
        "Uncracked inertia | מומנט אינרציה בלתי סדוק",
        "GROSS_INERTIA(b,h,b_f,t_f)",
        "mm⁴",
        "19.5.2",
        1.1573e10,
    )
    page.result(
        "x",
        "Neutral axis | גובה האזור הלחוץ",
        "CRACKED_AXIS(b,d,A_s,n_E,b_f,t_f)",
        "mm",
        "19.5.2",
        114,
    )
    page.result(
        "I_r",
        "Cracked inertia | מומנט אינרציה סדוק",
        "CRACKED_INERTIA(b,d,A_s,n_E,b_f,t_f)",
        "mm⁴",
        "19.5.2",
        4.246e9,
    )
    page.result(
        "M_r",
        "Cracking moment for deflection | מומנט הסדיקה לצורך הכפף",
        "BRANSON_MR(b,h,concrete,b_f,t_f)",
        "kN·m",
        "Table 19.1",
        82.02,
        "The book rounds the centroid to 0.22 m. | הספר מעגל את מרכז הכובד ל-0.22 מ׳.",
    )
    page.result(
        "I_e",
        "Effective inertia | מומנט אינרציה אקוויוולנטי",
        "BRANSON_IE(M_ser,M_r,I_g,I_r)",
        "mm⁴",
        "19.5.1",
        4.38e9,
    )
    page.result(
        "a_i",
        "Immediate deflection | הכפף המידי",
        "DEFLECTION_IMMEDIATE(F_ser,span,I_e,concrete)",
        "mm",
        "19.5.2",
        18.2,
        digits=2,
    )
    page.result(
        "k_t", "Long-term factor | מקדם הכפף לזמן ארוך", "DEFLECTION_KT(months)", "", "19.5.4", 2
    )
    page.result(
        "a_total",
        "Total deflection | הכפף הכולל",
        "DEFLECTION_TOTAL(a_i,F_ser,F_sus,k_t)",
        "mm",
        "19.5.2",
        43.4,
        "The book's 10 mm camber does not mend it: 19.6.1 caps the total at l/200. | "
        "קמר של 10 מ״מ אינו מספיק: סעיף 19.6.1 מגביל את הכפף הכולל ל-1/200 מהמפתח.",
        2,
    )
    page.result(
        "span_ratio",
        "Span over deflection | המפתח חלקי הכפף",
        "1000*span/a_total",
        "",
        "",
        216,
        "A misprint: 43.4 mm is 1/184. | טעות דפוס: 43.4 מ״מ הם 1/184.",
        0,
    )
    partitions = (
        'IF(g_partitions="",0,DEFLECTION_PARTITIONS(a_i,F_ser,F_sus,'
        "g_self+g_partitions*spacing,k_t))"
    )
    page.result(
        "a_partitions",
        "Part that affects partitions | החלק המשפיע על המחיצות",
        partitions,
        "mm",
        "19.6.1",
        note="0 where there are none. | אפס כאשר אין מחיצות.",
        digits=2,
    )


def _cracks(page: Page) -> None:
    page.section("Crack width | רוחב הסדקים")
    page.result(
        "M_r_crack",
        "Cracking moment | מומנט הסדיקה",
        "CRACK_MOMENT(b,h,concrete,b_f,t_f,,f_ctm)",
        "kN·m",
        "19.4.2",
        58.36,
    )
    page.result(
        "sigma_s",
        "Steel stress | המאמץ בפלדה",
        "CRACK_STEEL_STRESS(M_ser,d,A_s)",
        "MPa",
        "19.4.2",
        258.6,
    )
    page.result(
        "sigma_sr",
        "Steel stress at cracking | המאמץ בפלדה בסדיקה",
        "sigma_s*M_r_crack/M_ser",
        "MPa",
        "19.4.2",
        48.2,
    )
    page.result(
        "eps_sm",
        "Mean strain | העיבור הממוצע",
        "CRACK_MEAN_STRAIN(sigma_s,sigma_sr)",
        "",
        "19.4.3",
        0.00127,
        digits=5,
    )
    page.result(
        "A_c_eff",
        "Effective tension area | שטח האזור המתוח",
        'CRACK_AC_EFF(b,h,IF(c_crack="",d,h-c_crack),x,b_f,t_f)',
        "mm²",
        "19.8.2",
        33_750,
    )
    page.result(
        "s_rm",
        "Mean crack spacing | המרחק הממוצע בין הסדקים",
        "CRACK_SPACING(bar_dia,A_s,A_c_eff)",
        "mm",
        "19.4.2",
        82.6,
    )
    width = "CRACK_WIDTH(M_ser,b,h,d,A_s,bar_dia,concrete,,,b_f,t_f,n_E,f_ctm,A_c_eff)"
    page.result(
        "w_k",
        "Crack width | רוחב הסדק",
        width,
        "mm",
        "19.4.1",
        0.179,
        "The book rounds s_rm up to 83. | הספר מעגל את המרחק ל-83.",
        3,
    )
