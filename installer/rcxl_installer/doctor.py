"""Check each link between a cell in Excel and Python."""

import hashlib
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import rcxl
from rcxl_installer import Finding, excel, probe
from rcxl_installer.config import Config, config_path, load
from rcxl_installer.dll import dll_name

_REINSTALL = "Close Excel and run install-rcxl.cmd again."
_OFFICE = r"Microsoft\Office\16.0\Excel\Security\Trusted Locations"


def examine() -> Iterator[Finding]:
    excel.require_windows()
    yield from _excel()
    config = load(config_path())
    if config is None:
        yield Finding("Config", f"{config_path()} is missing or damaged", _REINSTALL)
        return
    yield Finding("Config", str(config_path()))
    files = list(_files(config))
    yield from files
    if config.version != rcxl.__version__:
        detail = f"the add-in is {config.version}, but this rcxl is {rcxl.__version__}"
        yield Finding("Version", detail, "Close Excel and run rcxl install.")
    if not any(finding.mend for finding in files if finding.subject != "Add-in"):
        fault = probe.fault(config)
        yield Finding(
            "Server", fault or "CRACK_WIDTH gave its reference value", fault and _REINSTALL
        )


def _files(config: Config) -> Iterator[Finding]:
    addin = excel.addin_path()
    if not addin.is_file():
        yield Finding("Add-in", f"{addin} is missing", _REINSTALL)
    elif hashlib.sha256(addin.read_bytes()).hexdigest() != config.addin_sha256:
        yield Finding("Add-in", f"{addin} is not the file that was installed", _REINSTALL)
    elif Path(f"{addin}:Zone.Identifier").exists():
        yield Finding(
            "Add-in", f"{addin} is marked as a download", "Tick Unblock in its Properties."
        )
    else:
        yield Finding("Add-in", str(addin))
    needed = {"Python": Path(config.python_folder) / "python.exe"}
    needed |= {
        f"DLL for {bits}-bit Excel": Path(config.dll_folder) / dll_name(bits) for bits in (32, 64)
    }
    for subject, path in needed.items():
        yield (
            Finding(subject, str(path))
            if path.is_file()
            else Finding(subject, f"{path} is missing", _REINSTALL)
        )


def _excel() -> Iterator[Finding]:
    path = _registry(
        "HKEY_LOCAL_MACHINE", r"Software\Microsoft\Windows\CurrentVersion\App Paths\excel.exe", ""
    )
    if path is None:
        yield Finding(
            "Excel", "not found; the add-in needs the desktop version, not the Microsoft Store one"
        )
    elif "WindowsApps" in path:
        mend = "Install the desktop version of Office, or use rcxl portable."
        yield Finding("Excel", "the Microsoft Store version has trouble with the COM server", mend)
    else:
        yield Finding("Excel", path)
    for root in (r"Software\Policies", "Software"):
        if _registry("HKEY_CURRENT_USER", rf"{root}\{_OFFICE}", "AllLocationsDisabled"):
            mend = "Allow Trusted Locations in Excel's Trust Center, or use rcxl portable."
            yield Finding("Macros", "Trusted Locations are off, so XLSTART is not trusted", mend)
            return


def _registry(hive: str, key: str, name: str) -> Any:
    if sys.platform != "win32":
        return None
    import winreg

    try:
        with winreg.OpenKey(getattr(winreg, hive), key) as opened:
            return winreg.QueryValueEx(opened, name)[0]
    except OSError:
        return None
