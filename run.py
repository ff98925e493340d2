"""Set up a private environment in .venv, if need be, and run a tool in it.

python run.py rcxl demo     any rcxl command
python run.py test          the tests; further arguments go to pytest
python run.py lint          ruff, mypy and the import-direction check
python run.py python ...    Python itself, for the scripts in tools/ and benchmarks/
"""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
ENVIRONMENT = ROOT / ".venv"
BIN = ENVIRONMENT / ("Scripts" if os.name == "nt" else "bin")
PYTHON = str(BIN / "python")
LINTERS = (
    [PYTHON, "-m", "ruff", "check", "."],
    [PYTHON, "-m", "ruff", "format", "--check", "."],
    [PYTHON, "-m", "mypy"],
    [str(BIN / "lint-imports")],
)


def set_up(for_development: bool) -> None:
    """Install again whenever the dependencies or the project's place have changed."""
    state = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamps = [
        ENVIRONMENT / f"{kind}.stamp" for kind in ("user", "development")[: 1 + for_development]
    ]
    if all(stamp.is_file() and stamp.read_text() == state for stamp in stamps):
        return
    print(
        f"Setting up {ENVIRONMENT}. This takes a minute or two, once.", file=sys.stderr, flush=True
    )
    subprocess.run([sys.executable, "-m", "venv", str(ENVIRONMENT)], check=True)
    project = ".[dev]" if for_development else "."
    pip = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-e", project]
    subprocess.run(pip, cwd=ROOT, check=True)
    for stamp in stamps:
        stamp.write_text(state)


def main(arguments: list[str]) -> int:
    tool, *rest = arguments or [""]
    if sys.version_info < (3, 11):  # noqa: UP036  this runs before pip can say so
        sys.exit("rcxl needs Python 3.11 or later.")
    if tool not in ("rcxl", "test", "lint", "python"):
        sys.exit(__doc__)
    try:
        set_up(for_development=tool != "rcxl")
    except subprocess.CalledProcessError:
        sys.exit("The set-up failed, for the reason above.")
    if tool == "lint":
        return max(subprocess.call(command, cwd=ROOT) for command in LINTERS)
    if tool == "test":
        return subprocess.call(
            [PYTHON, "-m", "pytest", "-n", "auto", "--dist", "loadgroup", *rest], cwd=ROOT
        )
    return subprocess.call([PYTHON, *(["-m", "rcxl"] if tool == "rcxl" else []), *rest])


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
