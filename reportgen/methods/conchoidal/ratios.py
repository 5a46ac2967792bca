"""Conchoidal over involute."""

from dataclasses import replace

from reportgen.engine.declarations import Formula, formula, rule
from reportgen.methods.sources import DEFINITION, TKACH

TITLE = "Ratios of conchoidal to involute gears"

_AT_ENDS = {
    f"{step}_{end}": f"{title} at {end}"
    for end in "AE"
    for step, title in {
        "v_g": "Sliding speed",
        "v_sum": "Sum of the rolling speeds",
        "chi": "Reduced curvature",
        "Theta": "Load factor",
    }.items()
}
INDICATORS = _AT_ENDS | {
    "Theta_C": "Load factor at the pitch point",
    "Theta_min": "Minimum load factor on the whole path",
    "Theta_single": "Minimum load factor in single contact",
    "Theta_H": "Load factor of the greatest stress",
    "sigma_Hmax": "Maximum nominal contact stress",
    "eps_alpha": "Contact ratio",
    "H_V": "Gear loss factor",
    "psi_m": "Fraction of the power lost",
}


@formula("Efficiency, relative to the involute pair", source=TKACH.at("(19)"))
def ratio_eta(eta_mesh, eta_mesh_ref):
    return eta_mesh / eta_mesh_ref


def ratio(new: str, step: str, other: str, title: str) -> Formula:
    renamed = ratio_eta.again(title, ratio_eta=new, eta_mesh=step, eta_mesh_ref=other)
    return replace(renamed, source=DEFINITION)


ratios = [
    ratio(f"ratio_{step}", step, f"{step}_ref", f"{title}, relative to the involute pair")
    for step, title in INDICATORS.items()
]


@rule("Gain", "gain_limited", "info", unless_known="ratio_C_load")
def gain_at_pitch_point(ratio_Theta_C):
    """At the pitch point the conchoidal flanks carry less than the involute ones: the ratio is {ratio_Theta_C}."""
    return ratio_Theta_C > 0.9995


@rule("Gain", "gain_limited", "info", unless_known="ratio_C_load")
def gain_where_it_counts(ratio_Theta_min, ratio_Theta_single):
    """The least load factor on the whole path is {ratio_Theta_min} times the involute's. Where one pair of teeth
    carries the whole load, which decides pitting, the ratio is only {ratio_Theta_single}."""
    return ratio_Theta_min < 1.02 * ratio_Theta_single


@rule("Gain", "gain_limited", "info", unless_known="ratio_C_load")
def peaks_in_single_contact(ratio_Theta_H, ratio_Theta_single):
    """In these gears or the involute ones the stress peaks outside single contact, even at half the load. Counting
    that peak, the ratio of the torques is {ratio_Theta_H}."""
    return abs(ratio_Theta_H - ratio_Theta_single) < 0.0005


@rule("Gain", "no_gain", "warning", unless_known="ratio_C_load")
def carries_more(ratio_Theta_single):
    """In single contact this pair carries only {ratio_Theta_single} times the torque of the involute pair."""
    return ratio_Theta_single > 0.9995


@rule("Gain", "no_gain", "warning")
def loses_less(ratio_psi_m):
    """This pair loses {ratio_psi_m} times as much in the mesh as the involute pair."""
    return ratio_psi_m < 1.0005
