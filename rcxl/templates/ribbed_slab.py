"""A one-way ribbed slab over two spans, by chapter 15. The example is our own."""

from rcxl.engine.quantities import YES_NO
from rcxl.templates import common
from rcxl.templates.sheets import Book, Page

_LOADS = "F_d,F_min,delta"
# Each span, with the other one and its end support
_SPANS = {"1": ("span_1", "span_2", "A"), "2": ("span_2", "span_1", "C")}
_RIB = "a,b_w,d,t_f,concrete,t_bottom"


def fill(book: Book) -> None:
    page = book.page(
        "Ribbed slab | תקרת צלעות",
        "One-way ribbed slab over two spans | תקרת צלעות מתוחה בכיוון אחד, בת שני שדות",
        "By chapter 15, which has no worked example: this one is our own. "
        "Actions and steel are for one rib. | "
        "לפי פרק 15, שאין בו דוגמת חישוב: הדוגמה היא שלנו. הערכים הסטטיים והזיון הם לצלע אחת.",
    )
    page.title_block()
    _checks(page)
    data = book.data_page()
    moments, shears = common.two_span_envelopes(data, "span_1", "span_2", _LOADS)
    page.charts(common.section_sketch(data, _two_ribs(), _bars()))
    page.charts(moments, shears)
    _inputs(page)
    _actions(page)
    _solid_zones(page)
    _steel(page)
    _service(page)
    _weight(page)


def _two_ribs() -> list[tuple[str, str]]:
    corners = [
        ("a", "0"),
        ("a", "t_f"),
        ("(a+b_w)/2", "t_f"),
        ("(a+b_w)/2", "h"),
        ("(a-b_w)/2", "h"),
        ("(a-b_w)/2", "t_f"),
    ]
    return corners + [(f"-{x}", y) for x, y in reversed(corners)]


def _bars() -> list[tuple[str, str]]:
    row = common.bar_row("bar_count", "b_w-2*c_bar", "d", 4)
    return [(f"{side}a/2+{x}", y) for side in ("-", "") for x, y in row]


def _checks(page: Page) -> None:
    page.check(
        "Rib spacing and sizes | מרחק הצלעות ומידותיהן",
        "a",
        "RIB_SPACING(b_w,t_f,t_bottom)",
        "mm",
        "15.2.1",
        0,
    )
    for i in _SPANS:
        page.check(f"Steel, span {i} | זיון בשדה {i}", f"A_req_{i}", f"A_s_{i}", "mm²", "15.4")
    page.check("Steel over support B | זיון מעל סמך B", "A_req_B", "A_s_B", "mm²", "15.4")
    for i, (span, _, end) in _SPANS.items():
        page.check(
            f"Solid zones within span {i} | האזורים המלאים בתוך שדה {i}",
            f"x_{end}+x_B_{i}",
            f"1000*{span}",
            "mm",
            "15.2.2",
            0,
        )
    page.check("Total deflection | הכפף הכולל", "a_total", "DEFLECTION_LIMIT(span)", "mm", "19.6.1")
    common.partitions_check(page)
    page.check(
        "Crack width in the spans | רוחב הסדק בשדות",
        "MAX(w_1,w_2)",
        "CRACK_LIMIT(exposure)",
        "mm",
        "19.6.2",
        3,
    )
    page.check(
        "Rib width, advised | רוחב הצלע המומלץ", "100", "b_w", "mm", "15.2.1", 0, counted=False
    )


def _inputs(page: Page) -> None:
    page.section("Inputs | נתונים")
    common.concrete_input(page)
    page.input("span_1", "Span AB | מפתח AB", 6.5, "m")
    page.input("span_2", "Span BC | מפתח BC", 5.5, "m")
    page.input("support", "Support width | רוחב הסמכים", 300, "mm")
    page.input(
        "margin",
        "Least gap from a support to the fill | מרחק מזערי של המילוי מהסמך",
        100,
        "mm",
        "Our choice: the chapter gives no figure. | בחירה שלנו: הפרק אינו נותן ערך.",
    )
    page.input("a", "Rib spacing | המרחק בין צירי הצלעות", 650, "mm")
    page.input("b_w", "Rib width | רוחב הצלע", 120, "mm")
    page.input("h", "Overall depth | העובי הכולל", 370, "mm")
    page.input("t_f", "Topping | הטבלה העליונה", 60, "mm")
    page.input(
        "t_bottom",
        "Bottom slab | הטבלה התחתונה",
        None,
        "mm",
        "Leave it empty for none. | תא ריק אם אין.",
    )
    page.input("c_bar", "Face to bar centre | מרחק הפן ממרכז המוט", 35, "mm")
    page.input("bar_count", "Bars in a rib, at each place | מספר המוטות בצלע, בכל מקום", 2)
    for name, label, size in (
        ("1", "Bars, span 1 | קוטר בשדה 1", 16),
        ("2", "Bars, span 2 | קוטר בשדה 2", 14),
        ("B", "Bars over B | קוטר מעל סמך B", 16),
    ):
        page.input(f"dia_{name}", label, size, "mm", choices=common.BAR_SIZES)
    page.input("fill", "Unit weight of the fill | המשקל המרחבי של המילוי", 1, "kN/m³")
    page.input("g_added", "Added permanent load | עומס קבוע נוסף", 2.5, "kN/m²")
    page.input("g_partitions", "of which partitions | מתוכו עומס מחיצות", 1, "kN/m²")
    page.input("q_k", "Live load | עומס שימושי", 3, "kN/m²")
    page.input("delta", "Redistribution | רדיסטריבוציה", 0.15)
    common.unloaded_span_input(page)
    page.input(
        "bent_bar",
        "A bent bar at each support | מוט משופע בכל סמך",
        "no",
        note="It covers 2·d of excess shear; size it yourself. | "
        "מכסה גזירה עודפת לאורך שני גבהים פעילים. יש לתכנן אותו בנפרד.",
        choices=YES_NO,
    )
    page.input(
        "rule",
        "Distribution ribs by | צלעות מחלקות לפי",
        "standard",
        note="SI 466, or the author's stricter advice. | התקן, או המלצת המחבר המחמירה יותר.",
        choices=("standard", "advised"),
    )
    common.service_inputs(page)


def _actions(page: Page) -> None:
    page.section("Loads and statics | עומסים וחישוב סטטי")
    page.result("d", "Effective depth | גובה פעיל", "h-c_bar", "mm", "geometry")
    page.result(
        "g_ribs",
        "Ribs, slabs and fill | צלעות, טבלות ומילוי",
        "RIB_SELF_WEIGHT(a,b_w,h,t_f,fill,t_bottom)",
        "kN/m²",
        "15.4",
    )
    page.result(
        "g_solid",
        "A solid slab of this depth | טבלה מקשית באותו עובי",
        "GROSS_WEIGHT(1000,h)",
        "kN/m²",
        "15.1",
    )
    for i, (span, _, _) in _SPANS.items():
        count = f'RIB_DISTRIBUTION_COUNT({span},q_k,IF(t_bottom="","no","yes"),rule)'
        page.result(
            f"n_cross_{i}",
            f"Distribution ribs, span {i} | צלעות מחלקות בשדה {i}",
            count,
            "",
            "15.3",
            digits=0,
        )
    weight = "g_ribs+(g_solid-g_ribs)*MAX(n_cross_1/span_1,n_cross_2/span_2)*b_w/1000"
    page.result(
        "g_self",
        "Self-weight with them | משקל עצמי, כולל אותן",
        weight,
        "kN/m²",
        "15.4",
        note="The solid zones' extra weight is left out of the statics. | "
        "תוספת המשקל של האזורים המלאים אינה בחישוב הסטטי.",
    )
    page.result(
        "F_sus",
        "Sustained load on a rib | העומס לזמן ארוך על צלע",
        "(g_self+g_added)*a/1000",
        "kN/m",
        "15.4",
    )
    page.result("F_ser", "Service load | עומס השרות", "F_sus+q_k*a/1000", "kN/m", "15.4")
    page.result("F_d", "Design load | עומס התכן", "LOAD_DESIGN(F_sus,q_k*a/1000)", "kN/m", "15.4")
    page.result("F_min", "on an unloaded span | בשדה לא עמוס", "gamma_min*F_sus", "kN/m")
    page.result(
        "M_B",
        "Moment at B | המומנט בסמך B",
        "TWO_SPAN_SUPPORT_MOMENT(span_1,span_2,F_d,delta)",
        "kN·m",
        "statics",
    )
    for i, (span, other, _) in _SPANS.items():
        page.result(
            f"M_{i}",
            f"Moment in span {i} | המומנט בשדה {i}",
            f"TWO_SPAN_MAX_MOMENT({span},{other},{_LOADS})",
            "kN·m",
            "statics",
        )
    for name, place in (
        ("1", "span 1 | בשדה 1"),
        ("2", "span 2 | בשדה 2"),
        ("B", "over B | מעל סמך B"),
    ):
        en, he = place.split(" | ")
        page.result(
            f"A_s_{name}",
            f"Steel given, {en} | הזיון הנתון {he}",
            f"REBAR_AREA_BARS(bar_count,dia_{name})",
            "mm²",
            "geometry",
        )


def _solid_zones(page: Page) -> None:
    page.section("Solid zones, from the supports' centres | אזורים מלאים, ממרכזי הסמכים")
    page.result(
        "M_Rd",
        "Rib's hogging capacity | תסבולת הצלע למומנט שלילי",
        "RIB_HOGGING_CAPACITY(a,b_w,d,concrete,t_bottom)",
        "kN·m",
        "15.2.2",
    )
    page.result(
        "V_Rd_B",
        "Rib's shear capacity by B | תסבולת הצלע לגזירה ליד B",
        "RIB_SHEAR_CAPACITY(b_w,d,A_s_B,concrete)",
        "kN",
        "15.2.2",
        note="Secondary: V_Rd,c stands in for the older V_Rd1. No stirrups. | "
        "ערך משני, במקום הנוסחה הישנה שבפרק. ללא חישוקים.",
    )
    zone = "RIB_SOLID_ZONE({},{},{},M_Rd,{},d,support,margin,bent_bar)"
    for i, (span, other, end) in _SPANS.items():
        shear = f'TWO_SPAN_SHEAR(0,{span},{other},{_LOADS},"max")'
        at_end = zone.format(0, shear, "F_d", f"RIB_SHEAR_CAPACITY(b_w,d,A_s_{i},concrete)")
        page.result(
            f"x_{end}",
            f"At {end} | בסמך {end}",
            at_end,
            "mm",
            "15.2.2",
            note="The span's bars run into the support. | זיון השדה נמשך אל תוך הסמך.",
            digits=0,
        )
        unloaded = f"TWO_SPAN_SUPPORT_MOMENT({span},{other},F_d,delta,F_min,F_d)"
        cases = (
            zone.format(moment, f"SPAN_SHEAR({span},{load},{span},0,{moment})", load, "V_Rd_B")
            for moment, load in (("M_B", "F_d"), (unloaded, "F_min"))
        )
        page.result(
            f"x_B_{i}",
            f"At B, in span {i} | בסמך B, בשדה {i}",
            f"MAX({','.join(cases)})",
            "mm",
            "15.2.2",
            note="The longer of this span loaded and unloaded. | הארוך מבין שדה עמוס ושדה לא עמוס.",
            digits=0,
        )
    page.result(
        "b_eff",
        "Width that counts at B | הרוחב הפעיל בסמך B",
        "RIB_SUPPORT_WIDTH(a,b_w,MIN(x_B_1,x_B_2)-support/2)",
        "mm",
        "15.2.3",
        digits=0,
    )


def _steel(page: Page) -> None:
    page.section("Steel | הזיון")
    page.result(
        "A_s_min",
        "Least steel for cracks | זיון מינימלי לסדיקה",
        "CRACK_MIN_STEEL(b_w,d,concrete)",
        "mm²",
        "19.7.4",
    )
    for i in _SPANS:
        page.result(
            f"A_req_{i}",
            f"Needed in span {i} | הדרוש בשדה {i}",
            f"MAX(RIB_STEEL(M_{i},{_RIB}),A_s_min)",
            "mm²",
            "15.4",
        )
    ends = (
        f'TWO_SPAN_MOMENT({span}-MIN(x_B_{i}/1000,{span}),{span},{other},{_LOADS},"min")'
        for i, (span, other, _) in _SPANS.items()
    )
    page.result(
        "M_rib",
        "Hogging where the ribs begin | מומנט שלילי בתחילת הצלעות",
        f"MIN({','.join(ends)},0)",
        "kN·m",
        "statics",
    )
    needed = (
        f"MAX(BENDING_STEEL(M_B,b_eff,d,concrete),RIB_STEEL(M_rib,{_RIB}),CRACK_MIN_STEEL(a,d,"
        "concrete))"
    )
    page.result(
        "A_req_B",
        "Needed over B | הדרוש מעל סמך B",
        needed,
        "mm²",
        "15.4",
        note="The greatest of the support, the rib and the minimum. | "
        "הגדול מבין הסמך, הצלע והמינימום.",
    )
    page.result(
        "shift", "Shift of the tension force | מידת ההעתקה", "RIB_SHIFT(d)", "mm", "15.5", digits=0
    )
    page.result(
        "A_s_cross",
        "Distribution rib, top and bottom each | צלע מחלקת, בכל פן",
        "RIB_DISTRIBUTION_STEEL(MAX(A_s_1,A_s_2))",
        "mm²",
        "15.3",
        note="Continuous, and held by stirrups. | זיון רצוף, עם חישוקים.",
    )
    page.result(
        "A_s_edge",
        "Edge rib, bottom | צלע קיצונית, זיון תחתון",
        "RIB_EDGE_STEEL(MAX(A_s_1,A_s_2))",
        "mm²",
        "15.6",
        note="With 2Φ10 on top and Φ6@200 stirrups. | עם שני מוטות 10 למעלה וחישוקים 6 כל 200 מ״מ.",
    )
    page.result(
        "l_leg",
        "Its stirrups' leg in the topping | ענף החישוק בטבלה העליונה",
        "RIB_EDGE_LEG(d)",
        "mm",
        "15.6",
        digits=0,
    )


def _service(page: Page) -> None:
    page.section("Serviceability | מצב גבולי של שרות")
    page.result(
        "n", "Modular ratio | יחס מודולי האלסטיות", "CONCRETE_MODULAR_RATIO(concrete)", "", "19.5.2"
    )
    for i, (span, other, _) in _SPANS.items():
        page.result(
            f"M_ser_{i}",
            f"Service moment, span {i} | מומנט השרות בשדה {i}",
            f"TWO_SPAN_MAX_MOMENT({span},{other},F_ser,F_sus,delta)",
            "kN·m",
            "statics",
        )
        page.result(
            f"w_{i}",
            "crack width | רוחב הסדק",
            f"CRACK_WIDTH(M_ser_{i},b_w,h,d,A_s_{i},dia_{i},concrete,,,a,t_f)",
            "mm",
            "19.4.1",
            digits=3,
        )
    page.result(
        "span",
        "Deflection: the longer span | הכפף: המפתח הארוך",
        "MAX(span_1,span_2)",
        "m",
        note="The T section throughout; a bottom slab is left out. | "
        "חתך קמץ לכל האורך, ללא הטבלה התחתונה.",
    )
    longer = "IF(span_1>=span_2,{0}_1,{0}_2)"
    page.result(
        "I_g",
        "Uncracked inertia | מומנט אינרציה בלתי סדוק",
        "GROSS_INERTIA(b_w,h,a,t_f)",
        "mm⁴",
        "19.5.2",
    )
    cracked = f"CRACKED_INERTIA(b_w,d,{longer.format('A_s')},n,a,t_f)"
    page.result(
        "I_e_span",
        "Effective inertia, span | מומנט אינרציה אקוויוולנטי בשדה",
        f"BRANSON_IE({longer.format('M_ser')},BRANSON_MR(b_w,h,concrete,a,t_f),I_g,{cracked})",
        "mm⁴",
        "19.5.1",
    )
    hogging = (
        "TWO_SPAN_SUPPORT_MOMENT(span_1,span_2,F_ser,delta),BRANSON_MR(b_w,h,concrete,a,t_f,"
        '"hogging")'
    )
    page.result(
        "I_e_support",
        "and at the support | ובסמך",
        f"BRANSON_IE({hogging},I_g,CRACKED_INERTIA(b_w,d,A_s_B,n))",
        "mm⁴",
        "19.5.1",
    )
    pattern = "TWO_SPAN_SUPPORT_MOMENT(span,MIN(span_1,span_2),F_ser,delta,F_ser,F_sus)"
    page.result(
        "k_a",
        "Deflection coefficient | מקדם הכפף",
        f"DEFLECTION_COEFFICIENT(F_ser,span,0,{pattern})",
        "",
        "statics",
        digits=5,
    )
    page.result(
        "a_i",
        "Immediate deflection | הכפף המידי",
        "DEFLECTION_IMMEDIATE(F_ser,span,BRANSON_IE_AVERAGE(I_e_span,I_e_support),concrete,k_a)",
        "mm",
        "19.5.2",
    )
    page.result(
        "a_total",
        "Total deflection | הכפף הכולל",
        "DEFLECTION_TOTAL(a_i,F_ser,F_sus,DEFLECTION_KT(months))",
        "mm",
        "19.5.2",
    )
    page.result(
        "a_partitions",
        "Part that affects partitions | החלק המשפיע על המחיצות",
        "DEFLECTION_PARTITIONS(a_i,F_ser,F_sus,(g_self+g_partitions)*a/1000,DEFLECTION_KT(months))",
        "mm",
        "19.6.1",
    )


def _weight(page: Page) -> None:
    page.section("Weight saved | החיסכון במשקל")
    solid = "MIN((x_A+x_B_1+x_B_2+x_C+(n_cross_1+n_cross_2)*b_w)/(1000*(span_1+span_2)),1)"
    page.result(
        "g_mean",
        "Mean weight, with the solid zones | משקל ממוצע, כולל האזורים המלאים",
        f"g_ribs+(g_solid-g_ribs)*{solid}",
        "kN/m²",
        "15.1",
    )
    page.result(
        "saved",
        "Saved against the same depth | החיסכון לעומת אותו עובי",
        "100*(1-g_mean/g_solid)",
        "%",
        "15.1",
        digits=0,
    )
    page.result(
        "h_solid",
        "Solid slab of the same I_g | טבלה מקשית באותה קשיחות",
        "(12*I_g/a)^(1/3)",
        "mm",
        "15.1",
        digits=0,
    )
    page.result(
        "saved_stiff",
        "Saved against that slab | החיסכון לעומתה",
        "100*(1-g_mean/GROSS_WEIGHT(1000,h_solid))",
        "%",
        "15.1",
        digits=0,
    )
