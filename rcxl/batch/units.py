"""Units as headers spell them, and the factor that brings each to an argument's own."""

import re
import unicodedata

from rcxl.cells.values import visible

_KGF = 9.80665e-3  # kN
_LENGTHS = {"mm": 1.0, "cm": 10.0, "m": 1000.0, "in": 25.4, "ft": 304.8}
# A bare "t" or "ton" is left out: it may mean 9.81 kN or 10, or another ton.
_FORCES = {
    "n": 1e-3,
    "kn": 1.0,
    "mn": 1e3,
    "kgf": _KGF,
    "tf": 1000 * _KGF,
    "tonf": 1000 * _KGF,
    "kip": 4.4482216152605,
}
_HEBREW = {"ממ": "mm", "סמ": "cm", "מ": "m", "מטר": "m", "ממר": "mm2", "סמר": "cm2", "מעלות": "deg"}
_FILLER = re.compile(r"[\s·⋅×*.^\-'\"״׳]")

Size = tuple[tuple[int, int] | str, float]  # its kind, as powers of force and length; and its size


def _known() -> dict[str, Size]:
    units: dict[str, Size] = {
        "": ("ratio", 1),
        "1": ("ratio", 1),
        "months": ("time", 1),
        "month": ("time", 1),
    }
    units |= dict.fromkeys(("deg", "degree", "degrees", "°"), ("angle", 1.0))
    units["rad"] = ("angle", 57.29577951308232)
    for name, pascals in {"pa": 1, "kpa": 1e3, "mpa": 1e6, "gpa": 1e9}.items():
        units[name] = ((1, -2), pascals * 1e-9)
    for length, mm in _LENGTHS.items():
        units |= {
            f"{length}{power}".removesuffix("1"): ((0, power), mm**power) for power in (1, 2, 3, 4)
        }
        units[f"1/{length}"] = ((0, -1), 1 / mm)
        units |= {
            f"{area}2/{length}": ("area per length", size**2 / mm)
            for area, size in _LENGTHS.items()
        }
        for force, kn in _FORCES.items():
            units |= {
                f"{force}{length}": ((1, 1), kn * mm),
                f"{force}{length}2": ((1, 2), kn * mm**2),
            }
            units |= {
                f"{force}/{length}{power}".removesuffix("1"): ((1, -power), kn / mm**power)
                for power in (1, 2, 3)
            }
            units[f"{force}{length}/m"] = ("moment per length", kn * mm)
    return units | {force: ((1, 0), kn) for force, kn in _FORCES.items()}


_UNITS = _known()


def _plain(unit: str) -> str:
    text = _FILLER.sub("", unicodedata.normalize("NFKC", visible(unit)).lower())
    return _HEBREW.get(text, text)


def is_known(unit: str) -> bool:
    return _plain(unit) in _UNITS


def factor(given: str, wanted: str) -> tuple[float, bool] | None:
    """The factor from one unit to another, and whether it is for a strip of one metre.

    None if the given unit is unknown, or is of another kind.
    """
    for option in wanted.split(" or "):
        for spelt, per_metre in ((_plain(given), False), (_plain(given).removesuffix("/m"), True)):
            if per_metre and option not in ("kN·m", "kN", "mm²", "mm⁴"):
                continue
            if spelt in _UNITS and _UNITS[spelt][0] == _UNITS[_plain(option)][0]:
                return float(f"{_UNITS[spelt][1] / _UNITS[_plain(option)][1]:.14g}"), per_metre
    return None
