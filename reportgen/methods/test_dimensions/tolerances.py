"""Flank tolerances of ISO 1328-1. The 1995 edition works with the mean of a size range, 2013 with the size itself."""

import math
from functools import partial

from reportgen.engine.declarations import Formula, formula, lookup, required, rule
from reportgen.engine.notation import Q, mag, sqrt
from reportgen.engine.sources import Editions
from reportgen.engine.tables import RangeMeans, Rounding
from reportgen.methods.sources import DEFINITION, ISO_1328_1995, ISO_1328_2013

TITLE = "Flank tolerances"

IN_1995 = "accuracy_standard == 'ISO 1328-1:1995'"
IN_2013 = "accuracy_standard == 'ISO 1328-1:2013'"
EITHER = Editions("accuracy_standard", {"ISO 1328-1:1995": ISO_1328_1995, "ISO 1328-1:2013": ISO_1328_2013})

ROUNDING = Rounding({5: 0.1, 10: 0.5, math.inf: 1}, "um")
DIAMETERS = RangeMeans((5, 20, 50, 125, 280, 560, 1000, 1600, 2500, 4000, 6000, 8000, 10000), "mm")
MODULES = RangeMeans((0.5, 2, 3.5, 6, 10, 16, 25, 40, 70), "mm")
WIDTHS = RangeMeans((4, 10, 20, 40, 80, 160, 250, 400, 650, 1000), "mm")

range_1995 = partial(lookup, unit="mm", source=ISO_1328_1995, when=IN_1995)
tolerance_1995 = partial(lookup, unit="um", table=ROUNDING, source=ISO_1328_1995, when=IN_1995)
tolerance_2013 = partial(lookup, unit="um", table=ROUNDING, when=IN_2013)


def _of_own_grade(step: str) -> str:
    return f"{step}_i" if step in ("A", "k_A") else step


def at_either_grade(tolerance: Formula) -> list[Formula]:
    """A tolerance is that of the pair's grade, or of the gear's own."""
    return [tolerance, tolerance.renamed(_of_own_grade)]


@required(about="A_i", fix="choose a grade from 1 to 11, or the standard ISO 1328-1:1995", when=IN_2013)
def class_exists_i(A_i):
    """The standard ISO 1328-1:2013 has no grade {A_i}"""
    return 1 <= A_i <= 11


class_exists = class_exists_i.renamed(lambda step: step.removesuffix("_i"))


@rule("Tolerances", "outside_validity", "warning", when=IN_2013, concerns="f_pt_i")
def within_2013_i(z_i, d_i, m_n, b_i, beta):
    """The {gear}'s tolerances are extrapolated. ISO 1328-1:2013 covers 5 to 1000 teeth, diameters of 5 to 15000 mm,
    modules of 0.5 to 70 mm, face widths of 4 to 1200 mm and helix angles up to 45°."""
    return (
        5 <= z_i <= 1000
        and 5 <= mag(d_i, "mm") <= 15000
        and 0.5 <= mag(m_n, "mm") <= 70
        and 4 <= mag(b_i, "mm") <= 1200
        and beta <= Q(45, "deg")
    )


@formula("Tolerance of this grade, relative to grade 5", source=EITHER)
def k_A(A):
    return 2 ** ((A - 5) / 2)


k_A_i = k_A.renamed(_of_own_grade)

# 1995


@range_1995("Module of the size range", table=MODULES, valid="Q(0.5, 'mm') <= m_n <= Q(70, 'mm')")
def m_R(m_n):
    return m_n


@range_1995("Diameter of the size range", table=DIAMETERS, valid="Q(5, 'mm') <= d_i <= Q(10000, 'mm')")
def d_R_i(d_i):
    return d_i


@range_1995("Face width of the size range", table=WIDTHS, valid="Q(4, 'mm') <= b_i <= Q(1000, 'mm')")
def b_R_i(b_i):
    return b_i


@at_either_grade
@tolerance_1995("Single pitch tolerance")
def f_pt_i__1995(k_A, m_R, d_R_i):
    return k_A * Q(0.3 * (mag(m_R, "mm") + 0.4 * sqrt(mag(d_R_i, "mm"))) + 4, "um")


@at_either_grade
@tolerance_1995("Total cumulative pitch tolerance")
def F_p_i__1995(k_A, m_R, d_R_i):
    return k_A * Q(0.3 * mag(m_R, "mm") + 1.25 * sqrt(mag(d_R_i, "mm")) + 7, "um")


@at_either_grade
@tolerance_1995("Profile slope tolerance")
def f_Halpha_i__1995(k_A, m_R, d_R_i):
    return k_A * Q(2 * sqrt(mag(m_R, "mm")) + 0.14 * sqrt(mag(d_R_i, "mm")) + 0.5, "um")


@at_either_grade
@tolerance_1995("Profile form tolerance")
def f_falpha_i__1995(k_A, m_R, d_R_i):
    return k_A * Q(2.5 * sqrt(mag(m_R, "mm")) + 0.17 * sqrt(mag(d_R_i, "mm")) + 0.5, "um")


@at_either_grade
@tolerance_1995("Total profile tolerance")
def F_alpha_i__1995(k_A, m_R, d_R_i):
    return k_A * Q(3.2 * sqrt(mag(m_R, "mm")) + 0.22 * sqrt(mag(d_R_i, "mm")) + 0.7, "um")


@at_either_grade
@tolerance_1995("Helix slope tolerance")
def f_Hbeta_i__1995(k_A, d_R_i, b_R_i):
    return k_A * Q(0.07 * sqrt(mag(d_R_i, "mm")) + 0.45 * sqrt(mag(b_R_i, "mm")) + 3, "um")


@formula("Helix form tolerance", "um", source=ISO_1328_1995, when=IN_1995)
def f_fbeta_i__1995(f_Hbeta_i):
    return f_Hbeta_i


@at_either_grade
@tolerance_1995("Total helix tolerance")
def F_beta_i__1995(k_A, d_R_i, b_R_i):
    return k_A * Q(0.1 * sqrt(mag(d_R_i, "mm")) + 0.63 * sqrt(mag(b_R_i, "mm")) + 4.2, "um")


# 2013


@at_either_grade
@tolerance_2013("Single pitch tolerance", source=ISO_1328_2013.at("(5)"))
def f_pt_i(k_A, d_i, m_n):
    return k_A * Q(0.001 * mag(d_i, "mm") + 0.4 * mag(m_n, "mm") + 5, "um")


@at_either_grade
@tolerance_2013("Total cumulative pitch tolerance", source=ISO_1328_2013.at("(6)"))
def F_p_i(k_A, d_i, m_n):
    return k_A * Q(0.002 * mag(d_i, "mm") + 0.55 * sqrt(mag(d_i, "mm")) + 0.7 * mag(m_n, "mm") + 12, "um")


@at_either_grade
@formula("Profile slope tolerance, unrounded", "um", source=ISO_1328_2013.at("(7)"), when=IN_2013)
def f_HalphaT_i(k_A, m_n, d_i):
    return k_A * Q(0.4 * mag(m_n, "mm") + 0.001 * mag(d_i, "mm") + 4, "um")


@at_either_grade
@formula("Profile form tolerance, unrounded", "um", source=ISO_1328_2013.at("(8)"), when=IN_2013)
def f_falphaT_i(k_A, m_n):
    return k_A * Q(0.55 * mag(m_n, "mm") + 5, "um")


@at_either_grade
@formula("Helix slope tolerance, unrounded", "um", source=ISO_1328_2013.at("(10)"), when=IN_2013)
def f_HbetaT_i(k_A, d_i, b_i):
    return k_A * Q(0.05 * sqrt(mag(d_i, "mm")) + 0.35 * sqrt(mag(b_i, "mm")) + 4, "um")


@at_either_grade
@formula("Helix form tolerance, unrounded", "um", source=ISO_1328_2013.at("(11)"), when=IN_2013)
def f_fbetaT_i(k_A, d_i, b_i):
    return k_A * Q(0.07 * sqrt(mag(d_i, "mm")) + 0.45 * sqrt(mag(b_i, "mm")) + 4, "um")


@tolerance_2013("Profile slope tolerance", source=ISO_1328_2013.at("5.2.3"))
def f_Halpha_i(f_HalphaT_i):
    return f_HalphaT_i


f_falpha_i = f_Halpha_i.again("Profile form tolerance", f_Halpha_i="f_falpha_i", f_HalphaT_i="f_falphaT_i")
f_Hbeta_i = f_Halpha_i.again("Helix slope tolerance", f_Halpha_i="f_Hbeta_i", f_HalphaT_i="f_HbetaT_i")
f_fbeta_i = f_Halpha_i.again("Helix form tolerance", f_Halpha_i="f_fbeta_i", f_HalphaT_i="f_fbetaT_i")


@tolerance_2013("Total profile tolerance", source=ISO_1328_2013.at("(9)"))
def F_alpha_i(f_HalphaT_i, f_falphaT_i):
    return sqrt(f_HalphaT_i**2 + f_falphaT_i**2)


F_beta_i = F_alpha_i.again(
    "Total helix tolerance", place="(12)", F_alpha_i="F_beta_i", f_HalphaT_i="f_HbetaT_i", f_falphaT_i="f_fbetaT_i"
)


# It stands last, so that no tolerance is taken from it.
@formula("Accuracy grade of the pair", source=DEFINITION)
def A(A_1, A_2):
    """Where a method asks for one grade of the pair, the coarser one counts."""
    return max(A_1, A_2)
