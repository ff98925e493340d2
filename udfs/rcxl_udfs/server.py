"""The process that the add-in starts: xlwings' COM server, under the class id that it is given."""

import atexit
import sys

import xlwings
from xlwings import _xlwindows

import rcxl_udfs.excel  # noqa: F401  a broken installation must fail here, and not in each cell

if __name__ == "__main__":
    # This hook ends Excel processes that it takes for orphans. We never start one.
    atexit.unregister(_xlwindows.cleanup)
    xlwings.serve(sys.argv[1])
