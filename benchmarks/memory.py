import subprocess
import sys
import time

# A small go-between reports the peak: a child forked from this large process would inherit ours.
_REPORTER = (
    "import resource, subprocess, sys;"
    "subprocess.run(sys.argv[1:], check=True, capture_output=True);"
    "print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
)


def run_measured(command: list[str]) -> tuple[float, float]:
    """A command's time in seconds and its peak memory in MB. Linux only."""
    start = time.perf_counter()
    kilobytes = subprocess.check_output([sys.executable, "-c", _REPORTER, *command])
    return time.perf_counter() - start, int(kilobytes) * 1024 / 1e6
