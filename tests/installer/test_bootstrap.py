import subprocess
import sys
from pathlib import Path

import pytest
from rcxl_installer import InstallError, config

from installer import bootstrap
from tests.support import run_rcxl


def runner(failing=None):
    def run(command):
        if failing in command:
            raise subprocess.CalledProcessError(1, command)
        if "venv" in command:
            Path(command[-1], "pyvenv.cfg").touch()

    return run


@pytest.mark.parametrize("step", ["venv", "pip", "rcxl"])
def test_a_failed_upgrade_leaves_the_working_version(tmp_path, step):
    working = bootstrap.upgrade(tmp_path, [], runner())
    with pytest.raises(subprocess.CalledProcessError):
        bootstrap.upgrade(tmp_path, [], runner(step))
    assert list(tmp_path.glob("env-*")) == [working]
    assert working.name in (tmp_path / "rcxl.cmd").read_text()


def test_an_upgrade_removes_the_old_environment_unless_a_host_still_uses_it(tmp_path):
    (tmp_path / "env-notes").mkdir()
    bootstrap.upgrade(tmp_path, [], runner())
    for_excel = bootstrap.upgrade(tmp_path, [], runner())
    (tmp_path / "config.ini").write_text(str(for_excel), "utf-16")
    for_calc = bootstrap.upgrade(tmp_path, ["--host", "libreoffice"], runner())
    assert set(tmp_path.glob("env-*")) == {tmp_path / "env-notes", for_excel, for_calc}


FORMAT_1 = """[rcxl]\r
format = 1\r
python_folder = C:\\Users\\דן 100%\\Scripts\r
dll_folder = C:\\Users\\דן 100%\r
version = 0.1.0\r
addin = C:\\XLSTART\\rcxl.xlam\r
addin_sha256 = 00\r
mine = kept\r
"""


def test_a_config_of_format_1_opens_whole(tmp_path):
    (tmp_path / "config.ini").write_bytes(FORMAT_1.encode("utf-16"))
    loaded = config.load(tmp_path / "config.ini")
    assert loaded.dll_folder == "C:\\Users\\דן 100%"
    assert loaded.to_bytes(FORMAT_1.encode("utf-16")).decode("utf-16").strip() == FORMAT_1.strip()


def test_a_newer_config_is_not_overwritten(tmp_path):
    (tmp_path / "config.ini").write_bytes(
        FORMAT_1.replace("format = 1", "format = 2").encode("utf-16")
    )
    with pytest.raises(InstallError, match="newer rcxl"):
        config.load(tmp_path / "config.ini")


@pytest.mark.skipif(sys.platform == "win32", reason="it would really install")
def test_elsewhere_the_excel_installer_names_the_other_ways():
    done = run_rcxl("install")
    assert (done.returncode, "--host libreoffice" in done.stderr) == (2, True)
