"""ISO 6336-2 for conchoidal gears: the curvatures are those of the flanks that the arcs generate."""

from reportgen.engine.declarations import formula, rule, swept
from reportgen.engine.notation import sqrt
from reportgen.methods.conchoidal.point import ARCS_MEET
from reportgen.methods.conchoidal.sources import ADAPTED_FLANK
from reportgen.methods.rating.iso6336 import contact_stress
from reportgen.methods.sources import DEFINITION

LEFT_OUT = (
    "f_ZCa",
    *(f"Z_{point}__{way}_{year}" for point in "BD" for way in ("part", "full") for year in (2006, 2019)),
)


@formula("Relative radius of curvature at the pitch point", "mm", source=DEFINITION)
def rho_red__of_arcs(chi_C):
    return 1 / chi_C


@formula("Zone factor", source=ADAPTED_FLANK)
def Z_H(d_1, u, Theta_C):
    return sqrt(d_1 * u / ((u + 1) * Theta_C))


@formula("Start of the section on which the flank is rated", "mm", source=ADAPTED_FLANK)
def h_Mmin_1(h_B, h_C):
    return min(h_B, h_C)


@formula("End of the section on which the flank is rated", "mm", source=ADAPTED_FLANK)
def h_Mmax_1(h_B, h_C):
    return max(h_B, h_C)


h_Mmin_2 = h_Mmin_1.again(h_Mmin_1.title, h_Mmin_1="h_Mmin_2", h_B="h_D")
h_Mmax_2 = h_Mmax_1.again(h_Mmax_1.title, h_Mmax_1="h_Mmax_2", h_B="h_D")


@swept(
    "least",
    "Minimum load factor on that section",
    "mm",
    along="h_Y",
    through=("h_Mmin_i", ARCS_MEET, "h_Mmax_i"),
    source=ADAPTED_FLANK,
)
def Theta_M_i(Theta_Y):
    return Theta_Y


@formula("Stress ratio of single contact", source=ADAPTED_FLANK)
def M_i(Theta_C, Theta_M_i):
    return sqrt(Theta_C / Theta_M_i)


@formula(
    "Contact stress where two pairs share the load", "MPa", source=ADAPTED_FLANK, when="2 * Theta_min < Theta_single"
)
def sigma_Hend(sigma_Hw, Theta_C, Theta_min):
    """At the worst place of the path, with half the load."""
    return sigma_Hw * sqrt(Theta_C / (2 * Theta_min))


@rule("Contact stress at the end of the path", "edge_stress", "warning", when="S_H_i >= S_Hmin", bars_choice=True)
def bears_end_of_path_i(S_H_i, sigma_H_i, sigma_Hend, S_Hmin):
    """Near an end of the path the contact stress reaches {sigma_Hend}, even with half the load. That is more than the
    {gear} is permitted, and the rating at single contact does not cover it. Change the shift, or use more teeth."""
    return S_H_i * sigma_H_i >= S_Hmin * sigma_Hend


sigma_H_1 = contact_stress.sigma_H_1
