"""ISO 6336-2: the gain of a soft wheel that runs against a harder pinion."""

from reportgen.engine.declarations import formula, lookup
from reportgen.engine.notation import Q, mag
from reportgen.engine.tables import Curve
from reportgen.methods.materials.groups import NODULAR_IRONS, SOFT_STEELS, SURFACE_HARDENED, made_of
from reportgen.methods.rating.iso6336.sources import HARDNESS_SCALES, NO_HARDNESS
from reportgen.methods.sources import EDITION_2019, iso_6336

TITLE = "Work hardening"

HARD_PINION = made_of(*SURFACE_HARDENED, gear="1")
HARD_ON_STEEL = f"{HARD_PINION} and {made_of(*SOFT_STEELS, gear='2')}"
HARD_ON_IRON = f"{EDITION_2019} and {HARD_PINION} and {made_of(*NODULAR_IRONS, gear='2')}"
BOTH_SOFT = f"{made_of(*SOFT_STEELS, gear='1')} and {made_of(*SOFT_STEELS, gear='2')}"
SOFT = made_of(*SOFT_STEELS, *NODULAR_IRONS)
BRINELL_OF_ROCKWELL = Curve(
    {20: 226, 25: 253, 30: 286, 35: 327, 40: 371, 45: 421, 50: 481, 55: 560, 60: 654, 65: 739}, ""
)


@formula("Brinell hardness", source=HARDNESS_SCALES, when=SOFT)
def HB_i__from_vickers(HV_i):
    return 0.95 * HV_i


@lookup("Brinell hardness", table=BRINELL_OF_ROCKWELL, source=HARDNESS_SCALES, when=SOFT, valid="HRC_i <= 65")
def HB_i__from_rockwell(HRC_i):
    return HRC_i


@formula("Equivalent roughness", "um", source=iso_6336(2, "(58)"), when=HARD_ON_STEEL, needs="HB_2")
def Rz_eq(Rz_H_1, rho_red, Rz_H_2, nu_40, v):
    return min(
        max(
            Rz_H_1
            * (Q(10, "mm") / rho_red) ** 0.33
            * (Rz_H_1 / Rz_H_2) ** 0.66
            / (mag(nu_40, "cSt") * mag(v, "m/s") / 1500) ** 0.33,
            Q(3, "um"),
        ),
        Q(16, "um"),
    )


_WHEEL = "Work hardening factor"


@formula(_WHEEL, source=iso_6336(2, "(59) to (61)"), when=HARD_ON_STEEL)
def Z_W_2__steel(HB_2, Rz_eq):
    return max((1.2 - (min(max(HB_2, 130), 470) - 130) / 1700) * (Q(3, "um") / Rz_eq) ** 0.15, 1)


@formula(_WHEEL, source=iso_6336(2, "(65) to (68)"), when=BOTH_SOFT)
def Z_W_2__both_soft(HB_1, HB_2, u):
    return (
        1
        if HB_1 / HB_2 < 1.2
        else 1 + (0.00898 * (HB_1 / HB_2) - 0.00829 if HB_1 / HB_2 <= 1.7 else 0.00698) * (min(u, 20) - 1)
    )


@formula(_WHEEL, source=iso_6336(2, "(69) to (71)"), when=HARD_ON_IRON)
def Z_W_2__iron(HB_2):
    return 1.2 if HB_2 < 162 else 1.2 - (1.87 * HB_2 - 303.6) / 1700 if HB_2 <= 344 else 1


@formula(
    "Work hardening factor, no hardness being stated",
    source=NO_HARDNESS,
    when=f"({HARD_ON_STEEL}) or ({BOTH_SOFT}) or ({HARD_ON_IRON})",
    assumed=True,
)
def Z_W_2__no_hardness():
    return 1


@formula(_WHEEL, source=iso_6336(2))
def Z_W_i():
    """Only a soft wheel gains, and only from a harder pinion."""
    return 1
