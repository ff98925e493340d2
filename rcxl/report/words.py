"""The report's own words, in English and in the chapters' Hebrew."""

from rcxl.formula.provenance import MEANINGS

_HEBREW = {
    "Calculation report": "דוח חישוב",
    "Calculated with rcxl": "חושב באמצעות rcxl",
    "Summary": "סיכום",
    "Calls": "קריאות לפונקציות",
    "Refused": "נדחה",
    "Calculated": "חושב",
    "The workbook's own verdicts": "תוצאות הבדיקות שבחוברת",
    "Cells with errors": "תאים עם שגיאות",
    "This workbook makes no call to an rcxl design "
    "function.": "אין בחוברת זו קריאה לפונקציית תכן של rcxl.",
    "Inputs": "נתונים",
    "Working": "מהלך החישוב",
    "Working for the first case": "מהלך החישוב למקרה הראשון",
    "Converged state": "המצב לאחר התכנסות",
    "Result": "תוצאה",
    "The cell shows": "בתא מוצג",
    "Clause": "סעיף",
    "default": "ברירת מחדל",
    "further rows are in the workbook": "שורות נוספות נמצאות בחוברת",
    "Marks": "סימונים",
    "statics": "סטטיקה",
    "geometry": "גאומטריה",
    "secondary": "משני",
    "estimated": "משוער",
    "recalled": "לפי זיכרון",
    "fitted": "מותאם",
    "derived": "נגזר",
    MEANINGS["secondary"]: "מחומר פומבי על ת״י 466 או מהתקן האירופי. לא נבדק מול ת״י 466",
    MEANINGS["estimated"]: "חושב בנוסחה מוצהרת, בהיעדר הערך שבתקן",
    MEANINGS["recalled"]: "שוחזר מהזיכרון, כי המקור לא היה זמין",
    MEANINGS["fitted"]: "חושב לאחור מתוצאות מודפסות",
    MEANINGS["derived"]: "נובע מהמקורות או מהסטטיקה, אך אינו מודפס בהם",
}


def say(text: str, lang: str) -> str:
    if lang == "en":
        return text
    return _HEBREW.get(text, text.replace("Table", "טבלה").replace("chapter", "פרק"))
