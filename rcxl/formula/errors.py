"""The ways in which a function refuses its input."""


class RcxlError(ValueError):
    """A refusal. Its message is the sentence that RC_WHY shows."""


class UnreadableError(RcxlError):
    """An argument is missing or cannot be read: #VALUE! in a cell."""


class OutsideMethodError(RcxlError):
    """The input is readable, but the method does not apply to it: #NUM! in a cell."""


def shown(value: object) -> str:
    """A value as a sentence quotes it."""
    return f"{value:.6g}" if isinstance(value, float) else str(value)
