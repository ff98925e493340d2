"""Calculate a package in IronCalc, which has LET and LAMBDA and knows nothing of rcxl."""

import ironcalc
from openpyxl.utils.cell import coordinate_to_tuple


class InIronCalc:
    def __init__(self, package, folder):
        # IronCalc reads a blank cell as 0 if it is typed as a number, as openpyxl saves it.
        sheets = {
            part: package.parts[part].replace(b' t="n"', b"") for *_, part in package.sheets()
        }
        (folder / "ironcalc.xlsx").write_bytes(package.to_bytes(sheets))
        self.model = ironcalc.load_from_xlsx(str(folder / "ironcalc.xlsx"), "en", "UTC")
        self.model.evaluate()

    def __getitem__(self, address):
        return self.at(0, *coordinate_to_tuple(address))

    def at(self, sheet, row, column):
        value = self.model.get_cell_value(sheet, row, column)
        return "" if value is None else value
