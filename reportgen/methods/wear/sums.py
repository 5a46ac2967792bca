"""Where a tip meets a root, the two flanks wear fastest. These steps compare the two such places."""

from reportgen.engine.declarations import formula, rule
from reportgen.engine.notation import floor
from reportgen.methods.rating.iso6336 import work_hardening
from reportgen.methods.sources import POPOVYCH
from reportgen.methods.wear.sources import EQUAL_HARDNESS

TITLE = "Sums of the wear rates"

HB_i__from_vickers = work_hardening.HB_i__from_vickers.again("Brinell hardness", when="")
HB_i__from_rockwell = work_hardening.HB_i__from_rockwell.again("Brinell hardness", when="")


@formula("Ratio of wheel hardness to pinion hardness", source=POPOVYCH)
def q_H(HB_2, HB_1):
    return HB_2 / HB_1


@formula("Ratio of wheel hardness to pinion hardness", source=EQUAL_HARDNESS, assumed=True)
def q_H__equal():
    return 1


@formula("Relative sliding at the root", source=POPOVYCH.at("a term of (15)"))
def s_f_i(rho_C_i, rho_Nf_i):
    """The ratio of the two radii is that of the tangents of the profile angles."""
    return abs(rho_C_i / rho_Nf_i - 1)


s_a_i = s_f_i.again("Relative sliding at the tip", place="a term of (16)", s_f_i="s_a_i", rho_Nf_i="rho_Na_i")


@formula("Wear sum at the pinion's root and the wheel's tip", source=POPOVYCH.at("(22), rebuilt"))
def D_1(q_H, s_f_1, s_a_2, eps_alpha):
    return (q_H * s_f_1 + s_a_2) / eps_alpha


@formula("Wear sum at the wheel's root and the pinion's tip", source=POPOVYCH.at("(23), rebuilt"))
def D_2(s_f_2, q_H, s_a_1, eps_alpha):
    return (s_f_2 + q_H * s_a_1) / eps_alpha


@formula("Maximum wear sum", source=POPOVYCH)
def D_max(D_1, D_2):
    return max(D_1, D_2)


@rule("Wear", "outside_validity", "warning", when="D_max > 0", concerns="D_max")
def meshes_alike(n_mesh_1, n_mesh_2):
    """The wear sums assume that both gears mesh equally often per revolution, but these mesh {n_mesh_1} and {n_mesh_2}
    times."""
    return n_mesh_1 == n_mesh_2


@rule("Wear", "outside_validity", "warning", when="goal == 'wear'", concerns="D_max")
def contact_length_steady(eps_beta):
    """The wear model assumes an overlap ratio near 1, 2 or 3, which keeps the load per length steady. This pair has
    {eps_beta}, so take its wear figures as a rough guide."""
    return eps_beta > 0.5 and abs(eps_beta - floor(eps_beta + 0.5)) <= 0.15
