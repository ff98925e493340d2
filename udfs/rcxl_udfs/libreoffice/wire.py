"""Values as UNO's data streams write them, which is how Basic can pass a number exactly."""

import math
import re
import struct
from typing import IO, Any

from rcxl.cells import CellError

BLANK, NUMBER, TEXT, GRID = range(4)

# Calc holds an error as a NaN with the error's number in its low bits.
_QUIET_NAN = 0x7FF8000000000000
_ERROR_NUMBERS = {
    CellError.NUM: 503,
    CellError.VALUE: 519,
    CellError.NULL: 521,
    CellError.REF: 524,
    CellError.NAME: 525,
    CellError.DIV0: 532,
    CellError.NA: 32767,
}
_ERRORS = {number: error for error, number in _ERROR_NUMBERS.items()}
_LONG_TEXT = 0xFFFF  # in place of a length, says that a four-byte one follows
_ASTRAL = re.compile("[\U00010000-\U0010ffff]")


def _unpack(stream: IO[bytes], form: str) -> Any:
    size = struct.calcsize(form)
    data = stream.read(size)
    if len(data) < size:
        raise EOFError
    return struct.unpack(form, data)[0]


def read_text(stream: IO[bytes]) -> str:
    size = _unpack(stream, ">H")
    data: bytes = _unpack(stream, f"{_unpack(stream, '>I') if size == _LONG_TEXT else size}s")
    halves = data.replace(b"\xc0\x80", b"\0").decode("utf-8", "surrogatepass")
    return halves.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def read_call(stream: IO[bytes]) -> tuple[str, list[Any]]:
    return read_text(stream), [read_value(stream) for _ in range(_unpack(stream, ">i"))]


def read_value(stream: IO[bytes]) -> Any:
    kind = _unpack(stream, ">h")
    if kind == GRID:
        rows, columns = _unpack(stream, ">i"), _unpack(stream, ">i")
        return [[read_value(stream) for _ in range(columns)] for _ in range(rows)]
    if kind == TEXT:
        return read_text(stream)
    if kind == BLANK:
        return None
    data = _unpack(stream, "8s")
    number = struct.unpack(">d", data)[0]
    return _ERRORS.get(int.from_bytes(data[6:]), CellError.VALUE) if math.isnan(number) else number


def packed_text(text: str) -> bytes:
    data = _ASTRAL.sub("\ufffd", text).encode("utf-8", "replace")
    return struct.pack(">H", len(data)) + data


def packed_call(name: str, arguments: list[Any]) -> bytes:
    return packed_text(name) + struct.pack(">i", len(arguments)) + b"".join(map(packed, arguments))


def packed(value: Any) -> bytes:
    if isinstance(value, list):
        items = (packed(item) for row in value for item in row)
        return struct.pack(">hii", GRID, len(value), len(value[0])) + b"".join(items)
    if isinstance(value, str):
        return struct.pack(">h", TEXT) + packed_text(value)
    if isinstance(value, CellError):
        number = _ERROR_NUMBERS.get(value, _ERROR_NUMBERS[CellError.VALUE])
        return struct.pack(">hQ", NUMBER, _QUIET_NAN | number)
    return struct.pack(">hd", NUMBER, value)
