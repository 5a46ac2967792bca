"""Worn teeth are rated as new ones. That stands only while their reserve covers the thickness that is lost."""

from reportgen.engine.declarations import rule

TITLE = "Strength of worn teeth"


@rule("Worn root", "rated_as_new", "warning", when="S_F_i >= S_Fmin and w_max_i > 0")
def reserve_covers_wear_i(S_F_i, w_max_i, s_n_i, S_Fmin):
    """The {gear}'s safety of {S_F_i} against tooth breakage is that of new teeth. They have lost {w_max_i} of a
    thickness of {s_n_i}, and their strength falls with its square, so the required {S_Fmin} may no longer be met."""
    return S_F_i * max(1 - w_max_i / s_n_i, 0) ** 2 >= S_Fmin


@rule("Hours left", "life_not_reached", "warning", if_stated="L_h")
def wear_allows_life(t_run, t_left, L_h):
    """After {t_run}, the wear limit is {t_left} away. That falls short of the required life of {L_h}."""
    return t_run + t_left >= L_h
