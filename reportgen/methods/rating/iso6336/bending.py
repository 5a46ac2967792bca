"""ISO 6336-3: the life curve of the root, and the safety against tooth breakage."""

from reportgen.engine.declarations import check, formula, lookup
from reportgen.engine.notation import Q, log10
from reportgen.engine.tables import Rows
from reportgen.methods.materials.groups import (
    DEEP_CASE,
    NITRIDED,
    NITROCARBURIZED,
    NORMALIZED_STEELS,
    PEARLITIC_IRON,
    SOFT_IRONS,
    SURFACE_HARDENED,
    TEMPERED_STEELS,
    THIN_CASE,
    TOUGH,
    made_of,
)
from reportgen.methods.rating.iso6336.sources import LIFE_CURVE_PLACE, REVERSED_BENDING
from reportgen.methods.sources import DEFINITION, iso_6336

TITLE = "Permissible stress and safety"

TABLE_3 = iso_6336(3, "Table 3")
STATIC_CYCLES = Rows(dict.fromkeys(TOUGH, 1e4) | dict.fromkeys(SURFACE_HARDENED + SOFT_IRONS, 1e3))
STATIC_FACTORS = Rows(
    dict.fromkeys(TOUGH + DEEP_CASE, 2.5) | dict.fromkeys((*SOFT_IRONS, NITRIDED), 1.6) | {NITROCARBURIZED: 1.1}
)
LIMITED_LIFE = "N_L_i < 3e6"
LONG_LIFE = "N_L_i >= 3e6"
_STATIC_NOTCH = "Relative notch sensitivity factor for static stress"


@lookup("Load cycles up to which the static limit holds", table=STATIC_CYCLES, source=TABLE_3, when=LIMITED_LIFE)
def N_Fstat_i(treatment_i):
    return treatment_i


@lookup("Life factor of the root for static stress", table=STATIC_FACTORS, source=TABLE_3, when=LIMITED_LIFE)
def Y_NTstat_i(treatment_i):
    return treatment_i


@formula(
    "Position on the root's life curve, from 0 (static) to 1 (endurance)", source=LIFE_CURVE_PLACE, when=LIMITED_LIFE
)
def t_F_i(N_L_i, N_Fstat_i):
    return max(log10(N_L_i / N_Fstat_i) / log10(3e6 / N_Fstat_i), 0)


@formula("Life factor of the root", source=TABLE_3)
def Y_NT_i__limited(Y_NTstat_i, t_F_i):
    return Y_NTstat_i ** (1 - t_F_i)


@formula(
    "Position on the root's life curve, from 0 (endurance) to 1 (10¹⁰ cycles)", source=LIFE_CURVE_PLACE, when=LONG_LIFE
)
def t_FL_i(N_L_i):
    return min(log10(N_L_i / 3e6) / log10(1e10 / 3e6), 1)


@formula("Life factor of the root", source=TABLE_3)
def Y_NT_i(f_NT, t_FL_i):
    return f_NT**t_FL_i


@formula(_STATIC_NOTCH, source=iso_6336(3, "(78)"), when=f"{made_of(*NORMALIZED_STEELS)} and {LIMITED_LIFE}")
def Y_deltastat_i__normalized(Y_S_i, sigma_S_i):
    return (1 + 0.93 * (Y_S_i - 1) * (Q(200, "MPa") / sigma_S_i) ** 0.25) / (
        1 + 0.93 * (Q(200, "MPa") / sigma_S_i) ** 0.25
    )


@formula(
    _STATIC_NOTCH, source=iso_6336(3, "(79)"), when=f"{made_of(*TEMPERED_STEELS, PEARLITIC_IRON)} and {LIMITED_LIFE}"
)
def Y_deltastat_i__tempered(Y_S_i, sigma_S_i):
    return (1 + 0.82 * (Y_S_i - 1) * (Q(300, "MPa") / sigma_S_i) ** 0.25) / (
        1 + 0.82 * (Q(300, "MPa") / sigma_S_i) ** 0.25
    )


@formula(_STATIC_NOTCH, source=iso_6336(3, "(80)"), when=f"{made_of(*DEEP_CASE)} and {LIMITED_LIFE}")
def Y_deltastat_i__deep_case(Y_S_i):
    return 0.44 * Y_S_i + 0.12


@formula(_STATIC_NOTCH, source=iso_6336(3, "(81)"), when=f"{made_of(*THIN_CASE)} and {LIMITED_LIFE}")
def Y_deltastat_i__thin_case(Y_S_i):
    return 0.2 * Y_S_i + 0.6


@formula(_STATIC_NOTCH, source=iso_6336(3, "(83)"), when=f"{made_of(*SOFT_IRONS)} and {LIMITED_LIFE}")
def Y_deltastat_i__iron():
    return 1


@formula("Stress correction factor of the reference test gear", source=iso_6336(3, "7.4"))
def Y_ST():
    return 2


@formula("Factor for reversed bending", source=REVERSED_BENDING, when="reversed_i == 'yes'", assumed=True)
def Y_M_i():
    """For a tooth that carries the same load on its two flanks in turn, as that of a planet or an idler does."""
    return 0.7


@formula("Factor for reversed bending", source=DEFINITION, when="reversed_i == 'no'")
def Y_M_i__one_way():
    return 1


@formula("Root stress limit", "MPa", source=iso_6336(3, "after (5) to (8)"), when=f"{LIMITED_LIFE} and Y_M_i == 1")
def sigma_FG_i__limited(sigma_Flim_i, Y_ST, Y_NT_i, Y_deltarelT_i, Y_RrelT_i, Y_X_i, t_F_i, Y_deltastat_i):
    """A straight line on logarithmic scales joins the static limit to the endurance limit."""
    return sigma_Flim_i * Y_ST * Y_NT_i * (Y_deltarelT_i * Y_RrelT_i * Y_X_i) ** t_F_i * Y_deltastat_i ** (1 - t_F_i)


@formula("Root stress limit", "MPa", source=iso_6336(3, "(5)"), when=f"{LONG_LIFE} and Y_M_i == 1")
def sigma_FG_i(sigma_Flim_i, Y_ST, Y_NT_i, Y_deltarelT_i, Y_RrelT_i, Y_X_i):
    return sigma_Flim_i * Y_ST * Y_NT_i * Y_deltarelT_i * Y_RrelT_i * Y_X_i


sigma_FG_i__limited_reversed = sigma_FG_i__limited.times("Y_M_i", when=LIMITED_LIFE, source=REVERSED_BENDING)
sigma_FG_i__reversed = sigma_FG_i.times("Y_M_i", when=LONG_LIFE, source=REVERSED_BENDING)


@formula("Permissible root stress", "MPa", source=iso_6336(3, "(5)"))
def sigma_FP_i(sigma_FG_i, S_Fmin):
    return sigma_FG_i / S_Fmin


@formula("Safety factor for tooth breakage", source=iso_6336(3, "(1), (2)"))
def S_F_i(sigma_FG_i, sigma_F_i):
    return sigma_FG_i / sigma_F_i


@check("Safety factor for tooth breakage", "safety_below_minimum", "error")
def bending_i(S_F_i, S_Fmin):
    """The {gear}'s safety factor for tooth breakage is {S_F_i}, below the required {S_Fmin}."""
    return S_F_i >= S_Fmin
