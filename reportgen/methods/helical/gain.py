"""How much more torque a helical pair carries than an unshifted spur pair of its size, at one contact stress."""

import numpy as np

from reportgen.engine.calculation import Calculation
from reportgen.engine.declarations import formula
from reportgen.engine.exhibits import Axis, Column, Figure, Mark, Table, line_through
from reportgen.engine.notation import cos, floor, pi, sin, sqrt
from reportgen.methods.helical.sources import CONTACT_LINES, HELICAL_GAIN, SPUR_PAIR
from reportgen.methods.rating.iso6336 import contact_stress, transverse_load
from reportgen.methods.sources import DEFINITION

TITLE = "Ratio of the load capacities"
TESTED, RECOMMENDED = (1.1, 1.4), (1.3, 1.35)


@formula("Fractional part of the transverse contact ratio", source=DEFINITION, when="beta > 0")
def n_alpha(eps_alpha):
    return eps_alpha - floor(eps_alpha)


n_beta = n_alpha.again("Fractional part of the overlap ratio", n_alpha="n_beta", eps_alpha="eps_beta")


@formula("Minimum total length of the lines of contact", "mm", source=CONTACT_LINES)
def L_min(b, beta_b, eps_alpha, n_alpha, n_beta, eps_beta):
    return (
        b
        / cos(beta_b)
        * (eps_alpha - (n_alpha * n_beta if n_alpha + n_beta <= 1 else (1 - n_alpha) * (1 - n_beta)) / eps_beta)
    )


@formula("Ratio of minimum to mean length of the lines of contact", source=DEFINITION)
def lambda_min(L_min, beta_b, b, eps_alpha):
    return L_min * cos(beta_b) / (b * eps_alpha)


@formula("Factor for load gathering at the pitch point", source=HELICAL_GAIN, needs="n_alpha")
def K_p():
    return 1.2


@formula("Ratio of helical to spur load capacity, by the lines of contact", source=HELICAL_GAIN)
def theta_k(lambda_min, eps_alpha, beta, K_p, beta_b):
    """This formula is a reconstruction, from Hertz's law and the terms that an incomplete source names."""
    return lambda_min * eps_alpha * cos(beta) / (K_p * cos(beta_b) ** 3)


# A pair that is not rated has none of these three yet.
Z_H, Z_beta, Z_eps = (
    factor.again(factor.title, needs="n_alpha")
    for factor in (contact_stress.Z_H, contact_stress.Z_beta, transverse_load.Z_eps)
)


@formula("Addendum contact ratio of the spur pair", source=SPUR_PAIR, needs="n_alpha")
def eps_s_i(d_i, h_aP_star_i, m_n, alpha_n):
    """It has the same reference diameters, face width and rack, and no shift."""
    return (sqrt((d_i + 2 * h_aP_star_i * m_n) ** 2 - (d_i * cos(alpha_n)) ** 2) - d_i * sin(alpha_n)) / (
        2 * pi * m_n * cos(alpha_n)
    )


@formula("Contact ratio of the spur pair", source=DEFINITION)
def eps_alphas(eps_s_1, eps_s_2):
    return eps_s_1 + eps_s_2


Z_Hs = Z_H.again(
    "Zone factor of the spur pair", needs="n_alpha", Z_H="Z_Hs", beta_b="0", alpha_t="alpha_n", alpha_wt="alpha_n"
)
Z_epss = Z_eps.again("Contact ratio factor of the spur pair", Z_eps="Z_epss", eps_alpha="eps_alphas", eps_beta="0")


@formula("Ratio of helical to spur load capacity, by ISO 6336", source=SPUR_PAIR)
def theta_ISO(Z_Hs, Z_epss, Z_H, Z_eps, Z_beta):
    """At one nominal contact stress. It includes what this pair gains from its profile shift, but neither the
    load factors nor those of single contact."""
    return (Z_Hs * Z_epss / (Z_H * Z_eps * Z_beta)) ** 2


def comparison(calculation: Calculation) -> Table | None:
    values = calculation.values
    if "theta_k" not in values or "theta_ISO" not in values:
        return None
    return Table(
        id="helical-gain",
        caption="The ratio of helical to spur load capacity, calculated and from experience. The two ranges are for "
        "orientation only: they come from a fragment of a paper whose title and author are not known.",
        columns=(Column(heading="Basis"), Column(heading="Ratio")),
        rows=(
            ("This pair by the lines of contact, `theta_k`", f"{values['theta_k']:.2f}"),
            ("This pair by ISO 6336, `theta_ISO`", f"{values['theta_ISO']:.2f}"),
            (
                "Reported from tests at 20 to 60 m/s and from other authors",
                "{} to {}".format(*TESTED),
            ),
            ("Recommended there for the usual helix angles", "{} to {}".format(*RECOMMENDED)),
        ),
    )


def _by_its_shifts(calculation: Calculation) -> Calculation:
    """The same pair, stated so that its centre distance and its tips follow the helix angle."""
    free = ("a", "alpha_wt", "d_a_1", "d_a_2", "k_tip", "theta_k", "theta_ISO")
    fixed = ("m_n", "beta", "z_1", "z_2", "b_1", "b_2", "x_1", "x_2")
    inputs = {
        step: value
        for step, value in calculation.values.items()
        if step in fixed or (step not in calculation.outcomes and step not in free)
    }
    given = {step: value for step, value in calculation.given.items() if step not in free}
    return Calculation(calculation.units, given).state(inputs).run(calculation.formulas)


def over_helix_angle(calculation: Calculation) -> Figure | None:
    values = calculation.values
    if "theta_k" not in values or "theta_ISO" not in values:
        return None
    angles = np.linspace(1, max(35, 1.1 * values["beta"]), 137)
    varied = _by_its_shifts(calculation).vary({"beta": angles}, "theta_k", "theta_ISO").values
    ends = np.array([0, angles[-1]])
    return Figure(
        id="helical-gain",
        kind="plot",
        caption="The ratio of helical to spur load capacity against the helix angle, with these teeth, shifts and "
        "face width. The peaks of `theta_k` lie at whole overlap ratios, where the lines of contact keep their "
        "length. The dots are this pair.",
        x=Axis(label="Helix angle `beta`", unit="deg"),
        y=Axis(label="Ratio of the torques"),
        lines=(
            *(line_through(ends, level, "guide", "reported range") for level in TESTED),
            *(line_through(ends, level, "centre", "recommended") for level in RECOMMENDED),
            line_through(angles, varied.get("theta_k", np.nan), "first", "by the lines of contact"),
            line_through(angles, varied.get("theta_ISO", np.nan), "second", "by ISO 6336"),
        ),
        marks=(
            Mark(at=(float(values["beta"]), float(values["theta_k"])), label="", style="point"),
            Mark(at=(float(values["beta"]), float(values["theta_ISO"])), label="", style="hollow"),
        ),
    )
