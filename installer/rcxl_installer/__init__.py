"""Builds the add-ins, installs them, removes them and checks them."""

from dataclasses import dataclass


class InstallError(Exception):
    """The message says what stopped the work, and what to do about it."""


@dataclass(frozen=True)
class Finding:
    """One link in the chain from a cell to Python. ``mend`` is empty if it is sound."""

    subject: str
    detail: str
    mend: str = ""
