"""Each measured chord as the section of a beam. The index sec marks the chord with the greatest stress."""

from reportgen.engine.declarations import check, chosen, formula, rule
from reportgen.engine.notation import cos
from reportgen.methods.sources import DEFINITION
from reportgen.methods.worn_root.sources import LIGHT_WEAR, WORN_TOOTH

TITLE = "Measured chords and safety"


@chosen("Height of the chord with the greatest stress", "mm", source=WORN_TOOTH)
def h_sec_i(n_readings):
    return n_readings


@chosen("Thickness measured at that height", "mm", source=WORN_TOOTH)
def s_sec_i(h_sec_i):
    return h_sec_i


@formula("Height of the load above the root circle", "mm", source=DEFINITION, needs="h_sec_i")
def h_load_i(d_Na_i, d_f_i):
    return (d_Na_i - d_f_i) / 2


@formula("Bending moment arm of that chord", "mm", source=WORN_TOOTH)
def l_sec_i(h_load_i, h_sec_i):
    return max(h_load_i - h_sec_i, 0)


@formula("Bending stress in that chord", "MPa", source=WORN_TOOTH)
def sigma_Fsec_i(F_worn, l_sec_i, alpha_Fan_i, b, s_sec_i, alpha_n, Y_beta):
    return 6 * F_worn * l_sec_i * cos(alpha_Fan_i) / (b * s_sec_i**2 * cos(alpha_n)) * Y_beta


@formula("Maximum stress in the worn tooth", "MPa", source=WORN_TOOTH)
def sigma_Fworn_i(sigma_Fsec_i, sigma_Fa_i, sigma_F_i):
    return max(sigma_Fsec_i, sigma_Fa_i, sigma_F_i)


_SAFETY = "Safety factor for breakage (as worn)"


@formula(_SAFETY, source=WORN_TOOTH)
def S_Fworn_i(sigma_FG_i, sigma_Fworn_i):
    return sigma_FG_i / sigma_Fworn_i


@formula(_SAFETY, source=WORN_TOOTH)
def S_Fworn_i__spectrum(sigma_FS_i, sigma_Fworn_i):
    """Wear raises the stresses of all bins alike, so the damage sum reaches 1 at the same stress of this bin."""
    return sigma_FS_i / sigma_Fworn_i


@formula("Maximum wear that counts as light", "mm", source=LIGHT_WEAR)
def w_light(m_n):
    return 0.05 * m_n


@check(_SAFETY, "safety_below_minimum", "error", when="w_max > w_light")
def worn_bending_i(S_Fworn_i, S_Fmin):
    """The {gear}'s worn teeth have a safety factor of {S_Fworn_i} for breakage, below the required {S_Fmin}. The stress
    is {sigma_Fa_i} in the root, and {sigma_Fsec_i} in the chord at a height of {h_sec_i}."""
    return S_Fworn_i >= S_Fmin


@check(_SAFETY, "load_sharing_decides", "warning", when="w_max <= w_light")
def lightly_worn_bending_i(S_Fworn_i, S_Fmin):
    """With the whole load at the tip, the {gear}'s safety factor for breakage would be {S_Fworn_i}, below the required
    {S_Fmin}. The wear is still light, so the teeth may share the load as new ones do. Check the contact pattern."""
    return S_Fworn_i >= S_Fmin


@rule(
    "Unmeasured gear",
    "measure_more",
    "warning",
    when="w_max > w_light",
    unless_known="S_Fworn_i",
    if_stated="n_readings",
)
def unmeasured_root_holds_i(S_F_i, sigma_F_i, sigma_Fa_i, S_Fmin):
    """The {gear} was not measured, and its worn mate may put the whole load on its tip. Even without wear of its own, a
    root stress of {sigma_Fa_i} would then leave less than the required safety factor of {S_Fmin}. Measure it too."""
    return S_F_i * sigma_F_i / sigma_Fa_i >= S_Fmin


@rule("Hours run", "life_used_up", "warning", when="N_L_i < 3e6 and S_Fworn_i >= S_Fmin", if_stated="t_run")
def rated_for_hours_run_i(t_run, L_h):
    """The {gear}'s root is rated for a limited life of {L_h}, and has run for {t_run}. Its stress limit falls with
    the hours, so state the whole life as load.life."""
    return t_run <= L_h
