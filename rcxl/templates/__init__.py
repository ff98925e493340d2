"""The template workbooks, by name."""

from rcxl.templates import beam, hinges, joint, ribbed_slab, self_test, slab, torsion, what_if

TEMPLATES = {
    "slab-serviceability": slab,
    "beam-serviceability": beam,
    "torsion-beam": torsion,
    "ribbed-slab": ribbed_slab,
    "plastic-hinges": hinges,
    "keyed-joint": joint,
    "what-if": what_if,
    "self-test": self_test,
}
