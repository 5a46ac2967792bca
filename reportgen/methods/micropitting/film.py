"""The film of oil at one point of the path. The report works the one of seven points that has the thinnest."""

from reportgen.engine.declarations import formula, swept
from reportgen.engine.notation import Q, cos, mag, pi, sqrt
from reportgen.methods.load_sharing import contact
from reportgen.methods.load_sharing.share import share_at
from reportgen.methods.micropitting.hot_oil import oil_at
from reportgen.methods.micropitting.sources import FULL_RELIEF, ISO_15144

TITLE = "The thinnest film"
_HERE = {"g_Y": "g_GF", "rho_Y_1": "rho_GF_1", "rho_Y_2": "rho_GF_2"}


@formula("Distance from each end of the path to the first point with load", "mm", source=FULL_RELIEF)
def g_0(q_CaGF, g_AB):
    return q_CaGF * g_AB / 2


@swept(
    "point",
    "Distance from A to the point with the thinnest film",
    "mm",
    along="g_GF",
    through=("g_0", "g_AB / 2", "g_AB", "g_AC", "p_bt", "g_alpha - g_AB / 2", "g_alpha - g_0"),
    source=ISO_15144,
)
def g_GF(h_GF):
    """The points A, B, C, D and E are tried, and the midpoints of AB and DE."""
    return h_GF


SHARE = share_at("GF", q_CaB="q_CaGF")

rho_GF_1, rho_GF_2 = (way.again(way.title, **_HERE) for way in (contact.rho_Y_1, contact.rho_Y_2))


@formula("Relative radius of curvature at that point, normal section", "mm", source=ISO_15144)
def rho_nGF(rho_GF_1, rho_GF_2, beta_b):
    return rho_GF_1 * rho_GF_2 / ((rho_GF_1 + rho_GF_2) * cos(beta_b))


@formula("Rolling speed of the flank at that point", "m/s", source=ISO_15144)
def v_GF_i(n_i, rho_GF_i):
    return 2 * pi * n_i * rho_GF_i


@formula("Contact stress at that point", "MPa", source=ISO_15144)
def p_GF(Z_E, w_GF, X_Gamma_GF, rho_nGF):
    return Z_E * sqrt(w_GF * X_Gamma_GF / rho_nGF)


@formula("Contact temperature at that point", "degC", source=ISO_15144)
def theta_BGF(theta_MGF, mu_GF, p_GF, v_GF_1, v_GF_2, B_M, rho_nGF, E_r):
    return theta_MGF + Q(
        886.2
        * mu_GF
        * mag(p_GF, "MPa")
        * (abs(sqrt(mag(v_GF_1, "m/s")) - sqrt(mag(v_GF_2, "m/s"))) / B_M)
        * sqrt(0.008 * mag(rho_nGF, "mm") * p_GF / E_r),
        "K",
    )


IN_CONTACT = oil_at("theta_BGF", "BGF", "at the contact temperature")


@formula("Material parameter", source=ISO_15144)
def G_GF(alpha_MGF, E_r):
    return alpha_MGF * E_r


@formula("Speed parameter", source=ISO_15144)
def U_GF(eta_MGF, v_GF_1, v_GF_2, E_r, rho_nGF):
    return eta_MGF * (v_GF_1 + v_GF_2) / (2 * E_r * rho_nGF)


@formula("Load parameter", source=ISO_15144)
def W_GF(p_GF, E_r):
    return 2 * pi * (p_GF / E_r) ** 2


@formula("Sliding parameter", source=ISO_15144)
def S_GF(alpha_BGF, eta_BGF, alpha_MGF, eta_MGF):
    return alpha_BGF * eta_BGF / (alpha_MGF * eta_MGF)


@formula("Film thickness at that point", "um", source=ISO_15144)
def h_GF(rho_nGF, G_GF, U_GF, W_GF, S_GF):
    return 1.6 * rho_nGF * G_GF**0.6 * U_GF**0.7 * W_GF**-0.13 * S_GF**0.22


@formula("Minimum specific film thickness", source=ISO_15144)
def lambda_GFmin(h_GF, Ra_m):
    return h_GF / Ra_m
