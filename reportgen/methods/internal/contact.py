"""The path of contact of an internal pair. At each point, the ring's radius of curvature is the greater by g_T."""

from dataclasses import replace

from reportgen.engine.declarations import check, formula, rule
from reportgen.engine.notation import sqrt
from reportgen.methods.geometry import contact
from reportgen.methods.internal.sources import RING_TIP
from reportgen.methods.sources import ISO_21771

_LOWEST, _HIGHEST = "Radius of curvature at the lowest contact", "Radius of curvature at the highest contact"


@formula(_LOWEST, "mm", source=ISO_21771, when="x_E_1 < x_Emin_1")
def rho_Nf_1__undercut(g_T, rho_a_2, rho_FfE_1):
    """No contact takes place in the undercut."""
    return max(rho_a_2 - g_T, rho_FfE_1)


@formula(_LOWEST, "mm", source=ISO_21771, when="x_E_1 >= x_Emin_1")
def rho_Nf_1(g_T, rho_a_2):
    return max(rho_a_2 - g_T, 0)


@formula(_LOWEST, "mm", source=ISO_21771)
def rho_Nf_2(g_T, rho_a_1):
    return rho_a_1 + g_T


@formula(_HIGHEST, "mm", source=ISO_21771)
def rho_Na_1(g_T, rho_Nf_2):
    return rho_Nf_2 - g_T


@formula(_HIGHEST, "mm", source=ISO_21771)
def rho_Na_2(g_T, rho_Nf_1):
    return rho_Nf_1 + g_T


@rule(contact.ends_on_flank_i.title, "given_misfits", "warning")
def ends_on_flank_2(d_Na_2, d_a_2):
    """A given value takes the ring's contact to a diameter of {d_Na_2}, beyond the end of its flank at {d_a_2}."""
    return 1.0001 * d_Na_2 >= d_a_2


@check("Root interference", "interference", "error", when="x_E_1 < x_Emin_1")
def above_base_circle_1(rho_a_2, g_T):
    """The ring's tip reaches past the start of the pinion's involute on the base circle, and digs deeper into its
    root than the undercut. Make the ring's tip diameter larger, or raise the pinion's shift."""
    return rho_a_2 >= g_T


@formula(
    "Minimum tip diameter of the ring that clears the pinion's fillet", "mm", source=RING_TIP, when="x_E_1 >= x_Emin_1"
)
def d_aclear(d_b_2, g_T, d_FfE_1, d_b_1):
    return sqrt(d_b_2**2 + (2 * g_T + sqrt(d_FfE_1**2 - d_b_1**2)) ** 2)


on_involute_1 = replace(
    contact.on_involute_i.for_pinion(),
    note="The ring's tip runs into the pinion's root fillet: contact reaches down to a diameter of {d_Nf_1}, and the "
    "involute ends at {d_FfE_1}. State a tip diameter above {d_aclear} for the ring, or raise the pinion's shift.",
)


@check("Root interference", "interference", "error", utilisation="(d_Nf_2 - d_a_2) / (d_FfE_2 - d_a_2)")
def on_involute_2(d_Nf_2, d_FfE_2):
    """The pinion's tip runs into the ring's root fillet: contact reaches out to a diameter of {d_Nf_2}, and the
    involute ends at {d_FfE_2}. Reduce the pinion's tip diameter or the ring's root radius."""
    return d_Nf_2 <= d_FfE_2


@formula("Length of the path of contact", "mm", source=ISO_21771)
def g_alpha(rho_Na_1, rho_Na_2, g_T):
    return rho_Na_1 - rho_Na_2 + g_T


@formula("Addendum contact ratio", source=ISO_21771)
def eps_2(rho_Na_2, rho_C_2, p_bt):
    return (rho_C_2 - rho_Na_2) / p_bt


H_V = contact.H_V.with_term("u + 1", "u - 1")
