"""Run by LibreOffice's Python: the steel in A1 that makes the crack width in B1 0.2 mm."""

import contextlib
import subprocess
import sys
import time
import uuid

import uno

profile, workbook = sys.argv[1:]
pipe = f"pipe,name=rcxl{uuid.uuid4().hex};urp;"
office = subprocess.Popen(
    ["soffice", f"-env:UserInstallation={profile}", "--headless", f"--accept={pipe}"]
)
local = uno.getComponentContext()
resolver = local.ServiceManager.createInstanceWithContext(
    "com.sun.star.bridge.UnoUrlResolver", local
)
for _ in range(600):
    with contextlib.suppress(Exception):
        context = resolver.resolve(f"uno:{pipe}StarOffice.ComponentContext")
        break
    time.sleep(0.1)
desktop = context.ServiceManager.createInstanceWithContext("com.sun.star.frame.Desktop", context)
try:
    document = desktop.loadComponentFromURL(workbook, "_blank", 0, ())
    width, steel = (
        document.Sheets[0].getCellRangeByName(cell).CellAddress for cell in ("B1", "A1")
    )
    print(document.seekGoal(width, steel, "0.2").Result)
    document.close(True)
finally:
    with contextlib.suppress(Exception):
        desktop.terminate()
    office.wait(30)
