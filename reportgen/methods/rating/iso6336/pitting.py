"""ISO 6336-2: the life curve of the flank, with or without limited pitting, and the safety against pitting."""

from reportgen.engine.declarations import check, formula, lookup, rule
from reportgen.engine.notation import log10
from reportgen.engine.tables import Rows
from reportgen.methods.materials.groups import DEEP_CASE, NITRIDED, NITROCARBURIZED, SOFT_IRONS, TOUGH, made_of
from reportgen.methods.rating.iso6336.sources import LIFE_CURVE_PLACE
from reportgen.methods.rating.iso6336.work_hardening import HARD_ON_STEEL
from reportgen.methods.sources import iso_6336

TITLE = "Permissible stress and safety"

TABLE_5 = iso_6336(2, "Table 5")
ENDURANCE_CYCLES = Rows(
    dict.fromkeys(TOUGH + DEEP_CASE, 5e7) | dict.fromkeys((*SOFT_IRONS, NITRIDED, NITROCARBURIZED), 2e6)
)
STATIC_FACTORS = Rows(
    dict.fromkeys(TOUGH + DEEP_CASE, 1.6) | dict.fromkeys((*SOFT_IRONS, NITRIDED), 1.3) | {NITROCARBURIZED: 1.1}
)
LIMITED_LIFE = "N_L_i < N_Href_i"
LONG_LIFE = "N_L_i >= N_Href_i"


_MAY_PIT = f"limited_pitting == 'yes' and ({made_of(*TOUGH, *DEEP_CASE)})"


@formula("Load cycles at the endurance limit of the flank", source=TABLE_5, when=_MAY_PIT)
def N_Href_i__limited_pitting():
    return 1e9


@lookup("Load cycles at the endurance limit of the flank", table=ENDURANCE_CYCLES, source=TABLE_5)
def N_Href_i(treatment_i):
    return treatment_i


@rule("Limited pitting", "key_unused", "info", when="limited_pitting == 'yes'")
def has_curve_with_pitting_i(N_Href_i):
    """The {gear}'s material has no life curve with limited pitting, so it is rated without any."""
    return N_Href_i >= 1e9


@lookup("Life factor of the flank for static stress", table=STATIC_FACTORS, source=TABLE_5, when=LIMITED_LIFE)
def Z_NTstat_i(treatment_i):
    return treatment_i


_PLACE = "Position on the flank's life curve, from 0 (static) to 1 (endurance)"


@formula("Position of the knee in the flank's life curve", source=LIFE_CURVE_PLACE, when=_MAY_PIT)
def t_Hknee_i(Z_NTstat_i):
    """With limited pitting, the life factor falls from its static value at 6·10⁵ cycles to 1.3 at 10⁷."""
    return 1 - log10(1.3) / log10(Z_NTstat_i)


@formula(_PLACE, source=LIFE_CURVE_PLACE, when=LIMITED_LIFE)
def t_H_i__limited_pitting(N_L_i, t_Hknee_i, N_Href_i):
    return (
        t_Hknee_i * max(log10(N_L_i / 6e5) / log10(1e7 / 6e5), 0)
        if N_L_i <= 1e7
        else t_Hknee_i + (1 - t_Hknee_i) * log10(N_L_i / 1e7) / log10(N_Href_i / 1e7)
    )


@formula(_PLACE, source=LIFE_CURVE_PLACE, when=LIMITED_LIFE)
def t_H_i(N_L_i, N_Href_i):
    return max(log10(N_L_i / 1e5) / log10(N_Href_i / 1e5), 0)


@formula("Life factor of the flank", source=TABLE_5)
def Z_NT_i__limited(Z_NTstat_i, t_H_i):
    return Z_NTstat_i ** (1 - t_H_i)


@formula(
    "Position on the flank's life curve, from 0 (endurance) to 1 (10¹⁰ cycles)", source=LIFE_CURVE_PLACE, when=LONG_LIFE
)
def t_HL_i(N_L_i, N_Href_i):
    return min(log10(N_L_i / N_Href_i) / log10(1e10 / N_Href_i), 1)


@formula("Life factor of the flank", source=TABLE_5)
def Z_NT_i(f_NT, t_HL_i):
    return f_NT**t_HL_i


@formula(
    "Work hardening factor for static stress",
    source=iso_6336(2, "(62) to (64)"),
    when=f"{HARD_ON_STEEL} and N_L_2 < N_Href_2",
)
def Z_Wstat_2__steel(HB_2):
    return 1.05 - (min(max(HB_2, 130), 470) - 130) / 6800


@formula("Work hardening factor for static stress", source=iso_6336(2), when=LIMITED_LIFE)
def Z_Wstat_i():
    return 1


@formula("Size factor of the flank", source=iso_6336(2))
def Z_X_i():
    return 1


@formula("Pitting stress limit", "MPa", source=iso_6336(2), when=LIMITED_LIFE)
def sigma_HG_i__limited(sigma_Hlim_i, Z_NT_i, Z_L, Z_v, Z_R, Z_W_i, Z_X_i, t_H_i, Z_Wstat_i):
    """A straight line on logarithmic scales joins the static limit to the endurance limit."""
    return sigma_Hlim_i * Z_NT_i * (Z_L * Z_v * Z_R * Z_W_i * Z_X_i) ** t_H_i * Z_Wstat_i ** (1 - t_H_i)


@formula("Pitting stress limit", "MPa", source=iso_6336(2), when=LONG_LIFE)
def sigma_HG_i(sigma_Hlim_i, Z_NT_i, Z_L, Z_v, Z_R, Z_W_i, Z_X_i):
    return sigma_Hlim_i * Z_NT_i * Z_L * Z_v * Z_R * Z_W_i * Z_X_i


@formula("Permissible contact stress", "MPa", source=iso_6336(2))
def sigma_HP_i(sigma_HG_i, S_Hmin):
    return sigma_HG_i / S_Hmin


@formula("Safety factor for pitting", source=iso_6336(2))
def S_H_i(sigma_HG_i, sigma_H_i):
    return sigma_HG_i / sigma_H_i


@check("Safety factor for pitting", "safety_below_minimum", "error")
def pitting_i(S_H_i, S_Hmin):
    """The {gear}'s safety factor for pitting is {S_H_i}, below the required {S_Hmin}."""
    return S_H_i >= S_Hmin
