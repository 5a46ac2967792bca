"""A mesh that works on paper, but leaves nothing for tolerances, chamfers and heat."""

from reportgen.engine.declarations import rule

TITLE = "Limits of the mesh"


@rule("Tip clearance", "tight_mesh", "warning", when="c_i > 0")
def clearance_ample_i(c_i, m_n):
    """The {gear}'s tip clears the {mate}'s root by only {c_i}, less than a tenth of a module. Shorten its
    addendum."""
    return c_i >= 0.0999999 * m_n


@rule("Contact ratio", "marginal_contact_ratio", "warning", when="eps_gamma >= 1")
def contact_ratio_ample(eps_gamma):
    """The total contact ratio of {eps_gamma} is under 1.1, so tolerances or a tip chamfer can bring it below 1.
    Lengthen the teeth or lower the working pressure angle."""
    return eps_gamma >= 1.1


@rule("Contact ratio", "marginal_contact_ratio", "warning", when="eps_gamma >= 1.1 and beta > 0", unless_known="w_A")
def transverse_contact_whole(eps_alpha):
    """The transverse contact ratio of {eps_alpha} is under 1, so the mesh depends on its overlap, and ISO 6336 cannot
    rate it. Lengthen the teeth."""
    return eps_alpha >= 1


@rule("Rim", "outside_validity", "warning", when="d_i_i > 0", unless_known="Y_B_i")
def rim_holds_teeth_i(d_f_i, d_i_i, h_i):
    """An inner diameter of {d_i_i} leaves the {gear} a rim no thicker than half its tooth depth of {h_i}."""
    return (d_f_i - d_i_i) / 2 > 0.5 * h_i


@rule("Tip relief", "unlikely_value", "warning")
def relief_moderate_i(C_a_i, m_n):
    """The {gear}'s tip relief of {C_a_i} is over a twentieth of a module. So much relief shortens the path of contact,
    which is calculated without it."""
    return C_a_i <= 0.05 * m_n


@rule("Rim", "unlikely_value", "warning")
def web_has_room_i(s_R_web_i, d_f_i):
    """The {gear}'s rim_thickness of {s_R_web_i} reaches beyond its axis: the root diameter is only {d_f_i}. Check
    its unit and its decimal mark."""
    return s_R_web_i <= d_f_i / 2


@rule("Rim", "unlikely_value", "warning")
def webs_have_room(s_R_web, d_f_2):
    """The rim_thickness of {s_R_web} reaches beyond the axis of even the larger gear, whose root diameter is {d_f_2}.
    Check its unit and its decimal mark."""
    return s_R_web <= d_f_2 / 2
