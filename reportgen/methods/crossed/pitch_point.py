"""Curvature, contact ellipse and scuffing criterion at C. They have closed forms where C is a pitch point."""

from collections.abc import Iterable
from dataclasses import replace

from reportgen.engine.declarations import Formula, formula, lookup, solved
from reportgen.engine.notation import cos, pi, sin, sqrt
from reportgen.engine.tables import EllipticIntegral
from reportgen.methods.crossed.meshing import analysed
from reportgen.methods.crossed.sources import CONTACT_ELLIPSE, CROSSED_CURVATURE
from reportgen.methods.crossed.working import on_working_cylinders
from reportgen.methods.sources import CROSSED_PAPER, KINEMATICS

TITLE = "Curvature and sliding"

_PITCH_POINT = "x_1 + x_2 == 0 and (x_1 == 0 or kappa_2 == 0)"
_WORKING_PITCH_POINT = "abs(x_1 + x_2 - x_w) < 1e-06"


@formula(
    "Curvature of the flank against its rack",
    "1/mm",
    source=CROSSED_CURVATURE,
    when=_PITCH_POINT,
    instead_of="alpha_wn",
)
def k_r_i(beta_i, alpha_n, d_i):
    return 2 * (1 - sin(beta_i) ** 2 * cos(alpha_n) ** 2) / (d_i * sin(alpha_n))


k_r_i__working = on_working_cylinders(k_r_i, _WORKING_PITCH_POINT)


@formula("Sum of the principal relative curvatures at C", "1/mm", source=CROSSED_CURVATURE)
def k_sum_C(k_r_1, k_r_2, kappa_2, kappa_1):
    return k_r_1 + k_r_2 + kappa_2 - kappa_1


@formula(
    "Product of the principal relative curvatures at C",
    "1/mm**2",
    source=CROSSED_CURVATURE,
    needs="k_r_1",
    instead_of="alpha_wn",
)
def k_prod_C(Sigma, d_1, d_2, kappa_2, kappa_1, alpha_n, beta_1, beta_2):
    return 4 * sin(Sigma) ** 2 / (d_1 * d_2) + 2 * (kappa_2 - kappa_1) * sin(alpha_n) * (
        sin(beta_1) ** 2 / d_1 + sin(beta_2) ** 2 / d_2
    )


k_prod_C__working = on_working_cylinders(k_prod_C)


@formula("Minimum principal relative curvature at C", "1/mm", source=CROSSED_CURVATURE)
def k_min_C(k_prod_C, k_sum_C):
    return 2 * k_prod_C / (k_sum_C + sqrt(max(k_sum_C**2 - 4 * k_prod_C, 0)))


@formula("Sliding per radian of the pinion at C", "mm", source=KINEMATICS, needs="k_r_1", instead_of="alpha_wn")
def l_s_C(d_1, Sigma, beta_2):
    return d_1 * sin(Sigma) / (2 * cos(beta_2))


l_s_C__working = on_working_cylinders(l_s_C)
away_from_a_pitch_point = [analysed(step.id, step.title, step.unit) for step in (k_sum_C, k_min_C, l_s_C)]


@solved("Axis ratio of the contact ellipse at C", between=("1.0001", "10000"), source=CONTACT_ELLIPSE)
def c_C(c_C, K_C, E_C, k_sum_C, k_min_C):
    return (c_C**2 * E_C - K_C) / (K_C - E_C) == max(k_sum_C / k_min_C - 1, 1.001)


@lookup("Elliptic integral of the first kind at C", table=EllipticIntegral("first"), source=CONTACT_ELLIPSE)
def K_C(c_C):
    return 1 - 1 / c_C**2


@lookup("Elliptic integral of the second kind at C", table=EllipticIntegral("second"), source=CONTACT_ELLIPSE)
def E_C(c_C):
    return 1 - 1 / c_C**2


@formula("Factor of the semi-major axis at C", source=CONTACT_ELLIPSE)
def n_a_C(c_C, E_C):
    return (2 * c_C**2 * E_C / pi) ** (1 / 3)


@formula("Factor of the semi-minor axis at C", source=CONTACT_ELLIPSE)
def n_b_C(E_C, c_C):
    return (2 * E_C / (pi * c_C)) ** (1 / 3)


@formula("Scuffing criterion at C", source=CROSSED_PAPER)
def K_Gamma_C(n_a_C, n_b_C, k_sum_C, m_n, l_s_C):
    """In modules and at unit angular speed of the pinion; higher is better. It compares designs, and has no limit."""
    return (n_a_C * n_b_C) ** 3 / ((k_sum_C * m_n) ** 2 * (l_s_C / m_n) ** 0.75)


ELLIPSE = (c_C, K_C, E_C, n_a_C)
CRITERION = (*ELLIPSE, n_b_C, K_Gamma_C)


def at(point: str, formulas: Iterable[Formula]) -> list[Formula]:
    """Formulas of C, at another point."""
    return [
        replace(step.renamed(lambda name: name.replace("_C", f"_{point}")), title=step.title[:-1] + point, note="")
        for step in formulas
    ]
