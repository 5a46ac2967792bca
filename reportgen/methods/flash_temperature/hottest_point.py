"""The flash temperature at one point of the path. The report works the hottest."""

from reportgen.engine.declarations import formula, swept
from reportgen.engine.notation import Q, mag, sqrt
from reportgen.methods.load_sharing import contact
from reportgen.methods.load_sharing.share import share_at
from reportgen.methods.load_sharing.sources import ISO_13989_1

TITLE = "The hottest point"
_HERE = {"g_Y": "g_fl", "rho_Y_1": "rho_fl_1", "rho_Y_2": "rho_fl_2"}


@swept(
    "place",
    "Distance of the hottest point from A",
    "mm",
    along="g_fl",
    through=("g_A", "g_AB", "p_bt", "g_alpha"),
    source=ISO_13989_1,
)
def g_fl(theta_fl):
    """Here the flash temperature `theta_fl` is greatest."""
    return -theta_fl


SHARE = share_at("fl", X_Gamma_Y="X_Gamma")

rho_fl_1, rho_fl_2 = (way.again(way.title, **_HERE) for way in (contact.rho_Y_1, contact.rho_Y_2))
rho_redfl = contact.rho_redY.again(contact.rho_redY.title, rho_redY="rho_redfl", **_HERE)


@formula("Approach factor at the hottest point", source=ISO_13989_1, when="driving == 'wheel'")
def X_J__wheel_drives(C_effB, C_aS, g_fl, g_AC, g_alpha):
    """The wheel drives, so the teeth approach from E to C."""
    return 1 + max(mag(C_effB, "um") - mag(C_aS, "um"), 0) / 50 * max((g_fl - g_AC) / g_alpha, 0) ** 3


@formula("Approach factor at the hottest point", source=ISO_13989_1, when="driving == 'pinion'")
def X_J(C_effB, C_aS, g_fl, g_AC, g_alpha):
    """The pinion drives, so the teeth approach from A to C."""
    return 1 + max(mag(C_effB, "um") - mag(C_aS, "um"), 0) / 50 * max((g_AC - g_fl) / g_alpha, 0) ** 3


@formula("Flash temperature at the hottest point", "K", source=ISO_13989_1)
def theta_fl(mu_B, X_MB, X_J, X_Gamma, w_B, n_1, rho_fl_1, rho_fl_2, u, rho_redfl):
    return Q(
        2.52
        * mu_B
        * (X_MB / 50)
        * X_J
        * (X_Gamma * mag(w_B, "N/mm")) ** 0.75
        * sqrt(mag(n_1, "1/min") / 60)
        * (abs(sqrt(mag(rho_fl_1, "mm")) - sqrt(mag(rho_fl_2, "mm") / u)) / mag(rho_redfl, "mm") ** 0.25),
        "K",
    )
