import os

from hypothesis import settings

os.environ.setdefault("MPLBACKEND", "Agg")  # the peer libraries import matplotlib
settings.register_profile(
    "seeded", derandomize=True, deadline=None, max_examples=100, database=None
)
settings.load_profile("seeded")
