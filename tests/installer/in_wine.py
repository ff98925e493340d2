"""Run by Windows Python under Wine: in_wine.py PROFILE ACTION [ARGUMENT...]"""

import os
import subprocess
import sys
from pathlib import Path

profile, action, *arguments = sys.argv[1:]
os.environ.update(APPDATA=f"{profile}\\Roaming", LOCALAPPDATA=f"{profile}\\Local")
sys.path.append(str(Path(__file__).parents[2]))


def rcxl():
    return subprocess.call([sys.executable, "-X", "utf8", "-m", "rcxl", *arguments])


def while_excel_holds_the_addin():
    with Path(os.environ["APPDATA"], "Microsoft/Excel/XLSTART/rcxl.xlam").open("rb"):
        return rcxl()


def setting(key):
    """As the VBA reads it."""
    import ctypes

    from rcxl_udfs.vba import CONFIG_FILE

    kernel, path, found = (
        ctypes.windll.kernel32,
        ctypes.create_unicode_buffer(2048),
        ctypes.create_unicode_buffer(2048),
    )
    kernel.ExpandEnvironmentStringsW(CONFIG_FILE, path, 2048)
    kernel.GetPrivateProfileStringW("rcxl", key, None, found, 2048, path)
    return found.value


def calls():
    from rcxl_installer import probe

    from tests.udfs import com_cases

    server = probe.connect(setting("dll_folder"), setting("python_folder"))
    print(
        "wrong:",
        com_cases.failures(
            lambda name, values: probe.call(server, "rcxl_udfs.excel", name, values)
        ),
    )
    print("repaired:", probe.call(server, "rcxl_udfs.ribbon", "repaired", ("=[1]!RIB_SHIFT(A1)",)))


sys.exit({"rcxl": rcxl, "held": while_excel_holds_the_addin, "calls": calls}[action]())
