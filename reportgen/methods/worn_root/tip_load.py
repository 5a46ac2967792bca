"""The root's own section with the whole load at the tip: the formulas of ISO 6336-3, at another point of load."""

from dataclasses import replace

from reportgen.engine.declarations import Formula, formula
from reportgen.methods.rating.iso6336 import root_form
from reportgen.methods.worn_root.sources import WORN_TOOTH

TITLE = "Root with the whole load at the tip"

_AT_TIP = {
    "d_en_i": "d_an_i",
    "alpha_en_i": "alpha_an_i",
    "gamma_e_i": "gamma_a_i",
    "alpha_Fen_i": "alpha_Fan_i",
    "h_Fe_i": "h_Fa_i",
    "Y_F_i": "Y_Fa_i",
    "L_i": "L_a_i",
    "Y_S_i": "Y_Sa_i",
}


def _at_tip(original: Formula, title: str) -> Formula:
    """The notch parameter stays as it is, so its range is not told a second time."""
    return replace(original.again(title, when="", **_AT_TIP), source=WORN_TOOTH, valid="")


@formula("Whole load on one tooth, with its factors", "N", source=WORN_TOOTH)
def F_worn(F_t, K_A, K_gamma, K_v, K_Fbeta, K_Falpha):
    """The factors are those of the new teeth. Wear may have raised them."""
    return F_t * K_A * K_gamma * K_v * K_Fbeta * K_Falpha


alpha_an_i = _at_tip(root_form.alpha_en_i, "Profile angle at the tip of the virtual gear")
gamma_a_i = _at_tip(root_form.gamma_e_i, "Tooth thickness half angle at that tip")
alpha_Fan_i = _at_tip(root_form.alpha_Fen_i, "Load angle at the tip")
h_Fa_i = _at_tip(root_form.h_Fe_i, "Bending moment arm for load at the tip")
Y_Fa_i = _at_tip(root_form.Y_F_i, "Form factor for load at the tip")
L_a_i = _at_tip(root_form.L_i, "Ratio of root chord to that moment arm")
Y_Sa_i__notched = _at_tip(root_form.Y_S_i__notched, "Stress correction factor for load at the tip")
Y_Sa_i = _at_tip(root_form.Y_S_i, "Stress correction factor for load at the tip")


@formula("Root stress with the whole load at the tip", "MPa", source=WORN_TOOTH)
def sigma_Fa_i(F_worn, b_F_i, m_n, Y_Fa_i, Y_Sa_i, Y_beta, Y_B_i):
    return F_worn / (b_F_i * m_n) * Y_Fa_i * Y_Sa_i * Y_beta * Y_B_i
