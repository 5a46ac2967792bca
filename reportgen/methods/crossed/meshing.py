"""What the tooth contact analysis finds. Turns are the pinion's, counted from the contact at C."""

from dataclasses import replace

from reportgen.engine.declarations import Formula, check, chosen, formula, rule
from reportgen.engine.notation import Q
from reportgen.methods.conchoidal import path
from reportgen.methods.crossed.sources import CONTACT_ANALYSIS
from reportgen.methods.sources import DEFINITION

TITLE = "Tooth contact analysis"


def analysed(step: str, title: str, unit: str = "", note: str = "") -> Formula:
    @chosen(title, unit, source=CONTACT_ANALYSIS)
    def result(m_n, alpha_n, d_1, d_2, beta_1, beta_2, kappa_1, kappa_2, x_1, x_2, d_a_1, d_a_2, Sigma, a_tight):
        return m_n, alpha_n, d_1, d_2, beta_1, beta_2, kappa_1, kappa_2, x_1, x_2, d_a_1, d_a_2, Sigma, a_tight

    return replace(result, id=step, note=note)


s_an_i = analysed("s_an_i", "Normal tooth thickness at the tip", "mm")
thin_tips = [path.s_anmin_i__hardened, path.s_anmin_i, *path.tip_checks]
d_U_i = analysed("d_U_i", "Diameter at the end of the undercut", "mm")
phi_A = analysed(
    "phi_A", "Rotation from the start of contact, A", "deg", "A lies on the wheel's tip, unless a note says otherwise."
)
phi_E = analysed(
    "phi_E", "Rotation to the end of contact, E", "deg", "E lies on the pinion's tip, unless a note says otherwise."
)


@formula("Total contact ratio", source=DEFINITION)
def eps_gamma(phi_A, phi_E, z_1):
    """Where the two arcs differ, only one pair of unloaded teeth touches at a time, whatever this ratio."""
    return (phi_A + phi_E) * z_1 / Q(360, "deg")


@check("Total contact ratio", "low_contact_ratio", "error")
def contact_ratio(eps_gamma):
    """The contact ratio is {eps_gamma}: one pair of teeth leaves contact before the next one enters. Lengthen the
    teeth, or bring the two arcs closer."""
    return eps_gamma >= 1


h_Nf_star_i = analysed("h_Nf_star_i", "Depth on the rack of the lowest contact, in modules")
on_arc_i = path.on_arc_i.renamed(lambda step: step.replace("h_lP_star", "h_lP_star_i"))
b_N_i = analysed(
    "b_N_i",
    "Face width used by the path of contact",
    "mm",
    "For a gear centred on the common perpendicular of the axes. The contact ellipse needs room beyond it.",
)


@check("Contact within the face", "contact_off_face", "warning")
def on_face_i(b_i, b_N_i):
    """The contact runs off the {gear}'s face: its path needs {b_N_i}, and the face is {b_i} wide. Its edges can then
    carry load."""
    return b_i >= b_N_i


phi_b = analysed("phi_b", "Rotation with the contact on both faces", "deg", "Contact in an undercut does not count.")


@formula("Contact ratio within the faces", source=DEFINITION)
def eps_b(phi_b, z_1):
    return phi_b * z_1 / Q(360, "deg")


@check("Contact ratio within the faces", "low_contact_ratio", "error")
def contact_ratio_on_faces(eps_b):
    """Within the face widths, and above any undercut, the contact ratio is only {eps_b}. Widen the gears, or
    avoid the undercut."""
    return eps_b >= 1


phi_root = analysed("phi_root", "Rotation from the handover at the pinion's root", "deg")
phi_tip = analysed("phi_tip", "Rotation to the handover at the pinion's tip", "deg")
Delta_phi_max = analysed(
    "Delta_phi_max", "Maximum transmission error", "arcsec", "The lag of the wheel, without load, at the handover."
)


@rule("Handover", "edge_contact", "warning")
def hands_over_on_flank(phi_root, phi_A, phi_tip, phi_E):
    """An edge of a flank comes into contact before the next pair of teeth takes over, so the transmission error
    is larger than stated. Bring the two arcs closer."""
    return phi_root <= phi_A and phi_tip <= phi_E


b_T_i = analysed("b_T_i", "Face width used by the contact between the handovers", "mm")


@rule("Handover", "edge_contact", "warning")
def hands_over_on_face_i(b_i, b_T_i):
    """The contact reaches the edge of the {gear}'s face before the next pair of teeth takes over, so the transmission
    error is larger than stated. Widen that face beyond {b_T_i}, or bring the two arcs closer."""
    return b_i >= b_T_i


@rule("Handover", "handover_on_face", "info", when="b_1 >= b_T_1 and b_2 >= b_T_2")
def whole_path_on_faces(b_1, b_N_1, b_2, b_N_2):
    """Between the handovers the contact stays on both faces, of which it uses {b_T_1} and {b_T_2}. The rest of the path
    touches only as far as the load bends the teeth."""
    return b_1 >= b_N_1 and b_2 >= b_N_2
