"""Excel's rules for a defined name, and for a name inside LET or LAMBDA."""

import re

_SHAPE = re.compile(r"[A-Za-z_][A-Za-z0-9_.]{0,254}")
_READS_AS_SOMETHING_ELSE = re.compile(r"[A-Z]{1,3}\d+|R\d*(C\d*)?|C\d*|TRUE|FALSE", re.IGNORECASE)


def is_valid_name(name: str) -> bool:
    return bool(_SHAPE.fullmatch(name)) and not _READS_AS_SOMETHING_ELSE.fullmatch(name)
