"""AGMA 2001: the load distribution factor, by the empirical method, and the factors that it leaves to the user."""

from reportgen.engine.declarations import formula, lookup, rule
from reportgen.engine.notation import Q, mag
from reportgen.engine.tables import Rows
from reportgen.methods.rating.agma2001.sources import AGMA, IN_2001, IN_2101, NEAR_MID_SPAN, UNIT_FACTORS

TITLE = "Load distribution and size"

CROWNED_OR_CORRECTED = ("crowning", "full-crowning", "helix-correction", "correction-and-crowning")
_LEAD_CORRECTIONS = Rows({"none": 1, "end-relief": 1} | dict.fromkeys(CROWNED_OR_CORRECTED, 0.8))
_ALIGNMENT = "Mesh alignment factor"


@lookup("Lead correction factor", table=_LEAD_CORRECTIONS, source=AGMA)
def C_mc(helix_modification):
    """It is 0.8 for teeth that are crowned or corrected in their helix, and otherwise 1."""
    return helix_modification


@formula("Working pitch diameter of the smaller gear", "mm", source=AGMA)
def d_wP(d_w_1, d_w_2):
    return min(d_w_1, d_w_2)


@formula("Pinion proportion factor", source=AGMA, when=IN_2001)
def C_pf(b, d_wP):
    return (
        max(b / (10 * d_wP), 0.05) - 0.025
        if b <= Q(1, "in")
        else max(b / (10 * d_wP), 0.05) - 0.0375 + 0.0125 * mag(b, "in")
        if b <= Q(17, "in")
        else max(b / (10 * d_wP), 0.05) - 0.1109 + 0.0207 * mag(b, "in") - 0.000228 * mag(b, "in") ** 2
    )


@formula("Pinion proportion factor", source=AGMA, when=IN_2101)
def C_pf__metric(b, d_wP):
    return (
        max(b / (10 * d_wP), 0.05) - 0.025
        if b <= Q(25, "mm")
        else max(b / (10 * d_wP), 0.05) - 0.0375 + 0.000492 * mag(b, "mm")
        if b <= Q(432, "mm")
        else max(b / (10 * d_wP), 0.05) - 0.1109 + 0.000815 * mag(b, "mm") - 3.53e-7 * mag(b, "mm") ** 2
    )


@formula("Pinion proportion modifier", source=AGMA)
def C_pm(s, l):
    return 1 if s / l < 0.175 else 1.1


@formula("Pinion proportion modifier", source=NEAR_MID_SPAN, assumed=True)
def C_pm__no_shaft():
    return 1


@formula(_ALIGNMENT, source=AGMA, when=f"{IN_2001} and enclosure == 'open'")
def C_ma__open(b):
    return 0.247 + 0.0167 * mag(b, "in") - 7.65e-5 * mag(b, "in") ** 2


@formula(_ALIGNMENT, source=AGMA, when=f"{IN_2001} and enclosure == 'commercial'")
def C_ma__commercial(b):
    return 0.127 + 0.0158 * mag(b, "in") - 1.093e-4 * mag(b, "in") ** 2


@formula(_ALIGNMENT, source=AGMA, when=f"{IN_2001} and enclosure == 'precision'")
def C_ma__precision(b):
    return 0.0675 + 0.0128 * mag(b, "in") - 9.26e-5 * mag(b, "in") ** 2


@formula(_ALIGNMENT, source=AGMA, when=f"{IN_2001} and enclosure == 'extra-precision'")
def C_ma__extra_precision(b):
    return 0.038 + 0.0102 * mag(b, "in") - 8.22e-5 * mag(b, "in") ** 2


@formula(_ALIGNMENT, source=AGMA, when=f"{IN_2101} and enclosure == 'open'")
def C_ma__open_metric(b):
    return 0.247 + 0.000657 * mag(b, "mm") - 1.186e-7 * mag(b, "mm") ** 2


@formula(_ALIGNMENT, source=AGMA, when=f"{IN_2101} and enclosure == 'commercial'")
def C_ma__commercial_metric(b):
    return 0.127 + 0.000622 * mag(b, "mm") - 1.69e-7 * mag(b, "mm") ** 2


@formula(_ALIGNMENT, source=AGMA, when=f"{IN_2101} and enclosure == 'precision'")
def C_ma__precision_metric(b):
    return 0.0675 + 0.000504 * mag(b, "mm") - 1.44e-7 * mag(b, "mm") ** 2


@formula(_ALIGNMENT, source=AGMA, when=f"{IN_2101} and enclosure == 'extra-precision'")
def C_ma__extra_precision_metric(b):
    return 0.038 + 0.000402 * mag(b, "mm") - 1.27e-7 * mag(b, "mm") ** 2


@lookup("Mesh alignment correction factor", table=Rows({"yes": 0.8, "no": 1}), source=AGMA)
def C_e(adjusted):
    """It is 0.8 for a mesh that is adjusted at assembly or lapped, and otherwise 1."""
    return adjusted


@formula("Load distribution factor", source=AGMA)
def K_Hbeta(C_mc, C_pf, C_pm, C_ma, C_e):
    """It holds for flank and root, and assumes that the teeth touch across the whole face under load."""
    return 1 + C_mc * (C_pf * C_pm + C_ma * C_e)


@rule("Load distribution", "outside_validity", "warning", about="K_Hbeta")
def face_narrow(b, d_wP):
    """The face of {b} is wider than twice the pitch diameter of {d_wP}, and AGMA's empirical `K_Hbeta` does not cover
    it. Give the factor from a closer analysis."""
    return b <= 2 * d_wP


@rule("Load distribution", "outside_validity", "warning", when="b <= Q(1500, 'mm')", about="K_Hbeta")
def face_in_range(b):
    """The face of {b} is wider than the 1020 mm that AGMA's empirical `K_Hbeta` covers. Give the factor from a closer
    analysis."""
    return b <= Q(1020, "mm")


@rule("Load distribution", "outside_validity", "warning", about="K_Hbeta", voids=True)
def curves_still_rise(b):
    """The face of {b} is so far beyond the 1020 mm that AGMA's empirical `K_Hbeta` covers that its curves fall again.
    Give the factor from a closer analysis."""
    return b <= Q(1500, "mm")


@rule("Load distribution", "outside_validity", "warning", about="K_Hbeta")
def between_bearings(s, l, arrangement):
    """The pinion is overhung, and AGMA's empirical `K_Hbeta` covers only gears between their bearings. Give the factor
    from a closer analysis."""
    return s <= l / 2 and arrangement != "c"


@formula("Size factor", source=UNIT_FACTORS, assumed=True)
def K_s_i():
    return 1
