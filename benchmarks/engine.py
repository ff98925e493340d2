"""The engine against the peer libraries."""

import sys
from collections.abc import Iterator
from typing import Any

import numpy as np

import rcxl
from benchmarks import peers
from benchmarks.memory import run_measured
from benchmarks.timing import Figure, best, faster

_SECTION = (300, 550, 500, 804)
_LAWS = (21, 400, 1.25, 0.06)
_POINTS = 30


def slabs(count: int) -> tuple[Any, ...]:
    """Seeded arguments of CRACK_WIDTH, with all six numbers as columns."""
    rng = np.random.default_rng(0)
    h = rng.uniform(150, 250, count)
    M, A_s = rng.uniform(15, 25, count), rng.uniform(600, 900, count)
    return M, np.full(count, 1000.0), h, h - 20, A_s, np.full(count, 10.0), "B30"


def million_crack_widths() -> Iterator[Figure]:
    from structuralcodes.codes import ec2_2004 as ec2

    columns = slabs(1_000_000)
    rows = list(zip(*(column.tolist() for column in columns[:6]), strict=True))

    def loop() -> None:
        for M, b, h, d, A_s, bar in rows:
            n = 200_000 / 26_200
            x = (((n * A_s) ** 2 + 2 * b * n * A_s * d) ** 0.5 - n * A_s) / b
            rho = ec2.rho_p_eff(A_s, 0, 0, b * ec2.hc_eff(h, d, x))
            stress = M * 1e6 / (0.87 * d * A_s)
            strain = ec2.eps_sm_eps_cm(stress, n, rho, ec2.kt("long"), 2.33, 200_000)
            spacing = ec2.sr_max_close(h - d - bar / 2, bar, rho, ec2.k1("bond"), ec2.k2(0))
            ec2.wk(spacing, strain)

    ours = best(lambda: rcxl.crack_width(*columns))
    yield faster(
        "A million crack widths, against a loop over structuralcodes", ours, best(loop, 2), 30
    )
    code = "import rcxl; from benchmarks.engine import slabs; rcxl.crack_width(*slabs(1_000_000))"
    megabytes = run_measured([sys.executable, "-c", code])[1]
    yield Figure(
        "The same: peak memory of the process",
        f"{megabytes:.0f} MB",
        "under 400 MB",
        megabytes < 400,
    )


def moment_curvature() -> Iterator[Figure]:
    def curve(points: int) -> Any:
        """The cracked part: the origin and the cracking point are not the peers' to compute."""
        rows = rcxl.hinge_curve(*_SECTION, 30, "bars", points + 2)[3:]
        return np.array([row[:2] for row in rows])

    def against(name: str, times: int, seconds: float, curvatures: Any, moments: Any) -> Figure:
        fine = curve(1998)
        within = (fine[0, 0] <= curvatures) & (curvatures <= fine[-1, 0])
        error = np.abs(np.interp(curvatures, *fine.T) / moments - 1)[within].max()
        ours = best(lambda: rcxl.hinge_curve(*_SECTION, 30, "bars", len(curvatures) + 2), 50)
        what = f"Moment-curvature at {len(curvatures)} points, against {name}"
        figure = faster(what, ours, seconds, times, f", within {100 * error:.2g}%")
        return figure._replace(
            target=f"{figure.target}, within 1%", met=figure.met and error <= 0.01
        )

    def against_structuralcodes(integrator: str) -> Figure:
        curvatures, runs = curve(_POINTS + 1)[:-1, 0], []
        calculator = peers.structuralcodes_section(*_SECTION, *_LAWS, integrator).section_calculator
        seconds = best(
            lambda: runs.append(calculator.calculate_moment_curvature(chi=-curvatures / 1000)), 3
        )
        moments = -np.array(runs[0].m_y) / 1e6
        return against(f"structuralcodes ({integrator})", 50, seconds, curvatures, moments)

    yield from map(against_structuralcodes, ("marin", "fiber"))

    section, runs = peers.concreteproperties_section(*_SECTION, *_LAWS), []
    seconds = best(
        lambda: runs.append(
            section.moment_curvature_analysis(
                kappa_inc=1e-6, kappa_inc_max=2e-6, progress_bar=False
            )
        ),
        1,
    )
    curvatures, moments = 1000 * np.array(runs[0].kappa[1:]), np.array(runs[0].m_xy[1:]) / 1e6
    yield against("concreteproperties", 1000, seconds, curvatures, moments)
