import pytest


def printed(text):
    """A value to one unit in its last printed digit."""
    mantissa, _, exponent = text.partition("e")
    return pytest.approx(
        float(text), abs=10.0 ** (int(exponent or 0) - len(mantissa.partition(".")[2]))
    )


def about(value, rel):
    """A number within a relative tolerance, and anything else exactly."""
    return pytest.approx(value, rel=rel) if type(value) in (int, float) else value
