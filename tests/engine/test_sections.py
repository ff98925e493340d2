"""Sections against concreteproperties, and shear against structuralcodes."""

import concreteproperties.stress_strain_profile as laws
import numpy as np
import pytest
from concreteproperties.concrete_section import ConcreteSection
from concreteproperties.material import Concrete, SteelBar
from concreteproperties.pre import add_bar
from sectionproperties.pre.library import rectangular_section
from structuralcodes.codes.ec2_2004 import VRdc

import rcxl

E_C, E_S = 26_200, 200_000
BLOCK = laws.RectangularStressBlock(
    compressive_strength=21, alpha=1, gamma=0.8, ultimate_strain=0.0035
)
CONCRETE = Concrete("B30", 2.4e-6, laws.ConcreteLinear(E_C), "grey", BLOCK, 2.33)


def peer_section(b, h, d, A_s, b_f, t_f, A_s_comp, d_comp):
    def steel(modulus):
        return SteelBar("bar", 7.85e-6, laws.SteelElasticPlastic(400, modulus, 0.06), "black")

    geometry = rectangular_section(h - (t_f or 0), b, CONCRETE).shift_section(-b / 2, 0)
    if b_f:
        geometry += rectangular_section(t_f, b_f, CONCRETE).shift_section(-b_f / 2, h - t_f)
    for x in np.linspace(-0.4, 0.4, 8):  # small bars, whose own inertia the chapter ignores
        geometry = add_bar(geometry, A_s / 8, steel(E_S), x * b, h - d)
        if A_s_comp:
            # The peer cuts a hole for the bar, and the chapter does not: give the concrete back.
            geometry = add_bar(geometry, A_s_comp / 8, steel(E_S + E_C), x * b, h - d_comp)
    return ConcreteSection(geometry)


@pytest.mark.parametrize(
    "section",
    [
        (1000, 150, 130, 624, None, None, None, None),
        (300, 600, 550, 1800, None, None, 600, 45),
        (250, 670, 610, 2280, 1150, 150, None, None),
        (300, 700, 640, 4000, 600, 80, None, None),
        (300, 700, 640, 4000, 600, 80, 800, 40),
    ],
    ids=["slab", "compression steel", "axis in flange", "axis in web", "web and compression steel"],
)
def test_cracked_sections_agree_with_concreteproperties(section):
    b, _, d, A_s, *rest = section
    cracked = peer_section(*section).calculate_cracked_properties()
    cracked.calculate_transformed_properties(E_C)
    assert rcxl.cracked_axis(b, d, A_s, E_S / E_C, *rest) == pytest.approx(cracked.d_nc, rel=1e-3)
    assert rcxl.cracked_inertia(b, d, A_s, E_S / E_C, *rest) == pytest.approx(
        cracked.iuu_cr, rel=1e-3
    )


@pytest.mark.parametrize("grade", [20, 30, 60])
@pytest.mark.parametrize(
    ("b", "d", "A_s"), [(400, 960, 4398.44), (1000, 130, 624), (1000, 300, 200), (200, 250, 2000)]
)
def test_shear_without_stirrups_agrees_with_structuralcodes(b, d, A_s, grade):
    peer = VRdc(fck=0.7 * grade, d=d, Asl=A_s, bw=b, NEd=0, Ac=b * d, fcd=0.7 * grade / 1.5)
    assert rcxl.shear_vrd_c(b, d, A_s, grade) == pytest.approx(peer / 1000, rel=1e-9)


def test_a_block_below_the_flange_balances_its_steel():
    overhang, web = 400 * 80 * 13, 250 * 150 * 13  # a block 150 deep
    moment = (overhang * (600 - 40) + web * (600 - 75)) / 1e6
    assert rcxl.bending_steel(moment, 250, 600, 30, 350, 650, 80) == pytest.approx(
        (overhang + web) / 350
    )
    assert rcxl.bending_capacity(
        250, 600, (overhang + web) / 350, 30, 350, 650, 80
    ) == pytest.approx(moment)


def test_a_hogging_tee_is_its_web():
    assert rcxl.bending_omega(-200, 250, 600, 30, 650, 80) == pytest.approx(
        1 - (1 - 400 / 1170) ** 0.5
    )


def test_a_crushed_section_is_refused():
    with pytest.raises(rcxl.OutsideMethodError, match="M_cd,max = 1533"):
        rcxl.bending_steel(1534, 400, 960, 30)
    with pytest.raises(rcxl.OutsideMethodError, match="no steel helps"):
        rcxl.shear_stirrups(680, 300, 660, 30)
