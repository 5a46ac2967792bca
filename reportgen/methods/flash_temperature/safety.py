"""The greatest contact temperature, and the safety against scuffing that it leaves."""

from reportgen.engine.declarations import check, formula, rule, swept
from reportgen.engine.notation import Q, mag
from reportgen.methods.limits import requirements
from reportgen.methods.load_sharing.sources import ISO_13989_1
from reportgen.methods.scuffing.given_bulk import as_given

TITLE = "Contact temperature and safety"
_SAFETY = "Safety factor for scuffing, flash temperature"


@formula("Maximum flash temperature", "K", source=ISO_13989_1)
def theta_flmax(theta_fl):
    return theta_fl


@swept(
    "integral",
    "Mean flash temperature over the path",
    "K",
    along="g_fl",
    through=("g_A", "g_AB / 2", "g_AB", "g_AC", "p_bt", "g_alpha - g_AB / 2", "g_alpha"),
    source=ISO_13989_1,
)
def theta_flm(theta_fl, g_alpha):
    return theta_fl / g_alpha


theta_MB__given = as_given("theta_MB")


@formula("Bulk temperature", "degC", source=ISO_13989_1)
def theta_MB(theta_oil, X_S, theta_flm):
    return theta_oil + 0.47 * X_S * theta_flm


@formula("Maximum contact temperature", "degC", source=ISO_13989_1)
def theta_Bmax(theta_MB, theta_flmax):
    return theta_MB + theta_flmax


@formula("Contact temperature at which the test gears scuff", "degC", source=ISO_13989_1)
def theta_S(eta_oil, n_FZG):
    return Q(80 + 2.25 * mag(eta_oil, "mPa*s") ** -0.05 * n_FZG**2, "degC")


@formula(_SAFETY, source=ISO_13989_1)
def S_fl(theta_S, theta_oil, theta_Bmax):
    """It is a ratio of temperature rises above the oil temperature, and not of loads."""
    return (theta_S - theta_oil) / (theta_Bmax - theta_oil)


@check(_SAFETY, "safety_below_minimum", "error")
def flash_temperature(S_fl, S_flmin):
    """The safety factor for scuffing by the flash temperature is {S_fl}, below the required {S_flmin}."""
    return S_fl >= S_flmin


flash_required = requirements.pitting_required.renamed(lambda step: "S_flmin" if step == "S_Hmin" else step)


@rule(
    "Scuffing", "outside_validity", "warning", when="S_fl >= S_flmin and max(n_mesh_1, n_mesh_2) > 1", about="theta_MB"
)
def bears_heat_of_all_meshes(n_mesh_1, n_mesh_2, theta_MB, theta_oil, theta_flmax, S_flmin, theta_S):
    """The bulk temperature of {theta_MB} is that of one mesh. If the heat of all meshes of a gear adds up, the safety
    factor by the flash temperature falls below the required {S_flmin}. Give `theta_MB` from a test or a heat
    balance."""
    return S_flmin * (max(n_mesh_1, n_mesh_2) * (theta_MB - theta_oil) + theta_flmax) <= theta_S - theta_oil
