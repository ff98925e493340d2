"""What-if grids, each filled by one formula, with the sizing functions beside them."""

from rcxl.templates import common
from rcxl.templates.sheets import Book, Chart, Column, Grid, Page, Series, Table, each
from rcxl.templates.sheets.style import LABEL

_WIDTHS = (35, 12, 12, 11, 11, 11, 26)
_ABOUT = (
    "One formula fills the grid: a column of inputs against a row. "
    "Green is within the limit, red is over it, and orange is "
    "outside the method. | "
    "נוסחה אחת ממלאת את הטבלה: עמודת נתונים מול שורת נתונים. "
    "ירוק בגבול המותר, אדום מעליו, וכתום מחוץ לתחום השיטה."
)


def fill(book: Book) -> None:
    data = book.data_page()
    _cracks(
        book.page(
            "Cracks | סדקים",
            "Crack width by bar and spacing | רוחב הסדק לפי הקוטר והמרחק",
            _ABOUT,
            widths=_WIDTHS,
        ),
        data,
    )
    _deflection(
        book.page(
            "Deflection | כפף",
            "Deflection by thickness and span | הכפף לפי העובי והמפתח",
            _ABOUT,
            widths=_WIDTHS,
        ),
        data,
    )
    _torsion(
        book.page(
            "Torsion | פיתול",
            "Torsion steel by strut angle | זיון הפיתול לפי זווית המוטות הלחוצים",
            _ABOUT,
            widths=_WIDTHS,
        ),
        data,
    )


def _chart(data: Page, grid: Grid, label: str, x_title: str, y_title: str) -> Chart:
    """A line for each column of the grid, labelled by its input. ``label`` has {} for the value."""
    count = len(grid.across[1])
    labels = [
        Column(
            f"{grid.name}_label_{i}",
            str(i),
            each('"' + label.format(f'"&INDEX({grid.across[0]},1,{i})&"') + '"', 1),
            None,
        )
        for i in range(1, count + 1)
    ]
    data.add(Table(grid.title, 1, labels))
    series = [
        Series(grid.down[0], f"{grid.name}_{i}", f"={grid.name}_label_{i}")
        for i in range(1, count + 1)
    ]
    return Chart(grid.title, x_title, y_title, series)


def _cracks(page: Page, data: Page) -> None:
    page.title_block()
    page.section("A slab strip of one metre | רצועת טבלה ברוחב מטר")
    common.concrete_input(page)
    page.input("M_ser", "Service moment | מומנט השרות", 18, "kN·m/m")
    page.input("h", "Thickness | עובי הטבלה", 180, "mm")
    page.input("cover", "Clear cover | עובי הכיסוי", 25, "mm")
    page.input("w_max", "Crack limit | רוחב סדק מרבי", 0.2, "mm", choices=(0.1, 0.15, 0.2, 0.3))
    grid = Grid(
        "Crack width, mm | רוחב הסדק, מ״מ",
        "crack",
        "Spacing ↓, bar →, mm | מרחק בשורות, קוטר בעמודות",
        ("spacings", (100, 125, 150, 175, 200)),
        ("diameters", (10, 12, 14, 16, 18)),
        "CRACK_WIDTH(M_ser,1000,h,h-cover-diameters/2,REBAR_AREA_PER_M(diameters,spacings),diameters,concrete)",
        "w_max",
        3,
    )
    page.add(grid)
    page.section("The inverse question | השאלה ההפוכה")
    page.result(
        "lightest",
        "Lightest bars in the grid that pass | הזיון הקל ביותר בטבלה שעומד בדרישה",
        "SIZE_CRACK_BARS(M_ser,h,cover,concrete,w_max,0,diameters,spacings)",
        "",
        "19.4.1",
        note="Strength is not checked. | החוזק אינו נבדק.",
    )
    least = "SIZE_CRACK_STEEL(M_ser,1000,h,h-cover-MIN(diameters)/2,MIN(diameters),concrete,w_max)"
    page.result(
        "A_s_least",
        "Least steel, with the thinnest bar | הזיון המזערי, במוט הדק ביותר",
        least,
        "mm²/m",
        "19.4.1",
    )
    page.charts(_chart(data, grid, "Φ{}", "Spacing, mm | מרחק, מ״מ", "w_k, mm"))


def _deflection(page: Page, data: Page) -> None:
    page.section(
        "A one-way slab; the concrete is on the first sheet | "
        "טבלה מתוחה בכיוון אחד. סוג הבטון בגיליון הראשון"
    )
    page.input(
        "ends",
        "Supports | תנאי ההשענה",
        "simple",
        choices=("simple", "propped", "fixed", "cantilever"),
    )
    page.input("c_bar", "Face to bar centre | מרחק הפן ממרכז המוט", 25, "mm")
    page.input("A_s", "Tension steel | הזיון המתוח", 800, "mm²/m")
    page.input(
        "g_added",
        "Added permanent load | עומס קבוע נוסף",
        2,
        "kN/m²",
        "Self-weight follows the thickness. | המשקל העצמי נקבע לפי העובי.",
    )
    page.input("q_k", "Live load | עומס שימושי", 2, "kN/m²")
    slab = "c_bar,A_s,g_added,q_k,concrete,ends"
    grid = Grid(
        "Total deflection, mm | הכפף הכולל, מ״מ",
        "sag",
        "Thickness ↓, mm; span →, m | עובי בשורות, מפתח בעמודות",
        ("thicknesses", (180, 200, 220, 240, 260, 280)),
        ("spans", (4, 4.5, 5, 5.5, 6)),
        f"DEFLECTION_SLAB(thicknesses,spans,{slab})",
        "DEFLECTION_LIMIT({across})",
        1,
    )
    page.add(grid)
    columns = [
        Column("", "Span, m | מפתח, מ׳", ["Least thickness, mm | העובי המזערי, מ״מ"], look=LABEL)
    ]
    columns += [
        Column(
            f"h_least_{i}",
            f"=INDEX(spans,1,{i})",
            each(f"SIZE_SLAB_THICKNESS(INDEX(spans,1,{i}),{slab})", 1),
            0,
        )
        for i in range(1, 6)
    ]
    page.add(Table("The inverse question | השאלה ההפוכה", 1, columns))
    page.charts(_chart(data, grid, "l = {} m", "Thickness, mm | עובי, מ״מ", "a, mm"))


def _torsion(page: Page, data: Page) -> None:
    page.section(
        "A rectangle; the concrete is on the first sheet | חתך מלבני. סוג הבטון בגיליון הראשון"
    )
    page.input("b", "Width | רוחב החתך", 300, "mm")
    page.input("h_beam", "Overall depth | גובה החתך", 700, "mm")
    page.input("c_beam", "Face to bar centre | מרחק הפן ממרכז המוט", 40, "mm")
    page.input("A_stl", "Long steel given | הזיון האורכי הנתון", 905, "mm²")
    page.input("A_stv", "Stirrup leg given | ענף החישוק הנתון", 0.5, "mm²/mm")
    charts = []
    for name, title, function, limit, digits, unit in (
        ("along", "Long steel, mm² | זיון אורכי, ממ״ר", "TORSION_ASTL", "A_stl", 0, "A_stl, mm²"),
        (
            "leg",
            "Stirrup leg, mm²/mm | ענף חישוק, ממ״ר למ״מ",
            "TORSION_ASTV",
            "A_stv",
            3,
            "A_stv, mm²/mm",
        ),
    ):
        grid = Grid(
            title,
            name,
            "θ ↓, degrees; torque →, kN·m | זווית בשורות, מומנט פיתול בעמודות",
            (f"{name}_angles", (22, 30, 35, 40, 45, 55, 63)),
            (f"{name}_torques", (15, 25, 35, 45, 55)),
            f"{function}({name}_torques,b,h_beam,c_beam,concrete,{name}_angles)",
            limit,
            digits,
        )
        page.add(grid)
        charts.append(_chart(data, grid, "T = {}", "θ, °", unit))
    page.charts(*charts)
