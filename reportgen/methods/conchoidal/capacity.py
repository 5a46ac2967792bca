"""Contact stress and the torque that it permits."""

from reportgen.engine.declarations import check, formula, swept
from reportgen.engine.notation import cos, sqrt
from reportgen.methods.arcs.repeated_steps import borrowed
from reportgen.methods.conchoidal.point import ARCS_MEET
from reportgen.methods.conchoidal.sources import LOAD_SHARING
from reportgen.methods.rating.iso6336 import contact_stress
from reportgen.methods.sources import DEFINITION, STATICS, TKACH

TITLE = "Nominal contact stress"

Z_E = borrowed(contact_stress.Z_E)


@formula("Minimum load factor in single contact", "mm", source=DEFINITION)
def Theta_single(Theta_Y):
    return Theta_Y


@swept(
    "least",
    "Minimum load factor on the whole path",
    "mm",
    along="h_Y",
    through=("h_A", ARCS_MEET, "h_E"),
    source=DEFINITION,
)
def Theta_min(Theta_Y):
    return Theta_Y


@formula("Load factor of the greatest stress", "mm", source=LOAD_SHARING)
def Theta_H(Theta_single, Theta_min):
    """Outside B to D, two pairs of teeth carry half the torque each."""
    return min(Theta_single, 2 * Theta_min)


@formula("Share of the torque at Y", source=LOAD_SHARING)
def X_Y(h_B, h_Y, h_D):
    return 1 if h_B <= h_Y <= h_D else 0.5


@formula("Normal load per face width at Y", "N/mm", source=STATICS)
def q_Y(X_Y, F_t, b, alpha_Y):
    return X_Y * F_t / (b * cos(alpha_Y))


@formula("Contact stress at Y", "MPa", source=TKACH.at("(11)"))
def sigma_H_Y(Z_E, q_Y, chi_Y):
    """`Z_E` stands for the source's 0.418 times the square root of the modulus, which holds for a Poisson's ratio of
    0.3."""
    return Z_E * sqrt(q_Y * chi_Y)


@formula("Maximum nominal contact stress", "MPa", source=LOAD_SHARING)
def sigma_Hmax(Z_E, F_t, b, Theta_H):
    return Z_E * sqrt(F_t / (b * Theta_H))


@formula("Pinion torque at the endurance limit", "N*m", source=TKACH.at("(13)"))
def T_Hmax(sigma_Hlim_1, sigma_Hlim_2, Z_E, b, d_1, Theta_H):
    """For an even load at the endurance limit: with no dynamic, face load, life or safety factor."""
    return (min(sigma_Hlim_1, sigma_Hlim_2) / Z_E) ** 2 * b * d_1 / 2 * Theta_H


OF_ANY_PAIR = (Theta_single, Theta_min, Theta_H, X_Y, q_Y, sigma_H_Y, sigma_Hmax, T_Hmax)


@formula("Pinion torque in service", "N*m", source=DEFINITION, needs="T_Hmax")
def T_1A(K_A, T_1):
    return K_A * T_1


@check("Torque at the contact stress limit", "contact_stress", "error", unless_known="sigma_H_1")
def torque(T_1A, T_Hmax):
    """The torque in service, {T_1A}, exceeds the {T_Hmax} at which the contact stress reaches the endurance limit."""
    return T_1A <= T_Hmax
