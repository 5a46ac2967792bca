"""The temperature of the teeth, and the oil that enters the contact at that temperature."""

from dataclasses import replace

from reportgen.engine.declarations import formula, rule
from reportgen.engine.notation import Q, floor, mag
from reportgen.methods.load_sharing import contact
from reportgen.methods.loads import forces
from reportgen.methods.micropitting.hot_oil import oil_at, viscosity_at
from reportgen.methods.micropitting.sources import FULL_RELIEF, ISO_15144
from reportgen.methods.scuffing import integral
from reportgen.methods.scuffing.given_bulk import as_given

TITLE = "Bulk temperature"


@rule("Micropitting", "outside_validity", "warning")
def fast_enough_for_film(v):
    """The method for micropitting is meant for speeds above 2 m/s, and this pair runs at {v}."""
    return v > Q(2, "m/s")


@rule("Micropitting", "outside_validity", "warning")
def angles_in_scope_of_film(beta, alpha_wn):
    """The method for micropitting covers helix angles and working pressure angles up to 25°. This pair has {beta}
    and {alpha_wn}."""
    return max(beta, alpha_wn) <= Q(25.0001, "deg")


# A pair that is rated for scuffing has these steps already.
AS_FOR_SCUFFING = [replace(way, source=ISO_15144) for way in (integral.K_Bgamma, integral.X_R, integral.X_S)]
E_r__film = replace(contact.E_r)


@formula("Line load for micropitting", "N/mm", source=ISO_15144)
def w_GF(K_A, K_gamma, K_v, K_Hbeta, K_Halpha, w_bt):
    return K_A * K_gamma * K_v * K_Hbeta * K_Halpha * w_bt


mu_GF = replace(
    integral.mu_mC.with_term("mag(w_Bt, 'N/mm')", "K_Bgamma * mag(w_GF, 'N/mm')"),
    id="mu_GF",
    title="Mean coefficient of friction for micropitting",
    source=ISO_15144,
    valid="",
)


@formula("Share of the tip relief that counts for micropitting, 1 or 0", source=FULL_RELIEF)
def q_CaGF(q_CaB):
    return floor(q_CaB)


@formula("Tip relief factor for micropitting", source=ISO_15144, when="q_CaGF == 1")
def X_CaGF__relieved(eps_1, eps_2):
    return 1 + 0.24 * max(eps_1, eps_2) + 0.71 * max(eps_1, eps_2) ** 2


@formula("Tip relief factor for micropitting", source=ISO_15144, when="q_CaGF == 0")
def X_CaGF():
    return 1


# A stated power would not follow the torque, where the pair is rated again under other loads.
P_GF = replace(forces.P.again("Power in the mesh", P="P_GF"), source=ISO_15144)


theta_MGF__given = as_given("theta_MGF")


@formula("Bulk temperature for micropitting", "degC", source=ISO_15144)
def theta_MGF(theta_oil, P_GF, mu_GF, H_V, a, b, X_S, X_CaGF):
    return theta_oil + Q(
        7400 * (mag(P_GF, "kW") * mu_GF * H_V / (mag(a, "mm") * mag(b, "mm"))) ** 0.72 * (X_S / (1.2 * X_CaGF)), "K"
    )


@formula("Reference temperature of the pressure-viscosity coefficient", "degC", source=ISO_15144)
def theta_38():
    return Q(38, "degC")


AT_38 = viscosity_at("theta_38", "38", "at 38 °C")


@formula("Pressure-viscosity coefficient at 38 °C", "1/MPa", source=ISO_15144)
def alpha_38(eta_38):
    """For mineral oil."""
    return Q(0.02657 * (mag(eta_38, "mPa*s") / 1000) ** 0.1348, "1/MPa")


IN_BULK = oil_at("theta_MGF", "MGF", "at the bulk temperature")


@formula("Thermal contact coefficient of steel", source=ISO_15144)
def B_M():
    """In N/(mm·√s·K), as the source takes it: the square root of the product of density, specific heat and
    conductivity."""
    return 12.427
