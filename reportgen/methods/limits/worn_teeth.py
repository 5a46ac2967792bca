"""Measured wear that goes through a hardened case, or that will not last the required life."""

from reportgen.engine.declarations import formula, rule
from reportgen.engine.notation import Q
from reportgen.methods.inspection.sources import CASE_DEPTH, WEAR_RATE
from reportgen.methods.materials.groups import DEEP_CASE, NITRIDED, NITROCARBURIZED, made_of

TITLE = "Hardened case"

_DEPTH = "Depth of the hardened case"


@formula(_DEPTH, "mm", source=CASE_DEPTH, when=made_of(*DEEP_CASE), needs="w_max_i", assumed=True)
def h_case_i(m_n):
    return min(0.15 * m_n, Q(2, "mm"))


@formula(_DEPTH, "mm", source=CASE_DEPTH, when=made_of(NITRIDED), needs="w_max_i", assumed=True)
def h_case_i__nitrided(m_n):
    return min(0.15 * m_n, Q(0.3, "mm"))


@formula(_DEPTH, "mm", source=CASE_DEPTH, when=made_of(NITROCARBURIZED), needs="w_max_i", assumed=True)
def h_case_i__nitrocarburized(m_n):
    return min(0.15 * m_n, Q(0.1, "mm"))


@rule("Hardened case", "case_worn_through", "warning")
def case_is_left_i(h_case_i, w_max_i):
    """The {gear}'s wear of {w_max_i} goes through a hardened case of {h_case_i}. The core is weaker and wears faster,
    so any safety factor and hours left are too high. Check the drawing's case_depth, and the hardness of the flanks."""
    return w_max_i < h_case_i


@formula("Hours left until the case is worn through", "h", source=WEAR_RATE, when="w_max_i > 0 and w_max_i < h_case_i")
def t_case_i(t_run, h_case_i, w_max_i):
    """At the mean rate so far. Any hours left beyond these are too high, since the core wears faster."""
    return t_run * (h_case_i / w_max_i - 1)


@rule("Hardened case", "case_wears_through", "warning", when="t_case_i > 0")
def case_has_reserve_i(h_case_i, w_max_i):
    """The {gear} has lost {w_max_i} of a hardened case of {h_case_i}, and wears through it in another {t_case_i}. The
    core is weaker and wears faster, so any hours left beyond that are too high. Check the drawing's case_depth."""
    return w_max_i <= 0.8 * h_case_i


@rule("Hardened case", "case_wears_through", "warning", when="w_max_i <= 0.8 * h_case_i", if_stated="L_h")
def case_allows_life_i(t_run, t_case_i, L_h):
    """The {gear} wears through its hardened case of {h_case_i} in another {t_case_i}, before the required life of
    {L_h} ends. The core is weaker and wears faster, so any hours left beyond that are too high."""
    return t_run + t_case_i >= L_h


@rule("Hours left", "life_not_reached", "warning", if_stated="L_h")
def wear_allows_life(t_run, t_left, L_h):
    """After {t_run}, the wear limit is reached in another {t_left}. That is less than the required life of {L_h}."""
    return t_run + t_left >= L_h
