"""Put rcxl in a private environment and install the add-in from there.

Each run makes a new environment, and the old one goes only once the new one is in use. So a failed
upgrade leaves the working version. This file runs before rcxl exists, on the standard library.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
_PREFIX = "env-"
_COMMAND = '@"%~dp0{environment}\\Scripts\\python.exe" -I -m rcxl %*\r\n'
# The environment cannot delete itself while its Python runs, so a script does that afterwards.
_UNINSTALL = """\
@echo off\r
call "%~dp0rcxl.cmd" uninstall\r
if errorlevel 1 pause & exit /b 1\r
rmdir /s /q "%~dp0{environment}"\r
echo rcxl is removed.\r
pause\r
del "%~dp0rcxl.cmd" "%~f0" & exit /b 0\r
"""


def upgrade(home: Path, arguments: Sequence[str], run: Callable[[list[str]], object]) -> Path:
    """Returns the new environment. ``run`` raises if its command fails."""
    home.mkdir(parents=True, exist_ok=True)
    environment = Path(tempfile.mkdtemp(prefix=_PREFIX, dir=home))
    python = str(environment / ("Scripts/python.exe" if os.name == "nt" else "bin/python"))
    try:
        run([sys.executable, "-m", "venv", str(environment)])
        run(
            [python, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", str(PROJECT)]
        )
        run([python, "-I", "-m", "rcxl", "install", *arguments])
    except BaseException:
        shutil.rmtree(environment, ignore_errors=True)
        raise
    for name, script in (("rcxl.cmd", _COMMAND), ("uninstall-rcxl.cmd", _UNINSTALL)):
        (home / name).write_bytes(script.format(environment=environment.name).encode("ascii"))
    in_use = _still_in_use(home)
    for old in home.glob(f"{_PREFIX}*"):
        if old != environment and old.name not in in_use and (old / "pyvenv.cfg").is_file():
            shutil.rmtree(old, ignore_errors=True)
    return environment


def _still_in_use(home: Path) -> str:
    """Where both hosts name their Python: one of them may still name an older environment."""
    calc = Path(os.environ.get("APPDATA", home)) / "LibreOffice/4/user/basic/Standard/rcxl.xba"
    configs = ((home / "config.ini", "utf-16"), (calc, "utf-8"))
    return "".join(
        path.read_text(encoding, "replace") for path, encoding in configs if path.is_file()
    )


def main() -> int:
    if os.name != "nt":
        print(
            "This installer is for Windows. "
            "Elsewhere: python run.py rcxl install --host libreoffice"
        )
        return 2
    home = Path(os.environ["LOCALAPPDATA"]) / "rcxl"
    print("Setting up rcxl. This takes a few minutes and needs the internet.", flush=True)
    try:
        upgrade(home, sys.argv[1:], subprocess.check_call)
    except (OSError, subprocess.CalledProcessError):
        print(
            "rcxl was not installed, for the reason above. Any earlier version is still in place."
        )
        return 1
    print("Done. The command line is %LOCALAPPDATA%\\rcxl\\rcxl.cmd.")
    return 0


if __name__ == "__main__":
    sys.exit(main())
