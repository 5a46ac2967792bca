"""The undercut of a protuberance should end below the active flank. The fillet below it must clear the mate's tip."""

from reportgen.engine.declarations import check, formula
from reportgen.engine.notation import sqrt
from reportgen.methods.geometry import form
from reportgen.methods.hobbing.sources import PROTUBERANCE

_REACH = "Diameter that the mate's tip reaches down to"


@formula(_REACH, "mm", source=PROTUBERANCE, when="s_pr_1 > 0 and internal_2 == 'yes'")
def d_Nfa_1__ring(d_b_1, g_T, rho_a_2):
    return sqrt(d_b_1**2 + (2 * max(rho_a_2 - g_T, 0)) ** 2)


@formula(_REACH, "mm", source=PROTUBERANCE, when="s_pr_i > 0")
def d_Nfa_i(d_b_i, g_T, rho_a_j):
    return sqrt(d_b_i**2 + (2 * max(g_T - rho_a_j, 0)) ** 2)


d_Ff0_i = form.d_FfE_i.again(
    "Root form diameter that the hob would cut without a protuberance",
    when="s_pr_i > 0 and x_E_i >= x_Emin_i",
    d_FfE_i="d_Ff0_i",
)


@check("Root interference", "interference", "error", utilisation="(d_a_i - d_Nfa_i) / (d_a_i - d_Ff0_i)")
def above_fillet_i(d_Nfa_i, d_Ff0_i):
    """The {mate}'s tip runs into the {gear}'s root fillet: it reaches down to a diameter of {d_Nfa_i}, and below
    {d_Ff0_i} the fillet rises out of the undercut. Reduce the {mate}'s tip diameter, or use a deeper hob."""
    return d_Nfa_i >= d_Ff0_i


@check("Flank above the undercut", "undercut", "warning", utilisation="(d_a_i - d_Nfa_i) / (d_a_i - d_FfE_i)")
def above_undercut_i(d_Nfa_i, d_FfE_i):
    """The {mate}'s tip reaches into the undercut of the {gear}'s protuberance, which ends at a diameter of {d_FfE_i}.
    The path of contact is rated as that much shorter. Use less protuberance, or a deeper hob."""
    return d_Nfa_i >= d_FfE_i
