"""ISO 6336 for double helical gears. Line loads and stresses keep the width of both helices."""

from dataclasses import replace

from reportgen.engine.declarations import rule
from reportgen.methods.double_helical.widths import of_one_helix
from reportgen.methods.rating.iso6336 import face_load, root_stress
from reportgen.methods.sources import iso_6336

LEFT_OUT = ("hard_face_narrow", "soft_face_narrow")

f_sh = replace(
    of_one_helix(face_load.f_sh).with_term("0.023", "0.046").with_term("1 + K_prime", "1.5 + K_prime"),
    source=iso_6336(1, "(60)"),
    note="For double helical gears, with all the power through this one mesh.",
)


@rule("Face load", "outside_validity", "warning", when="K_Hbeta > 0", about=face_load.SETTLED_BY)
def helices_narrow(b, d_1):
    """The two helices are {b} wide together, over twice the pinion's diameter of {d_1}. `K_Hbeta` needs a closer
    analysis."""
    return b <= 2 * d_1


q_bh = replace(of_one_helix(face_load.q_bh), title="Ratio of the width of one helix to the tooth depth")

b_F_i = replace(root_stress.b_F_i, note="Of a wider gear, one module counts at each outer end, and none at the gap.")
