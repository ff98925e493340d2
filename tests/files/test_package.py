import io
import zipfile

import pytest

from rcxl.files import disk, package
from rcxl.files.calculate import calculate
from rcxl.files.disk import FileError
from rcxl.files.package import Package
from tests.support.workbooks import edited, make, packaged

OLE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600)
GOOD = packaged(make({"A1": "=1+1"})).to_bytes()


def zipped(**parts):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in parts.items():
            archive.writestr(name, data)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"", "empty"),
        (b"b,h\n1,2\n", "corrupt, or is not"),
        (GOOD[:-200], "corrupt"),
        (OLE, "old .xls"),
        (OLE + "EncryptedPackage".encode("utf-16-le"), "is encrypted: remove"),
        (zipped(mimetype="opendocument"), "not an .xlsx"),
    ],
    ids=["empty", "text", "cut short", "xls", "encrypted", "ods"],
)
def test_what_is_not_a_readable_workbook(data, words):
    with pytest.raises(FileError, match=words):
        Package(data)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("</sheetData>", ""),
        ("<worksheet", '<!DOCTYPE x [<!ENTITY a "b">]><worksheet'),
        ('r="A1"', 'r="?"'),
    ],
)
def test_a_damaged_sheet(old, new):
    with pytest.raises(FileError, match="corrupt"):
        calculate(edited(Package(GOOD), "xl/worksheets/sheet1.xml", old, new))


def test_the_limits_on_size_are_stated(tmp_path, monkeypatch):
    with (tmp_path / "big.xlsx").open("wb") as big:
        big.truncate(51_000_000)
    with pytest.raises(FileError, match="limit of 50 MB"):
        Package.open(tmp_path / "big.xlsx")
    monkeypatch.setattr(package, "LARGEST_UNPACKED", 2_000_000)
    with pytest.raises(FileError, match=r"unpacks to 3 MB .* limit of 2 MB"):
        Package(zipped(padding=bytes(3_000_000)))


def test_an_interrupted_write_leaves_the_old_file_and_no_other(tmp_path):
    target = tmp_path / "out.xlsx"
    target.write_bytes(b"old")
    with pytest.raises(KeyboardInterrupt), disk.replacing(target) as scratch:
        scratch.write_bytes(b"half")
        raise KeyboardInterrupt
    assert {path.name: path.read_bytes() for path in tmp_path.iterdir()} == {"out.xlsx": b"old"}


def test_a_workbook_keeps_its_kind(tmp_path):
    with pytest.raises(FileError, match=r"must end in \.xlsx"):
        Package(GOOD).save(tmp_path / "out.xlsm")
