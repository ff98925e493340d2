"""The authors' load-slip model for the user's joint, and crack growth along a joint."""

from rcxl.templates.sheets import Book, Chart, Column, Page, Series, Table, each, whole
from rcxl.templates.sheets.style import INPUT

_SLIPS = (0.2, 0.4, 0.6, 0.8, 1, 1.25, 1.5, 2, 2.5, 3)
_CRACKS = 9
_CASES = {"a": "Case a | מקרה א", "b": "Case b | מקרה ב"}


def fill(book: Book) -> None:
    page = book.page(
        "Research | מחקר",
        "The authors' models | המודלים של מחברי הדוח",
        "Research models, not for design. With the right sign in 3.3, the load-slip model "
        "overestimates the Canadian tests by 25 to 39%. | "
        "מודלים מחקריים, לא לתכן. עם הסימן הנכון במשוואה 3.3, מודל העומס וההחלקה גבוה "
        "מהניסויים הקנדיים ב-25% עד 39%.",
    )
    _load_slip(page)
    _fracture(page)


def _load_slip(page: Page) -> None:
    page.section(
        "Load against slip, for the Design sheet's joint | עומס מול החלקה, למישק שבגיליון התכן"
    )
    page.input("k", "Restraint stiffness per key | קשיחות הריסון לשגם", 200, "kN/mm")
    joint = "n_keys,t,h_key,a_key,gap,f_c,,C_fit,N,k,A_s,openings,stresses"
    page.result(
        "P_peak",
        "Greatest load over these slips | העומס המרבי בתחום ההחלקות",
        f"JOINT_MODEL_PEAK(slips,{joint})",
        "kN",
        "3.11",
        digits=1,
    )
    columns = [
        Column("openings", "Opening, mm | פתיחה, מ״מ", (0, 0.4, 5), None, INPUT),
        Column("stresses", "σ_s, MPa", (0, 400, 400), None, INPUT),
    ]
    page.add(Table("Steel stress by opening | המאמץ בפלדה לפי הפתיחה", 3, columns))
    page.remark(
        "The report gives no such table. These figures are only an illustration: "
        "enter your own. | הדוח אינו נותן טבלה כזו. הערכים להמחשה בלבד, ויש להחליפם."
    )
    columns = [
        Column("slips", "Slip, mm | החלקה, מ״מ", _SLIPS, None, INPUT),
        Column("loads", "P, kN", whole(f"JOINT_MODEL_LOAD(slips,{joint})"), 1),
    ]
    page.add(Table("The curve | העקום", len(_SLIPS), columns))
    page.charts(
        Chart("Load against slip | עומס מול החלקה", "u, mm", "P, kN", [Series("slips", "loads")])
    )


def _fracture(page: Page) -> None:
    page.section("A crack along a joint | סדק לאורך המישק")
    page.input("width", "Width of each element | רוחב כל רכיב", 200, "mm")
    page.input("depth", "Depth of each element | גובה כל רכיב", 1000, "mm")
    page.input("L_joint", "Joint length | אורך המישק", 4000, "mm")
    page.input("crack", "Crack length | אורך הסדק", 800, "mm")
    page.input("E_c", "Modulus | מודול האלסטיות", 30_000, "MPa")
    page.input("xi", "Shear flow per unit slip | קשיחות המישק בגזירה", 2000, "MPa")
    page.input("energy", "Fracture energy | אנרגיית ההרס", 2, "N/mm")
    page.input(
        "convention",
        "Energy convention | הגדרת האנרגיה",
        "measured",
        note='"report" charges it to both crack faces, and gives loads higher by √2. | '
        "בחירת report מחייבת את האנרגיה בשתי שפות הסדק, והעומס גדל פי שורש 2.",
        choices=("measured", "report"),
    )
    load = 'JOINT_FRACTURE_LOAD({},"{}",width,depth,L_joint,{},E_c,xi,energy,convention)'
    schemes = {1: ("Opposed forces", "כוחות מנוגדים"), 2: ("Cantilever", "זיז")}
    columns = [
        Column(
            "cracks", "Crack length, mm | אורך הסדק, מ״מ", each("L_joint*({i}+1)/20", _CRACKS), 0
        )
    ]
    charts = []
    for scheme, (en, he) in schemes.items():
        for ties, label in _CASES.items():
            case_en, case_he = label.split(" | ")
            page.result(
                f"F_{scheme}{ties}",
                f"{en}, {case_en.lower()} | {he}, {case_he}",
                load.format(scheme, ties, "crack"),
                "kN",
                "5.2",
                digits=1,
            )
            columns.append(
                Column(
                    f"curve_{scheme}{ties}",
                    f"{scheme}{ties}, kN",
                    whole(load.format(scheme, ties, "cracks")),
                    0,
                )
            )
        flow = f"JOINT_FRACTURE_FLOW(F_{scheme}a,{scheme},width,depth,L_joint,crack,E_c,xi)"
        page.result(
            f"tau_{scheme}",
            "shear flow at the tip, case a | זרימת הגזירה בקצה הסדק, מקרה א",
            flow,
            "kN/m",
            "5.2",
            digits=1,
        )
        series = [
            Series("cracks", f"curve_{scheme}{ties}", label) for ties, label in _CASES.items()
        ]
        charts.append(Chart(f"{en} | {he}", "Crack length, mm | אורך הסדק, מ״מ", "F, kN", series))
    page.remark(
        "In case a only the shear ties break. In case b the transverse ties break too. | "
        "במקרה א נהרסים קשרי הגזירה בלבד. במקרה ב נהרסים גם קשרי המתיחה."
    )
    page.add(Table("Load against crack length | עומס מול אורך הסדק", _CRACKS, columns))
    page.charts(*charts)
