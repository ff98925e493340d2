"""The arguments that several subjects share."""

from typing import Annotated

from rcxl.formula import Choice, Grade, Num, Number

YES_NO = ("yes", "no")

Concrete = Annotated[Num, Grade("Concrete grade", he="סוג הבטון")]

Width = Annotated[Num, Number("Width of the section or its web", "mm", 40, 20_000, he="רוחב הדופן")]
Height = Annotated[Num, Number("Overall depth", "mm", 40, 20_000, he="גובה החתך")]
Depth = Annotated[Num, Number("Effective depth", "mm", 20, 20_000, he="גובה פעיל")]
FlangeWidth = Annotated[
    Num, Number("Flange width", "mm", 40, 20_000, he="רוחב האגף", omitted="no flange")
]
FlangeDepth = Annotated[
    Num, Number("Flange thickness", "mm", 20, 5000, he="עובי האגף", omitted="no flange")
]
Bending = Annotated[
    Num,
    Choice("Sagging compresses the flange", ("sagging", "hogging"), he="כיוון הכפיפה"),
]
Span = Annotated[Num, Number("Span", "m", 0.1, 100, he="מפתח")]
Position = Annotated[
    Num, Number("Distance from the left end", "m", 0, 5000, he="מרחק מהקצה השמאלי")
]

TensionSteel = Annotated[Num, Number("Tension steel", "mm²", 10, 1e6, he="שטח הזיון המתוח")]
BarDiameter = Annotated[Num, Number("Bar diameter", "mm", 3, 60, he="קוטר המוט")]
BarType = Annotated[Num, Choice("Bar surface", ("ribbed", "plain"), he="סוג המוטות")]
Duration = Annotated[
    Num, Choice("Load duration; repeated counts as long", ("long", "short"), he="משך העמיסה")
]

ServiceMoment = Annotated[
    Num,
    Number("Service moment; positive compresses the flange", "kN·m", -1e5, 1e5, he="מומנט בשרות"),
]
DesignMoment = Annotated[
    Num,
    Number("Design moment; positive compresses the flange", "kN·m", -1e5, 1e5, he="מומנט התכן"),
]
CrackingMoment = Annotated[Num, Number("Cracking moment", "kN·m", 0.001, 1e5, he="מומנט הסדיקה")]
EndMoment = Annotated[
    Num, Number("End moment; hogging is negative", "kN·m", -1e5, 1e5, he="מומנט בסמך")
]
DesignShear = Annotated[Num, Number("Design shear", "kN", -5e4, 5e4, he="כוח התכן בגזירה")]
LineLoad = Annotated[Num, Number("Uniform load", "kN/m", 0, 5000, he="עומס מחולק")]
StrutAngle = Annotated[
    Num,
    # 14.7.1 allows 0.5 ≤ cot θ ≤ 2.5. These are its angles, as people round them.
    Number(
        "Strut angle, with cot θ from 0.5 to 2.5", "degrees", 21.8, 63.44, he="זווית המוטות הלחוצים"
    ),
]

GrossInertia = Annotated[
    Num, Number("Inertia of the uncracked section", "mm⁴", 1e4, 1e17, he="מומנט אינרציה בלתי סדוק")
]
CrackedInertia = Annotated[
    Num, Number("Inertia of the cracked section", "mm⁴", 1e4, 1e17, he="מומנט אינרציה סדוק")
]
EffectiveInertia = Annotated[
    Num, Number("Effective inertia", "mm⁴", 1e4, 1e17, he="מומנט אינרציה אקוויוולנטי")
]

ModularRatio = Annotated[
    Num, Number("Modular ratio", "", 2, 50, he="יחס מודולי האלסטיות", omitted="E_s/E_c")
]
SteelStrength = Annotated[
    Num, Number("Characteristic steel strength", "MPa", 200, 700, he="חוזק אופייני של הפלדה")
]
SteelDesignStrength = Annotated[
    Num, Number("Design steel strength", "MPa", 150, 600, he="חוזק התכן של הפלדה")
]
Modulus = Annotated[
    Num,
    Number("Concrete modulus", "MPa", 3000, 60_000, he="מודול האלסטיות", omitted="by grade"),
]
DesignStrength = Annotated[
    Num, Number("Design concrete strength", "MPa", 4, 50, he="חוזק התכן בלחיצה", omitted="by grade")
]
TensileStrength = Annotated[
    Num,
    Number("Mean tensile strength", "MPa", 0.5, 8, he="חוזק ממוצע במתיחה", omitted="by grade"),
]
FlexuralStrength = Annotated[
    Num,
    Number(
        "Tensile strength for deflection", "MPa", 0.5, 8, he="חוזק מתיחה לכפף", omitted="by grade"
    ),
]
