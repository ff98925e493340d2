"""The same section and material laws, built in each peer library. The tests use these too."""

from typing import Any


def structuralcodes_section(
    b: float,
    h: float,
    d: float,
    A_s: float,
    f_c: float,
    f_y: float,
    hardening: float,
    eps_su: float,
    integrator: str = "marin",
) -> Any:
    from structuralcodes.geometry import RectangularGeometry, add_reinforcement
    from structuralcodes.materials.basic import GenericMaterial
    from structuralcodes.materials.constitutive_laws import ElasticPlastic, ParabolaRectangle
    from structuralcodes.sections import BeamSection

    slope = f_y * (hardening - 1) / (eps_su - f_y / 200_000)
    concrete = GenericMaterial(2400, ParabolaRectangle(f_c, -0.002, -0.0035))
    steel = GenericMaterial(7850, ElasticPlastic(200_000, f_y, slope, eps_su))
    diameter = (4 * A_s / 3.141592653589793) ** 0.5
    geometry = add_reinforcement(
        RectangularGeometry(b, h, concrete), (0, h / 2 - d), diameter, steel
    )
    return BeamSection(geometry, integrator=integrator)


def concreteproperties_section(
    b: float,
    h: float,
    d: float,
    A_s: float,
    f_c: float,
    f_y: float,
    hardening: float,
    eps_su: float,
) -> Any:
    import concreteproperties.stress_strain_profile as laws
    from concreteproperties.concrete_section import ConcreteSection
    from concreteproperties.material import Concrete, SteelBar
    from concreteproperties.pre import add_bar
    from sectionproperties.pre.library import rectangular_section

    rising = [i / 10 for i in range(11)]  # the parabola as ten chords
    service = laws.ConcreteServiceProfile(
        strains=[-1, *(0.002 * r for r in rising), 0.0035, 0.0036],
        stresses=[0, *(f_c * r * (2 - r) for r in rising), f_c, f_c],
        ultimate_strain=0.0035,
    )
    service.elastic_modulus = f_c / 0.001
    ultimate = laws.EurocodeParabolicUltimate(f_c, 0.002, 0.0035, 2)
    concrete = Concrete("concrete", 2.4e-6, service, "grey", ultimate, 0)
    steel = SteelBar(
        "steel", 7.85e-6, laws.SteelHardening(f_y, 200_000, eps_su, hardening * f_y), "black"
    )
    return ConcreteSection(add_bar(rectangular_section(h, b, concrete), A_s, steel, b / 2, h - d))
