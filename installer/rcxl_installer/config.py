"""The file that tells the Excel add-in which Python to start, and records what was installed."""

import configparser
import io
import os
from dataclasses import asdict, dataclass, fields
from pathlib import Path

from rcxl_installer import InstallError

FORMAT = 1
_SECTION = "rcxl"
_ENCODING = "utf-16"  # the one form of Unicode that Windows reads in an .ini file


@dataclass(frozen=True)
class Config:
    python_folder: str
    dll_folder: str
    version: str
    addin: str
    addin_sha256: str

    def to_bytes(self, previous: bytes | None = None) -> bytes:
        """The file's contents, keeping any other settings that the previous file had."""
        parser = _parse(previous or b"") or configparser.ConfigParser(interpolation=None)
        parser.read_dict({_SECTION: {"format": str(FORMAT), **asdict(self)}})
        text = io.StringIO(newline="\r\n")
        parser.write(text)
        return text.getvalue().encode(_ENCODING)


def windows_folder(variable: str) -> Path:
    if not os.environ.get(variable):
        raise InstallError(
            f"The environment variable {variable} is not set: sign in to Windows again."
        )
    return Path(os.environ[variable])


def config_path() -> Path:
    return windows_folder("LOCALAPPDATA") / "rcxl" / "config.ini"


def load(path: Path) -> Config | None:
    """None if the file is missing or damaged."""
    parser = _parse(path.read_bytes()) if path.is_file() else None
    try:
        settings = parser[_SECTION] if parser else {}
        if int(settings["format"]) > FORMAT:
            raise InstallError(
                f"{path} was written by a newer rcxl: use that one, or delete the file."
            )
        return Config(**{field.name: settings[field.name] for field in fields(Config)})
    except (KeyError, ValueError):
        return None


def _parse(data: bytes) -> configparser.ConfigParser | None:
    parser = configparser.ConfigParser(interpolation=None)
    try:
        parser.read_string(data.decode(_ENCODING))
    except (UnicodeError, configparser.Error):
        return None
    return parser
