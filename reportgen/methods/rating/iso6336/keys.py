"""The options of ISO 6336."""

from reportgen.methods.interface import Keys
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import GEARS, Key, Place
from reportgen.spec.kinds import YES_NO, Choice, Measure

MOST_THINNING = 0.05
"""Up to an allowance of so many modules, the nominal root is rated unless the spec says otherwise."""
_RADIUS = Measure("mm", 0.001, 500)

_PLACES = (
    Place(
        "rating",
        (
            Key(
                "root_form",
                "Root form",
                Choice(("nominal", "generated", "generated-lower", "by-allowance")),
                step="root_form",
                default="nominal",
                note="`generated` is the root as cut at the upper thickness allowance, and `generated-lower` is the "
                "root as cut at the lower one. `generated` is assumed where an upper allowance thins a tooth by more "
                "than 0.05 modules; `by-allowance` names that rule",
            ),
            Key("long_life_factor", "Life factor at 10¹⁰ cycles", Measure("", 0.85, 1), step="f_NT", default="0.85"),
            Key(
                "flank_modification",
                "Flank modification credited for pitting",
                Choice(("none", "by-experience", "by-simulation")),
                step="flank_modification",
                default="none",
                note="`f_ZCa` of 1.2, 1.07 and 1.0 in the 2019 edition",
            ),
            Key(
                "helix_modification",
                "Helix modification",
                Choice(
                    ("none", "end-relief", "crowning", "full-crowning", "helix-correction", "correction-and-crowning")
                ),
                step="helix_modification",
                default="none",
                note="Crowning is half of `f_ma`, and full crowning half of `f_ma` + `f_sh`",
            ),
            Key(
                "limited_pitting",
                "Limited pitting is permitted",
                YES_NO,
                step="limited_pitting",
                default="no",
                note="It raises `Z_NT` of steels that are not nitrided, and of pearlitic irons",
            ),
            Key(
                "contact_pattern",
                "Position of the contact pattern",
                Choice(("unverified", "favourable"), {"favorable": "favourable", "not verified": "unverified"}),
                step="contact_pattern",
                default="unverified",
                note="`favourable` requires a pattern that is proved by a test under load",
            ),
        ),
    ),
    Place(
        "gear",
        (
            Key(
                "grinding_notch",
                "A notch that grinding leaves in the fillet",
                keys=(
                    Key("depth", "Depth of the grinding notch", Measure("mm", 0, 50), step="t_g_i", required=True),
                    Key("radius", "Radius of the grinding notch", _RADIUS, step="rho_g_i", required=True),
                ),
            ),
        ),
    ),
)


def _assume(inputs: Inputs) -> None:
    """The root is rated as cut where that matters. If the inputs alone cannot tell, the formulas decide."""
    values = inputs.values()
    thinning = -min(float(values.get(f"E_sns_{number}", 0)) for number in GEARS)
    module = float(values["m_n"]) if "m_n" in values and "search" not in inputs.spec.lines else None
    is_calculated = any(f"{step}_{number}" in values for step in ("series_E", "W_ks") for number in GEARS)
    is_given = any(f"given.E_sns_{number}" in inputs.spec.lines for number in GEARS)
    is_stated = any(f"E_sns_{number}" in values for number in GEARS)
    if is_calculated or is_given or (is_stated and module is None):
        inputs.assume("root_form", "by-allowance")
    elif module and thinning > MOST_THINNING * module:
        inputs.assume("root_form", "generated")


KEYS = Keys(_PLACES, assume=_assume)
