"""Load xlwings' Windows code on any system, with pywin32 mocked. Import it in a process of its own.

Elsewhere xlwings' decorators do nothing, so testing through them would prove nothing.
"""

import atexit
import ctypes
import datetime
import sys
from unittest.mock import MagicMock

import xlwings

_PYWIN32 = """pythoncom pywintypes win32api win32con win32event win32gui win32process
win32timezone win32com win32com.client win32com.server win32com.server.util
win32com.server.policy win32com.server.dispatcher"""


def _not_wrapped(value):
    raise ValueError


def _mock_pywin32():
    for name in _PYWIN32.split():
        parent, _, child = name.rpartition(".")
        sys.modules[name] = MagicMock(name=name, __file__=name)
        if parent:
            setattr(sys.modules[parent], child, sys.modules[name])
    sys.modules["pywintypes"].configure_mock(TimeType=datetime.datetime, IID=str, com_error=OSError)
    sys.modules["win32com.server.util"].unwrap = _not_wrapped
    ctypes.oledll = ctypes.windll = ctypes.PyDLL = MagicMock()


def server():
    """xlwings' own server object."""
    if sys.platform != "win32":
        _mock_pywin32()
    from xlwings import _xlwindows

    atexit.unregister(_xlwindows.cleanup)
    if sys.platform != "win32":
        xlwings.engines.add(xlwings.Engine(impl=_xlwindows.engine))
        xlwings.engines.active = xlwings.engines["excel"]
    from xlwings import com_server, udfs

    xlwings.func, xlwings.arg, xlwings.ret = udfs.xlfunc, udfs.xlarg, udfs.xlret
    return com_server.XLPython()
