"""From the load to centre distance, face width, module, helix angle and teeth. What the spec states is kept."""

import math

from reportgen.engine.declarations import chosen, formula, lookup, required, rule
from reportgen.engine.notation import Q, acos, asin, cos, pi, sin
from reportgen.engine.tables import PreferredSizes, Rounding
from reportgen.methods.geometry import mesh
from reportgen.methods.loads import forces
from reportgen.methods.rating.iso6336 import contact_stress
from reportgen.methods.sizing.sources import CHOICE_OF_TEETH, FIRST_SIZE, FIXED_TEETH, HUNTING_TOOTH, SIZING_RULES
from reportgen.methods.sources import DEFINITION, ISO_54, POPOVYCH, STATICS

TITLE = "Main dimensions"

_R20 = (10, 11.2, 12.5, 14, 16, 18, 20, 22.4, 25, 28, 31.5, 35.5, 40, 45, 50, 56, 63, 71, 80, 90)
_NORMAL = (10, 11, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 71, 80, 90)
CENTRE_DISTANCES = PreferredSizes(
    "the series R20", [round(size * ten, 1) for ten in (1, 10, 100) for size in _R20], "mm", "up"
)
WIDTHS = PreferredSizes(
    "the normal sizes",
    [125 if size * ten == 120 else size * ten for ten in (1, 10, 100) for size in _NORMAL],
    "mm",
    "up",
)
_FIRST = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12, 16, 20, 25, 32, 40, 50)
_SECOND = (1.125, 1.375, 1.75, 2.25, 2.75, 3.5, 4.5, 5.5, 7, 9, 11, 14, 18, 22, 28, 36, 45)
FIRST_CHOICE, SECOND_CHOICE = (
    PreferredSizes("series I", _FIRST, "mm", "down"),
    PreferredSizes("series II", _SECOND, "mm", "down"),
)
NEAREST_MODULE, MODULE_ABOVE, MODULE_BELOW = (
    PreferredSizes("series I and II", sorted(_FIRST + _SECOND), "mm", way) for way in ("nearest", "up", "down")
)
WHOLE, WHOLE_BELOW = Rounding({math.inf: 1}, ""), Rounding({math.inf: 1}, "", "down")
WHOLE_ABOVE = Rounding({math.inf: 1}, "", "up")
GREATEST_SHIFT_SUM = 1.2

T_1 = forces.T_1.again(forces.T_1.title)
m_n = mesh.m_n.again(mesh.m_n.title)


@formula("Pinion torque at the required ratio", "N*m", source=STATICS, instead_of="a")
def T_1est(T_wheel, i):
    """For the first estimate. The rating takes the ratio of the chosen teeth."""
    return T_wheel / i


@formula(T_1est.title, "N*m", source=STATICS, instead_of="a")
def T_1est__from_power(P, i, n_wheel):
    """For the first estimate. The rating takes the ratio of the chosen teeth."""
    return P / (2 * pi * i * n_wheel)


Z_E, Z_E__at_wheel = (contact_stress.Z_E.again(contact_stress.Z_E.title, needs=step) for step in ("T_1", "T_1est"))


@formula("Estimate of the permissible contact stress", "MPa", source=FIRST_SIZE, needs="T_1", instead_of="a")
def sigma_HP0(sigma_Hlim_1, sigma_Hlim_2, S_Hmin):
    return 0.9 * min(sigma_Hlim_1, sigma_Hlim_2) / S_Hmin


@formula("Centre distance from contact strength", "mm", source=FIRST_SIZE, instead_of="a")
def a_calc(i, Z_E, sigma_HP0, K_A, T_1, psi_ba):
    """A first estimate: 2.1 stands for `Z_H` `Z_eps` `Z_beta`, and 1.3 for the other load factors."""
    return (i + 1) * ((2.1 * Z_E / sigma_HP0) ** 2 * (1.3 * K_A * T_1 / (2 * psi_ba * i))) ** (1 / 3)


sigma_HP0__at_wheel, a_calc__at_wheel = (
    way.renamed(lambda step: "T_1est" if step == "T_1" else step) for way in (sigma_HP0, a_calc)
)


@formula("Nominal size", "mm", source=DEFINITION)
def a_R__stated(a):
    return a


@formula("Nominal size", "mm", source=FIXED_TEETH)
def a_R__fixed_pinion(m_n, z_1, i):
    """The stated module and teeth leave no choice."""
    return m_n * z_1 * (1 + i) / 2


@formula("Nominal size", "mm", source=FIXED_TEETH)
def a_R__fixed_wheel(m_n, z_2, i):
    """The stated module and teeth leave no choice."""
    return m_n * z_2 * (1 + 1 / i) / 2


@chosen("Nominal size", "mm", source=SIZING_RULES)
def a_R__tried(a_calc):
    return a_calc


@lookup("Nominal size", "mm", table=CENTRE_DISTANCES, source=SIZING_RULES)
def a_R(a_calc):
    return a_calc


@formula("Working face width", "mm", source=DEFINITION)
def b_w__both_stated(b_1, b_2):
    return min(b_1, b_2)


@formula("Working face width", "mm", source=DEFINITION)
def b_w__stated(b_1):
    return b_1


b_w__wheel_stated = b_w__stated.again("Working face width", b_1="b_2")


@lookup("Working face width", "mm", table=WIDTHS, source=SIZING_RULES)
def b_w(psi_ba, a_R):
    return psi_ba * a_R


@formula("Face width", "mm", source=POPOVYCH)
def b_i(b_w):
    return b_w


# Where the spec fixes teeth, the module follows from them.


@chosen("Number of teeth", source=HUNTING_TOOTH, when="hunting_tooth == 'yes'")
def z_1__hunting_from_wheel(z_2, i, e_ratio):
    return z_2, i, e_ratio


@lookup("Number of teeth", table=WHOLE, source=FIXED_TEETH)
def z_1__from_wheel(z_2, i):
    return z_2 / i


@chosen("Number of teeth", source=HUNTING_TOOTH, when="hunting_tooth == 'yes'")
def z_2__hunting_from_pinion(z_1, i, e_ratio):
    return z_1, i, e_ratio


@lookup("Number of teeth", table=WHOLE, source=FIXED_TEETH)
def z_2__from_pinion(i, z_1):
    return i * z_1


@formula("Sum of the fixed teeth", source=DEFINITION)
def z_sum(z_1, z_2):
    return z_1 + z_2


@lookup("Normal module", "mm", table=NEAREST_MODULE, source=ISO_54)
def m_n__in_stated_housing(a, beta, z_sum):
    return 2 * a * cos(beta) / z_sum


@lookup("Normal module", "mm", table=NEAREST_MODULE, source=ISO_54, when="eps_beta0 == 0")
def m_n__in_stated_housing_spur(a, z_sum):
    return 2 * a / z_sum


@lookup("Normal module", "mm", table=MODULE_BELOW, source=ISO_54)
def m_n__in_stated_housing_free_helix(a, z_sum):
    return 2 * a / z_sum


@lookup("Normal module", "mm", table=MODULE_ABOVE, source=ISO_54)
def m_n__for_fixed_teeth(a_R, z_sum):
    return 2 * a_R / z_sum


# Otherwise it follows from the face width.


@formula("Smallest module for this face", "mm", source=POPOVYCH, instead_of="m_n")
def m_min(b_w, psi_bm_max):
    return b_w / psi_bm_max


@formula("Largest module for this face", "mm", source=POPOVYCH, instead_of="m_n")
def m_max(b_w, psi_bm_min):
    return b_w / psi_bm_min


@chosen("Normal module", "mm", source=SIZING_RULES)
def m_n__smaller(m_min):
    """The module that the face width suggests leaves the pinion too few teeth to mesh correctly."""
    return m_min


@lookup("Module of first choice", "mm", table=FIRST_CHOICE, source=ISO_54, instead_of="m_n")
def m_I(m_max):
    return m_max


@formula("Normal module", "mm", source=SIZING_RULES, when="m_min <= m_I <= m_max")
def m_n__first_choice(m_I):
    return m_I


@lookup("Module of second choice", "mm", table=SECOND_CHOICE, source=ISO_54, when="m_I < m_min or m_I > m_max")
def m_II(m_max):
    return m_max


m_n__second_choice = m_n__first_choice.again("Normal module", m_I="m_II")


@lookup("Normal module", "mm", table=NEAREST_MODULE, source=ISO_54)
def m_n__nearest(m_min, m_max):
    """No standard module lies in the range."""
    return (m_min + m_max) / 2


@lookup("Helix angle", "deg", table=Rounding({math.inf: 0.1}, "deg", "down"), source=FIXED_TEETH, when="eps_beta0 > 0")
def beta__to_fill_housing(m_n, z_sum, a):
    """With teeth and centre distance both fixed, the helix angle has to make them fit."""
    return acos(min(m_n * z_sum / (2 * a), 1))


@lookup("Helix angle", "deg", table=Rounding({math.inf: 0.1}, "deg"), source=POPOVYCH.at("(1)"))
def beta(eps_beta0, m_n, b_w):
    """The source sets no limit; 30° is that of the rating."""
    return asin(min(pi * eps_beta0 * m_n / b_w, sin(Q(30, "deg"))))


@lookup(
    "Centre distance",
    "mm",
    table=Rounding({50: 0.5, math.inf: 1}, "mm", "up"),
    source=FIXED_TEETH,
    instead_of="x_1 x_2",
)
def a__for_fixed_teeth(m_n, z_sum, beta):
    """Fixed teeth and a standard module rarely suit a standard centre distance."""
    return m_n * z_sum / (2 * cos(beta))


@formula("Centre distance", "mm", source=POPOVYCH, instead_of="x_1 x_2")
def a(a_R):
    return a_R


@required(about="a z_1 z_2", fix="change the teeth or the centre distance, or leave the helix angle open")
def teeth_fit_housing(a, m_n, z_sum, beta):
    """With a module of {m_n}, {z_1} and {z_2} teeth do not fit a centre distance of {a}, whatever their shifts"""
    return -1.2 * m_n <= a - m_n * z_sum / (2 * cos(beta)) <= 2.5 * m_n


@formula("Calculated number of pinion teeth", source=POPOVYCH.at("(3)"), instead_of="z_1")
def z_1_calc(a_R, beta, m_n, i):
    return 2 * a_R * cos(beta) / (m_n * (i + 1))


@required(about="a m_n i", fix="choose a larger centre distance, a smaller module or a smaller ratio")
def room_for_teeth(z_1_calc):
    """At a centre distance of {a_R} and a module of {m_n}, the pinion has room for only {z_1_calc} teeth"""
    return z_1_calc >= 5


@chosen("Number of teeth", source=CHOICE_OF_TEETH)
def z_1__rounded_up(z_1_calc):
    return z_1_calc


@lookup("Number of teeth", table=WHOLE_BELOW, source=POPOVYCH)
def z_1(z_1_calc):
    return z_1_calc


@lookup("Number of wheel teeth for the ratio", table=WHOLE, source=POPOVYCH, instead_of="z_2")
def z_2_calc(i, z_1):
    return i * z_1


@chosen("Number of teeth", source=HUNTING_TOOTH, when="hunting_tooth == 'yes'")
def z_2__hunting(z_2_calc, e_ratio):
    return z_2_calc, e_ratio


@chosen("Number of teeth", source=CHOICE_OF_TEETH)
def z_2__more_or_fewer(z_2_calc, e_ratio):
    return z_2_calc, e_ratio


@formula("Number of teeth", source=POPOVYCH)
def z_2(z_2_calc):
    return z_2_calc


@formula("Deviation from the required ratio", source=DEFINITION)
def Delta_u(z_2, z_1, i):
    return z_2 / (z_1 * i) - 1


@rule("Ratio", "ratio_missed", "warning")
def ratio_met(Delta_u, e_ratio):
    """With {z_1} and {z_2} teeth the ratio is {u}, which misses the required {i} by more than its tolerance."""
    return abs(Delta_u) <= e_ratio + 1e-9


@rule("Shift", "large_shift_sum", "warning", when="z_2_calc > 0")
def shift_sum_moderate(x_sum):
    """The shifts add up to {x_sum}, since no suitable wheel within the tolerance of the ratio has more teeth. Widen
    the tolerance, or state another helix angle."""
    return x_sum <= 1.2
