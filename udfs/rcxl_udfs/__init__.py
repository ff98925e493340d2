"""What a spreadsheet program loads: the xlwings module, the VBA and the LibreOffice component."""
