"""The user's own joint: its design, and every published method beside it."""

from rcxl.templates import common
from rcxl.templates.sheets import Book, Chart, Column, Page, Series, Table
from rcxl.templates.sheets.style import LABEL, NOTE, SMALL

_KEYS = "length,t,h_key,a_key,pitch"
_MODES = {
    "strut": ("Struts | הפריזמות המשופעות", "2.39"),
    "shear": ("Keys in shear | השגמים בגזירה", "2.41"),
    "steel": ("Steel | זיון החיבור", "2.40"),
}


def fill(book: Book) -> None:
    page = book.page(
        "Design | תכן",
        "Keyed joint between precast panels | מישק עם שגמים בין רכיבים טרומיים",
        "SI 466 part 4 as Yagust and Yankelevsky give it (1997), with their equation numbers. "
        "Check the current edition. | "
        "ת״י 466 חלק 4 כפי שהוא מובא אצל יאגוסט וינקלבסקי (1997), במספור המשוואות שלהם. "
        "יש לבדוק מול המהדורה הנוכחית.",
    )
    page.title_block()
    for mode, (label, clause) in _MODES.items():
        page.check(label, "V_d", f"V_{mode}", "kN", clause, 1)
    page.charts(_sketch(book.data_page("")))
    _inputs(page)
    page.section("Capacity | התסבולת")
    joint = f"{_KEYS},A_s,f_cd,f_vd,f_yd"
    page.result(
        "f_cd",
        "Infill's design strength | חוזק התכן של בטון החיבור",
        "CONCRETE_FCD(concrete)",
        "MPa",
    )
    for mode, (label, clause) in _MODES.items():
        page.result(
            f"V_{mode}", label, f'JOINT_KEYED_CAPACITY({joint},"{mode}")', "kN", clause, digits=1
        )
    page.result("V_Rd", "Capacity | תסבולת המישק", f"JOINT_KEYED_CAPACITY({joint})", "kN", digits=1)
    page.result("governing", "Governing mode | צורת ההרס הקובעת", f"JOINT_KEYED_MODE({joint})")
    needed = f'IF(V_d>MIN(V_strut,V_shear),"–",JOINT_KEYED_STEEL(V_d,{_KEYS},f_cd,f_vd,f_yd))'
    page.result(
        "A_req",
        "Steel needed | הזיון הדרוש",
        needed,
        "mm²",
        "2.40",
        note="A dash: the concrete fails first. | קו מציין שהבטון נכשל תחילה.",
    )
    page.result(
        "V_plain",
        "The same joint without keys | אותו מישק ללא שגמים",
        "JOINT_PLAIN_CAPACITY(length,t,A_s,f_vd,f_yd)",
        "kN",
        "2.37, 2.38",
        note="The report doubts the bond that 2.37 counts on. | "
        "הדוח מטיל ספק בהידבקות שנוסחה 2.37 מניחה.",
        digits=1,
    )
    _comparison(book)


def _sketch(data: Page) -> Chart:
    """Three pitches of the joint, lying along the page."""
    corners = [
        (f"={i}*pitch+(pitch{side}h_key)/2", depth)
        for i in range(3)
        for side, depth in (("-", "0"), ("-", "a_key"), ("+", "a_key"), ("+", "0"))
    ]
    xs, depths = zip(("=0", "0"), *corners, ("=3*pitch", "0"), strict=True)
    columns = [
        Column("key_x", "x, mm", xs, 0),
        Column("key_upper", "y, mm", [f"=gap/2+{depth}" for depth in depths], 0),
        Column("key_lower", "y, mm", [f"=-gap/2-{depth}" for depth in depths], 0),
    ]
    data.add(Table("Joint | המישק", len(xs), columns))
    frame = [
        Column("frame_x", "x, mm", ("=0", "=3*pitch"), 0),
        Column("frame_y", "y, mm", ("=-0.4*pitch", "=0.4*pitch"), 0),
    ]
    data.add(Table("Frame | מסגרת", 2, frame))
    series = [
        Series("key_x", "key_upper"),
        Series("key_x", "key_lower", colour=0),
        Series("frame_x", "frame_y", draw="nothing"),
    ]
    return Chart("Three pitches of the joint | שלוש פסיעות של המישק", "", "", series)


def _inputs(page: Page) -> None:
    page.section("Inputs | נתונים")
    common.concrete_input(page)
    page.input("V_d", "Design shear along the joint | כוח התכן בדחייה", 120, "kN")
    page.input("length", "Joint length | אורך המישק", 2700, "mm")
    page.input("t", "Joint thickness | עובי המישק", 160, "mm")
    page.input("h_key", "Key height | גובה השגם", 140, "mm")
    page.input("a_key", "Key depth | עומק השגם", 30, "mm")
    page.input("pitch", "Key pitch | פסיעת השגמים", 300, "mm")
    page.input("gap", "Gap between the panels | המרווח בין הרכיבים", 50, "mm")
    page.input("A_s", "All the steel across the joint | זיון המישק", 628, "mm²")
    page.input("f_yd", "Steel's design strength | חוזק התכן של הפלדה", 350, "MPa")
    page.input(
        "f_vd",
        "Infill's design shear strength | חוזק התכן בגזירה",
        0.7,
        "MPa",
        "Take it from SI 466-1 Table 14, which we do not hold. 0.7 is fitted to Table 2.4. | "
        "יש לקחת מטבלה 14 בת״י 466 חלק 1, שאינה בידינו. הערך 0.7 הותאם לטבלה 2.4.",
    )
    page.section("For the research methods only | לשיטות המחקריות בלבד")
    page.input("f_c", "Infill's strength | חוזק בטון החיבור", 30, "MPa")
    page.input("f_t", "Its tensile strength | חוזקו במתיחה", 2.3, "MPa")
    page.input("f_y", "Steel's yield stress | גבול הנזילה של הפלדה", 400, "MPa")
    page.input("N", "Compression across the joint | לחץ חיצוני במישק", 900, "kN")
    page.input("alpha", "Slope of a key's face | שיפוע השגם", 20, "°")
    page.input(
        "C_fit",
        "Kaneko's constant | הקבוע של Kaneko",
        0.25,
        "MPa",
        "Fitted to Pume's concrete alone; its formula is lost. | "
        "הותאם לבטון של Pume בלבד. נוסחתו אבדה.",
    )
    page.result("n_keys", "Number of keys | מספר השגמים", "INT(length/pitch)", digits=0)


def _comparison(book: Book) -> None:
    page = book.page(
        "Methods | שיטות",
        "This joint by each published method | המישק לפי כל אחת מהשיטות",
        "Research and historical methods, with the strengths as given: not design values. "
        "Confirmed reproduces a printed number, "
        "legible was only read, and recalled was restored from memory. | "
        "שיטות מחקריות והיסטוריות, בחוזקים כפי שניתנו: אלה אינם ערכי תכן. "
        "confirmed משחזר ערך מודפס, legible נקרא בלבד, "
        "ו-recalled שוחזר מהזיכרון.",
        widths=(25, 11, 11, 8, 18, 26, 52),
    )
    columns = [
        Column("methods", "Method | שיטה", look=LABEL),
        Column("", "Equations | משוואות", look=SMALL),
        Column("by_method", "Value | ערך", digits=1),
        Column("", "Unit | יחידות", look=SMALL),
        Column("", "Mode | צורת ההרס", look=SMALL),
        Column("", "Status | מעמד", look=SMALL),
        Column("", "Note | הערה", look=NOTE),
    ]
    source = (
        "JOINT_COMPARE(n_keys,t,h_key,a_key,gap,pitch,length,A_s,f_c,f_t,f_y,N,alpha,f_vd,C_fit)"
    )
    page.add(Table("", 13, columns, source))
