"""The installer and the real COM server, under Wine. Excel itself is not here."""

from pathlib import Path

import pytest

from tests.support import ROOT, require_program, wine

pytestmark = pytest.mark.xdist_group("wine")


class User:
    def __init__(self, folder):
        self.folder = folder
        self.addin = folder / "Roaming/Microsoft/Excel/XLSTART/rcxl.xlam"
        self.config = folder / "Local/rcxl/config.ini"

    def run(self, *arguments):
        script = Path(__file__).with_name("in_wine.py")
        return wine.python(
            *map(wine.windows_path, (script, self.folder)), *arguments, cwd=self.folder
        )

    def files(self):
        return {path: path.read_bytes() for path in self.folder.rglob("*") if path.is_file()}


@pytest.fixture(scope="module", autouse=True)
def windows():
    require_program("wine")
    with wine.running():
        yield


@pytest.fixture
def user(tmp_path):
    (tmp_path / "דן כהן").mkdir()
    return User(tmp_path / "דן כהן")


def test_install_then_every_function_answers_through_the_dll_and_the_com_server(user):
    (user.folder / "xlwings.py").write_text("raise SystemExit('imported from the current folder')")
    status, output = user.run("rcxl", "install")
    assert status == 0, output
    status, output = user.run("calls")
    assert "wrong: []" in output, output
    assert "repaired: =RIB_SHIFT(A1)" in output
    status, output = user.run("rcxl", "doctor")
    assert (status, "FAIL" in output) == (0, False), output
    assert "DLL for 32-bit Excel" in output


def test_the_life_of_an_installation(user):
    theirs = user.addin.with_name("PERSONAL.XLSB")
    theirs.parent.mkdir(parents=True)
    theirs.write_bytes(b"the user's own")
    assert user.run("rcxl", "install")[0] == user.run("rcxl", "install")[0] == 0
    installed = user.files()
    assert set(installed) == {theirs, user.addin, user.config}

    for command in ("install", "uninstall"):
        status, output = user.run("held", command)
        assert (status, "Close Excel" in output) == (2, True), output
        assert user.files() == installed

    module = wine.FOLDER / "Lib/site-packages/rcxl_udfs/excel.py"
    working = module.read_bytes()
    try:
        module.write_text("raise ImportError('a broken upgrade')")
        assert "nothing was changed" in user.run("rcxl", "install")[1]
        status, output = user.run("rcxl", "doctor")
    finally:
        module.write_bytes(working)
    assert user.files() == installed
    assert (status, "FAIL  Server" in output, "install-rcxl.cmd" in output) == (1, True, True), (
        output
    )

    assert user.run("rcxl", "uninstall")[0] == 0
    assert set(user.files()) == {theirs}
    assert "FAIL  Config" in user.run("rcxl", "doctor")[1]


def test_another_file_of_the_same_name_is_left_alone(user):
    user.addin.parent.mkdir(parents=True)
    user.addin.write_bytes(b"not ours")
    assert (user.run("rcxl", "install")[0], user.run("rcxl", "uninstall")[0]) == (2, 0)
    assert user.files() == {user.addin: b"not ours"}


def test_the_command_line_works_on_windows(user):
    assert "0.221" in user.run("rcxl", "demo")[1]
    assert user.run("rcxl", "eval", "RIB_SPACING(100,50)*2")[1].strip() == "1400"


def test_the_double_click_script_says_how_to_get_python():
    status, output = wine.wine(
        "cmd", "/c", wine.windows_path(ROOT / "installer" / "install-rcxl.cmd")
    )
    assert (status, "python.org/downloads" in output) == (1, True), output
