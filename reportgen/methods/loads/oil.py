"""Viscosity and density of a mineral oil at its working temperature."""

from reportgen.engine.declarations import formula, required, solved
from reportgen.engine.notation import Q, log10, mag
from reportgen.methods.loads.sources import VISCOSITY_INDEX
from reportgen.methods.sources import ASTM_D341, ISO_6336_22

TITLE = "Oil at working temperature"


@formula(
    "Viscosity at 40 °C", "cSt", source=VISCOSITY_INDEX, assumed=True, valid="Q(4.2, 'cSt') <= nu_100 <= Q(65, 'cSt')"
)
def nu_40__from_hot(nu_100):
    """For a mineral oil with a viscosity index of 95."""
    return Q((mag(nu_100, "cSt") / 0.58) ** (1 / 0.644), "cSt")


@solved("Viscosity at 40 °C", "cSt", between=("Q(4, 'cSt')", "Q(1000000, 'cSt')"), source=VISCOSITY_INDEX, assumed=True)
def nu_40(nu_theta, nu_oil):
    """It is the viscosity of the mineral oil that has the stated viscosity at the working temperature."""
    return nu_theta == nu_oil


@formula(
    "Viscosity at 100 °C", "cSt", source=VISCOSITY_INDEX, assumed=True, valid="Q(22, 'cSt') <= nu_40 <= Q(1500, 'cSt')"
)
def nu_100(nu_40):
    """For a mineral oil with a viscosity index of 95."""
    return Q(0.58 * mag(nu_40, "cSt") ** 0.644, "cSt")


@required(about="nu_100", fix="check both viscosities")
def thins_when_hot(nu_100, nu_40):
    """The oil must be thinner at 100 °C, {nu_100}, than at 40 °C, {nu_40}"""
    return nu_100 < nu_40


@formula("Slope of the viscosity-temperature line", source=ASTM_D341)
def m_nu(nu_40, nu_100):
    return log10(log10(mag(nu_40, "cSt") + 0.7) / log10(mag(nu_100, "cSt") + 0.7)) / log10(373.15 / 313.15)


@formula(
    "Viscosity on that line, beside the stated one",
    "cSt",
    source=ASTM_D341,
    needs="nu_oil",
    valid="theta_oil <= Q(140, 'degC')",
)
def nu_theta(nu_40, theta_oil, m_nu):
    return Q((mag(nu_40, "cSt") + 0.7) ** (313.15 / (mag(theta_oil, "degC") + 273.15)) ** m_nu - 0.7, "cSt")


nu_oil = nu_theta.again("Viscosity at working temperature", nu_theta="nu_oil")


@formula("Oil density at 15 °C", "kg/m**3", source=ISO_6336_22, assumed=True)
def rho_15(nu_40):
    return Q(43.37 * log10(mag(nu_40, "cSt")) + 805.5, "kg/m**3")


@formula("Oil density at working temperature", "kg/m**3", source=ISO_6336_22)
def rho_oil(rho_15, theta_oil):
    return rho_15 - Q(0.7 * (mag(theta_oil, "degC") - 15), "kg/m**3")


@formula("Dynamic viscosity at working temperature", "mPa*s", source=ISO_6336_22)
def eta_oil(nu_oil, rho_oil):
    return nu_oil * rho_oil
