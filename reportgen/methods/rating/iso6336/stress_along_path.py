"""The rated contact stress carried from the pitch point to any point Y of the path. It enters no check."""

from reportgen.engine.declarations import formula
from reportgen.engine.notation import ceil, floor, sqrt
from reportgen.methods.rating.iso6336.sources import STRESS_ALONG_PATH

TITLE = "Contact stress along the path"


@formula("Pinion's radius of curvature at the point Y", "mm", source=STRESS_ALONG_PATH)
def rho_Y(rho_Nf_1, g_alpha):
    """It is calculated here for a tenth of the way along the path; the figure repeats these steps at every point."""
    return rho_Nf_1 + 0.1 * g_alpha


@formula("Pairs of teeth in contact in one transverse section", source=STRESS_ALONG_PATH)
def n_Y(rho_Y, rho_Nf_1, p_bt, rho_Na_1):
    return floor((rho_Y - rho_Nf_1) / p_bt) + ceil((rho_Na_1 - rho_Y) / p_bt)


@formula("Line load at Y, relative to its maximum", source=STRESS_ALONG_PATH)
def X_Y(eps_beta, eps_alpha, n_Y):
    """Without overlap the pairs share the load equally; with full overlap it is spread along the lines of contact."""
    return 1 if eps_beta >= 1 else eps_beta + (1 - eps_beta) * (max(floor(eps_alpha), 1) / n_Y)


@formula("Contact stress at Y", "MPa", source=STRESS_ALONG_PATH)
def sigma_HY(sigma_Hw, X_Y, rho_red, g_T, rho_Y):
    return sigma_Hw * sqrt(X_Y * rho_red * g_T / (rho_Y * (g_T - rho_Y)))
