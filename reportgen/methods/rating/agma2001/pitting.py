"""AGMA 2001: contact stress, and the safety against pitting."""

from dataclasses import replace

from reportgen.engine.declarations import formula, lookup
from reportgen.engine.notation import Q, exp, mag, sqrt
from reportgen.engine.tables import Rows
from reportgen.methods.materials.groups import IRONS, NITRIDED, NITROCARBURIZED, made_of
from reportgen.methods.rating.agma2001.keys import RELIABILITY_FACTORS
from reportgen.methods.rating.agma2001.sources import AGMA, LOWEST_CURVE, UNIT_FACTORS
from reportgen.methods.rating.iso6336 import contact_stress, pitting, work_hardening

TITLE = "Contact stress and safety"

_CYCLES, _HARDNESS_RATIO = "Stress cycle factor for pitting", "Hardness ratio factor"
_BOTH_SOFT, _HARD_ON_SOFT = (f"{pair} and u >= 1" for pair in (work_hardening.BOTH_SOFT, work_hardening.HARD_ON_STEEL))

Z_E = replace(contact_stress.Z_E, title="Elastic coefficient", source=AGMA)


@formula("Surface condition factor", source=UNIT_FACTORS, assumed=True)
def C_f():
    return 1


@formula("Contact stress", "MPa", source=AGMA)
def sigma_H_i(Z_E, F_tw, K_A, K_gamma, K_v, K_s_i, K_Hbeta, C_f, d_wP, b, Z_I):
    """`K_gamma` is our addition, for a load that several meshes share."""
    return Z_E * sqrt(F_tw * K_A * K_gamma * K_v * K_s_i * K_Hbeta * C_f / (d_wP * b * Z_I))


@formula(_CYCLES, source=AGMA, when=made_of(*IRONS))
def Z_N_i__iron():
    return 1


@formula(_CYCLES, source=LOWEST_CURVE, when=f"treatment_i == '{NITROCARBURIZED}' and N_L_i < 1e7", assumed=True)
def Z_N_i__no_curve():
    return 1


@formula(_CYCLES, source=AGMA, when=f"treatment_i == '{NITRIDED}' and N_L_i < 1e7")
def Z_N_i__nitrided(N_L_i):
    return 1.249 * max(N_L_i, 1e4) ** -0.0138


@formula(_CYCLES, source=AGMA, when="N_L_i <= 1e7 or life_curve == 'critical'")
def Z_N_i__short_or_critical(N_L_i):
    return 2.466 * max(N_L_i, 1e4) ** -0.056


@formula(_CYCLES, source=AGMA, when="N_L_i > 1e7 and life_curve == 'general'")
def Z_N_i(N_L_i):
    return 1.4488 * N_L_i**-0.023


@formula(_HARDNESS_RATIO, source=AGMA, when=_BOTH_SOFT)
def Z_W_2__both_soft(HB_1, HB_2, u):
    return (
        1 if HB_1 / HB_2 < 1.2 else 1 + (0.00898 * (HB_1 / HB_2) - 0.00829 if HB_1 / HB_2 <= 1.7 else 0.00698) * (u - 1)
    )


@formula(_HARDNESS_RATIO, source=AGMA, when=_HARD_ON_SOFT)
def Z_W_2__hard_pinion(HB_2, Ra_1):
    """Only a smooth pinion hardens the wheel."""
    return (
        1 + 0.00075 * (450 - HB_2) * exp(-0.448 * mag(Ra_1, "um")) if Ra_1 <= Q(1.6, "um") and 180 <= HB_2 <= 400 else 1
    )


Z_W_2__no_hardness = replace(
    work_hardening.Z_W_2__no_hardness,
    title=f"{_HARDNESS_RATIO}, no hardness being stated",
    when=f"({_BOTH_SOFT}) or ({_HARD_ON_SOFT})",
)
Z_W_i = replace(work_hardening.Z_W_i, title=_HARDNESS_RATIO, source=AGMA)


@formula("Temperature factor", source=AGMA)
def Y_theta():
    """For oil and gears at up to 120 °C."""
    return 1


@lookup("Reliability factor", table=Rows(RELIABILITY_FACTORS), source=AGMA)
def Y_Z(reliability):
    return reliability


@formula("Pitting stress limit", "MPa", source=AGMA)
def sigma_HG_i(s_ac_i, Z_N_i, Z_W_i, Y_theta, Y_Z):
    return s_ac_i * Z_N_i * Z_W_i / (Y_theta * Y_Z)


sigma_HP_i = replace(pitting.sigma_HP_i, source=AGMA)
S_H_i = replace(pitting.S_H_i, source=AGMA, note="It is a ratio of stresses. The ratio of the loads is its square.")
pitting_i = pitting.pitting_i
