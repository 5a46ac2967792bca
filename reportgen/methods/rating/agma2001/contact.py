"""AGMA 908: the contact between the two tip circles, and the share of the load on it."""

from dataclasses import replace

from reportgen.engine.declarations import formula, rule
from reportgen.engine.notation import sqrt
from reportgen.methods.helical import gain
from reportgen.methods.rating.agma2001.sources import AGMA_908
from reportgen.methods.sources import DEFINITION

TITLE = "Contact and load sharing"

FULL_OVERLAP, LOW_OVERLAP = "eps_beta > 1", "0 < eps_beta <= 1"
COVERED = "m_p >= 1 and (eps_beta > 0 or m_p < 2)"
"""AGMA 908 gives its geometry factors for these pairs."""


@formula("Effective outside diameter", "mm", source=DEFINITION)
def d_O_i(d_b_i, rho_a_i):
    """The involute ends here: at the tip, or where a chamfer begins."""
    return sqrt(d_b_i**2 + (2 * rho_a_i) ** 2)


@formula("Transverse contact ratio between the tips", source=AGMA_908)
def m_p(rho_a_1, rho_a_2, g_T, p_bt):
    """It is `eps_alpha`, unless an undercut shortens the path. AGMA 908 does not count that."""
    return (rho_a_1 + rho_a_2 - g_T) / p_bt


@rule("Scope", "outside_validity", "warning", when="x_E_1 >= x_Emin_1 and x_E_2 >= x_Emin_2")
def whole_path(eps_alpha, m_p):
    """AGMA's geometry factors assume a transverse contact ratio of {m_p}, but the involutes leave only {eps_alpha}.
    Confirm the rating by experience."""
    return eps_alpha >= m_p - 0.001


n_alpha = gain.n_alpha.again(gain.n_alpha.title, when=FULL_OVERLAP, eps_alpha="m_p")
n_beta = replace(gain.n_beta, when=FULL_OVERLAP)
L_min = replace(gain.L_min.again(gain.L_min.title, eps_alpha="m_p"), source=AGMA_908)


@formula("Load sharing ratio", source=AGMA_908, when=FULL_OVERLAP)
def m_N__helical(b, L_min):
    return b / L_min


@formula("Load sharing ratio", source=AGMA_908, when="eps_beta <= 1")
def m_N():
    return 1
