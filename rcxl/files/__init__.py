"""Workbook files: reading them safely, calculating them, and changing no more than is asked."""
