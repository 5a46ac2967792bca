"""The hours until a worn tooth is too weak. The index end marks the chord that gets too thin first."""

from reportgen.engine.declarations import chosen, formula, rule
from reportgen.engine.notation import cos, sqrt
from reportgen.methods.worn_root import chords
from reportgen.methods.worn_root.sources import HOURS_TO_BREAKAGE

TITLE = "Hours left"


@chosen("Height of the chord that gets too thin first", "mm", source=HOURS_TO_BREAKAGE)
def h_end_i(n_readings, t_run, S_Fworn_i):
    return n_readings, t_run, S_Fworn_i


@chosen("Thickness of that chord today", "mm", source=HOURS_TO_BREAKAGE)
def s_end_i(h_end_i):
    return h_end_i


@chosen("Wear of that chord today", "mm", source=HOURS_TO_BREAKAGE)
def w_end_i(s_end_i, psi_bm_i):
    return s_end_i, psi_bm_i


l_end_i = chords.l_sec_i.again("Bending moment arm at that height", l_sec_i="l_end_i", h_sec_i="h_end_i")


@formula("Thickness that just gives the required safety factor", "mm", source=HOURS_TO_BREAKAGE)
def s_req_i(F_worn, l_end_i, alpha_Fan_i, Y_beta, S_Fmin, b, sigma_FG_i, alpha_n):
    return sqrt(6 * F_worn * l_end_i * cos(alpha_Fan_i) * Y_beta * S_Fmin / (b * sigma_FG_i * cos(alpha_n)))


s_req_i__spectrum = s_req_i.again(s_req_i.title, sigma_FG_i="sigma_FS_i")

_HOURS = "Hours left until the worn tooth is too weak"


@formula(_HOURS, "h", source=HOURS_TO_BREAKAGE, when="S_Fworn_i < S_Fmin and w_max > w_light", needs="t_run")
def t_Fworn_i__none():
    return 0


@formula(_HOURS, "h", source=HOURS_TO_BREAKAGE, when="S_Fworn_i >= S_Fmin")
def t_Fworn_i(t_run, s_end_i, s_req_i, w_end_i):
    """Each chord wears on at its own mean rate so far. Wear may speed up, and the stress limit is that for the
    required life, so measure again well before then."""
    return t_run * (s_end_i - s_req_i) / w_end_i


@rule("Hours left", "life_not_reached", "warning", when="S_Fworn_i >= S_Fmin", if_stated="L_h")
def worn_tooth_allows_life_i(t_run, t_Fworn_i, L_h):
    """After {t_run}, the {gear}'s worn teeth keep the required safety factor for breakage for another {t_Fworn_i}. That
    falls short of the required life of {L_h}."""
    return t_run + t_Fworn_i >= L_h
