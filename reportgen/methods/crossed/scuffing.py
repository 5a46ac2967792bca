"""The scuffing criterion where it is least, at Y, for this pair and for involute gears."""

from reportgen.engine.declarations import formula, rule
from reportgen.methods.arcs.repeated_steps import of_pair
from reportgen.methods.crossed import forces, pitch_point
from reportgen.methods.crossed.meshing import analysed
from reportgen.methods.sources import DEFINITION

TITLE = "Where the criterion is least"

at_Y = [
    analysed("phi_Y", "Rotation to Y", "deg", "Y is the point from A to E with the least scuffing criterion."),
    analysed("k_sum_Y", "Sum of the principal relative curvatures at Y", "1/mm"),
    analysed("k_min_Y", "Minimum principal relative curvature at Y", "1/mm"),
    analysed("l_s_Y", "Sliding per radian of the pinion at Y", "mm"),
    *pitch_point.at("Y", pitch_point.CRITERION),
]


_AT_Y = {"a_H": "a_H_Y", "b_H": "b_H_Y", "sigma_H0": "sigma_H_Y"} | {f"{s}_C": f"{s}_Y" for s in ("n_a", "k_sum", "c")}
stress = [
    forces.a_H.again("Semi-major axis of the contact ellipse at Y", **_AT_Y),
    forces.b_H.again("Semi-minor axis of the contact ellipse at Y", **_AT_Y),
    forces.sigma_H0.again("Contact stress at Y, if one pair of teeth carries the whole load", **_AT_Y),
]


@formula("Minimum scuffing criterion", source=DEFINITION)
def K_Gamma_min(K_Gamma_Y):
    return K_Gamma_Y


at_start = [analysed("K_Gamma_A", "Scuffing criterion at the start of contact, A")]
of_involutes = of_pair("involute pair", "_ref", [*at_Y, K_Gamma_min, *at_start])


@formula("Minimum scuffing criterion, relative to the involute pair", source=DEFINITION)
def ratio_K_Gamma_min(K_Gamma_min, K_Gamma_min_ref):
    return K_Gamma_min / K_Gamma_min_ref


ratio_K_Gamma_A = ratio_K_Gamma_min.again(
    "Scuffing criterion at A, relative to the involute pair",
    ratio_K_Gamma_min="ratio_K_Gamma_A",
    K_Gamma_min="K_Gamma_A",
    K_Gamma_min_ref="K_Gamma_A_ref",
)


@rule("Gain", "no_gain", "info")
def resists_more(ratio_K_Gamma_min):
    """The arcs do not raise the least scuffing criterion on the path: it is {ratio_K_Gamma_min} times that of
    involute gears."""
    return ratio_K_Gamma_min > 0.9995
