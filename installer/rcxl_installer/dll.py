"""xlwings' version and its DLL, found without importing it, which would arm its exit hook."""

from importlib import metadata


def xlwings_version() -> str:
    return metadata.version("xlwings")


def dll_name(bits: int) -> str:
    return f"xlwings{bits}-{xlwings_version()}.dll"
