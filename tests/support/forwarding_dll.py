"""A Windows DLL with no code and one export, which forwards to another DLL's."""

import struct

_FILE_ALIGNMENT, _SECTION_ADDRESS = 0x200, 0x1000


def forwarding_dll(name, export, target):
    strings = f"{name}\0{export}\0{target}\0".encode()
    tables = _SECTION_ADDRESS + 40  # after the export directory: an address, a name and an ordinal
    name_at = tables + 10
    export_at = name_at + len(name) + 1
    target_at = export_at + len(export) + 1
    section = struct.pack("<12x7I", name_at, 1, 1, 1, tables, tables + 4, tables + 8)
    section += struct.pack("<IIH", target_at, export_at, 0) + strings

    dos = struct.pack("<2s58xI", b"MZ", 64)
    coff = struct.pack("<4sHH12xHH", b"PE\0\0", 0x8664, 1, 240, 0x2022)
    optional = struct.pack("<H22xQII", 0x20B, 0x180000000, _SECTION_ADDRESS, _FILE_ALIGNMENT)
    optional += struct.pack("<H6xH6xII4xHH", 6, 6, 2 * _SECTION_ADDRESS, _FILE_ALIGNMENT, 3, 0x140)
    optional += struct.pack("<36xIII120x", 16, _SECTION_ADDRESS, len(section))
    header = struct.pack(
        "<8s4I12xI", b".edata", len(section), _SECTION_ADDRESS, *[_FILE_ALIGNMENT] * 2, 0x40000040
    )
    return (dos + coff + optional + header).ljust(_FILE_ALIGNMENT, b"\0") + section.ljust(
        _FILE_ALIGNMENT, b"\0"
    )
