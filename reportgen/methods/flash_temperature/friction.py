"""What the flash temperature has in common all along the path."""

from dataclasses import replace

from reportgen.engine.declarations import formula
from reportgen.engine.notation import Q, mag, sin
from reportgen.methods.flash_temperature.sources import RUN_IN_ROUGHNESS
from reportgen.methods.load_sharing import contact
from reportgen.methods.load_sharing.sources import ISO_13989_1
from reportgen.methods.scuffing import integral

TITLE = "Load and friction"

w_B = replace(
    integral.w_Bt.with_term("K_Bgamma * ", "").again("Line load for the flash temperature", w_Bt="w_B"),
    source=ISO_13989_1,
)


@formula("Roughness of the flanks in service", "um", source=RUN_IN_ROUGHNESS, when="run_in == 'yes'")
def Ra_B__run_in(Ra_m):
    return 0.6 * Ra_m


@formula("Roughness of the flanks in service", "um", source=ISO_13989_1, when="run_in == 'no'")
def Ra_B__new(Ra_m):
    return Ra_m


@formula("Sum of the rolling speeds for the friction", "m/s", source=ISO_13989_1)
def v_SigmaB(v_SigmaC, alpha_wt):
    """Above 50 m/s at the pitch circle, the friction is calculated for 50 m/s."""
    return min(v_SigmaC, Q(100, "m/s") * sin(alpha_wt))


@formula("Mean coefficient of friction for the flash temperature", source=ISO_13989_1)
def mu_B(w_B, v_SigmaB, rho_red, eta_oil, Ra_B):
    """For mineral oil."""
    return (
        0.06
        * (mag(w_B, "N/mm") / (mag(v_SigmaB, "m/s") * mag(rho_red, "mm"))) ** 0.2
        * mag(eta_oil, "mPa*s") ** -0.05
        * mag(Ra_B, "um") ** 0.25
    )


E_r = replace(contact.E_r)


@formula("Thermo-elastic factor", source=ISO_13989_1)
def X_MB(E_r):
    """For steel, in the units of the flash temperature below."""
    return mag(E_r, "MPa") ** 0.25 / 0.435
