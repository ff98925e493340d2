"""What several test files share."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


def run_rcxl(*arguments, cwd=None):
    return subprocess.run(
        [sys.executable, "-X", "utf8", "-m", "rcxl", *map(str, arguments)],
        capture_output=True,
        encoding="utf-8",
        cwd=cwd,
        timeout=180,
    )


def require_program(name):
    """Skip where a host is not installed, except in CI, which installs them all."""
    if shutil.which(name) is None:
        if os.environ.get("CI"):
            pytest.fail(f"{name} must be installed in CI")
        pytest.skip(f"{name} is not installed; .ci/run installs it")
