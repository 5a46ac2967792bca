"""Wear is the chord of the unworn involute less the measured one. The index x marks the point of greatest wear."""

from reportgen.engine.declarations import check, chosen, formula, required, rule, solved
from reportgen.engine.notation import Q, acos, cos, inv, sin, sqrt, tan
from reportgen.methods.geometry import teeth
from reportgen.methods.inspection.sources import TOOTH_CHORD, UNWORN_TOOTH, WEAR_RATE
from reportgen.methods.sources import DEFINITION, MILL_PAPER

TITLE = "Measured wear"


@chosen("Height of the greatest wear", "mm", source=MILL_PAPER)
def h_w_max_i(n_readings):
    """Along the tooth's centre line, from the nominal root circle."""
    return n_readings


@chosen("Thickness measured at the greatest wear", "mm", source=MILL_PAPER)
def s_meas_i(h_w_max_i):
    return h_w_max_i


# The unworn tooth, from the drawing's control chord.


@required(about="h_dr_i", fix="measure the depth down from the tip")
def chord_on_tooth_i(h_dr_i, h_i):
    """The {gear}'s control chord lies {h_dr_i} below the tip, and its tooth is only {h_i} deep"""
    return h_dr_i < h_i


@formula("Mean control chord of the drawing", "mm", source=DEFINITION, needs="h_w_max_i")
def s_dr_i(s_drmin_i, s_drmax_i):
    return (s_drmin_i + s_drmax_i) / 2


@formula("Distance of the control chord from the axis", "mm", source=DEFINITION, needs="s_dr_i")
def y_dr_i(d_a_i, h_dr_i):
    return d_a_i / 2 - h_dr_i


@solved("Diameter at the ends of the control chord", "mm", between=("2 * y_dr_i", "4 * y_dr_i"), source=TOOTH_CHORD)
def d_dr_i(s_drc_i, s_dr_i):
    return s_drc_i == s_dr_i


beta_dr_i = teeth.beta_a_i.again("Helix angle on that diameter", beta_a_i="beta_dr_i", d_a_i="d_dr_i")


@formula("Angle from the centre line to an end of the control chord", "rad", source=TOOTH_CHORD)
def phi_dr_i(y_dr_i, d_dr_i):
    return acos(2 * y_dr_i / d_dr_i)


@formula("Normal chord on that diameter", "mm", source=TOOTH_CHORD)
def s_drc_i(d_dr_i, phi_dr_i, beta_dr_i):
    return d_dr_i * sqrt(sin(phi_dr_i) ** 2 + (phi_dr_i * tan(beta_dr_i)) ** 2)


_UNWORN = "Half angle of the unworn tooth on the base circle"


@formula(_UNWORN, "rad", source=TOOTH_CHORD, valid="d_dr_i >= d_b_i")
def psi_bm_i__drawing(phi_dr_i, beta_dr_i, d_b_i, d_dr_i):
    return phi_dr_i / cos(beta_dr_i) ** 2 + inv(acos(min(d_b_i / d_dr_i, 1)))


@rule("Drawing", "drawing_differs", "warning", when="s_dr_i > 0")
def drawing_fits_i(psi_bm_i, psi_b_i, z_i):
    """The {gear}'s control chord of {s_dr_i} is over a tenth of a module from that of a tooth with a shift of {x_i}.
    Check the chord, its depth and the shift."""
    return abs(psi_bm_i - psi_b_i) * z_i <= 0.1


@rule("Drawing and allowances", "drawing_not_allowances", "info", when="s_dr_i > 0")
def drawing_within_allowances_i(psi_bm_i, psi_b_i, z_i, m_n, E_sns_i, E_sni_i):
    """The {gear}'s control chord lies outside its thickness allowances. Only the wear depends on the chord; span, ball
    dimension and backlash depend on the allowances."""
    return E_sni_i - Q(0.01, "mm") <= (psi_bm_i - psi_b_i) * z_i * m_n <= E_sns_i + Q(0.01, "mm")


# Or from the shift and the allowances.


@formula(_UNWORN, "rad", source=UNWORN_TOOTH, needs="h_w_max_i")
def psi_bm_i(psi_b_i, E_sns_i, E_sni_i, z_i, m_n):
    return psi_b_i + (E_sns_i + E_sni_i) / (2 * z_i * m_n)


@formula("Distance of the measured chord from the axis", "mm", source=DEFINITION)
def y_x_i(d_f_i, h_w_max_i):
    return d_f_i / 2 + h_w_max_i


@solved("Diameter at the ends of the unworn chord", "mm", between=("2 * y_x_i", "2.6 * y_x_i"), source=TOOTH_CHORD)
def d_x_i(d_x_i, phi_x_i, y_x_i):
    return d_x_i / 2 * cos(phi_x_i) == y_x_i


@formula("Transverse profile angle on that diameter", "deg", source=DEFINITION)
def alpha_x_i(d_b_i, d_x_i):
    return acos(min(d_b_i / d_x_i, 1))


beta_x_i = beta_dr_i.again(beta_dr_i.title, beta_dr_i="beta_x_i", d_dr_i="d_x_i")


@formula("Angle from the centre line to an end of the unworn chord", "rad", source=TOOTH_CHORD)
def phi_x_i(psi_bm_i, alpha_x_i, beta_x_i):
    return (psi_bm_i - inv(alpha_x_i)) * cos(beta_x_i) ** 2


s_x_i = s_drc_i.again("Unworn chord", s_drc_i="s_x_i", d_dr_i="d_x_i", phi_dr_i="phi_x_i", beta_dr_i="beta_x_i")


@formula("Maximum wear", "mm", source=MILL_PAPER)
def w_max_i(s_x_i, s_meas_i):
    return s_x_i - s_meas_i


@chosen("Minimum wear", "mm", source=MILL_PAPER)
def w_min_i(psi_bm_i, n_readings):
    return psi_bm_i, n_readings


@check("Measured wear", "wear_limit_exceeded", "error")
def measured_wear_i(w_max_i, w_lim):
    """The {gear}'s teeth are worn by {w_max_i} at a height of {h_w_max_i}, more than the limit of {w_lim}."""
    return w_max_i <= w_lim


_OF_PAIR = "Maximum wear measured"


@formula(_OF_PAIR, "mm", source=DEFINITION)
def w_max(w_max_1, w_max_2):
    return max(w_max_1, w_max_2)


@formula(_OF_PAIR, "mm", source=DEFINITION)
def w_max__pinion(w_max_1):
    return w_max_1


w_max__wheel = w_max__pinion.again(_OF_PAIR, w_max_1="w_max_2")


@formula("Hours left until the wear limit", "h", source=WEAR_RATE, when="w_max > 0")
def t_left(t_run, w_lim, w_max):
    """At the mean rate so far. Wear may speed up, as when a hardened case is worn through."""
    return max(t_run * (w_lim / w_max - 1), 0)
