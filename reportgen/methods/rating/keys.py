"""The keys that every standard of rating reads."""

from reportgen.methods import catalogue
from reportgen.methods.interface import Keys
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import GEARS, Key, Place
from reportgen.spec.kinds import LENGTH, LENGTH_OR_ZERO, YES_NO, Choice, Measure

SAFETY = Measure("", 0.1, 100, usual=(0.8, 6))
_OTHER_NAMES = {
    "DIN 3990": "DIN 3990:1987",
    "ANSI/AGMA 2001-D04": "AGMA 2001-D04",
    "ANSI/AGMA 2101-D04": "AGMA 2101-D04",
}
STANDARD = Choice(
    tuple(catalogue.STANDARDS), {other: name for other, name in _OTHER_NAMES.items() if name in catalogue.STANDARDS}
)
_WEB_STEPS = ("b_s_star", "s_R_web")


def _web(title: str, ending: str, note: str) -> Key:
    ratio, rim = (step + ending for step in _WEB_STEPS)
    keys = (
        Key(
            "thickness_ratio",
            "Ratio of web thickness to face width",
            Measure("", 0.01, 5, usual=(0.1, 5)),
            step=ratio,
            required=True,
        ),
        Key("rim_thickness", "Rim thickness at the web", LENGTH, step=rim, required=True),
    )
    return Key("web", title, keys=keys, note=note)


_PLACES = (
    Place("", (Key("rating", "Options of the rating"),)),
    Place(
        "pair",
        (_web("Web and rim, where neither gear is solid", "", "Used for the stiffness and the rim thickness factor"),),
    ),
    Place("gear", (_web("Web and rim, where the gear is not solid", "_i", "Replaces the pair's value for this gear"),)),
    Place(
        "gear",
        (
            Key(
                "reversed_bending",
                "Reversed bending",
                YES_NO,
                step="reversed_i",
                default="no",
                note="For a planet or an idler",
            ),
        ),
    ),
    Place(
        "pinion",
        (
            Key(
                "shaft",
                "The pinion's shaft, for the face load factor",
                keys=(
                    Key("diameter", "Shaft diameter", LENGTH, step="d_sh", required=True),
                    Key("bearing_span", "Bearing span", LENGTH, step="l", required=True),
                    Key(
                        "offset",
                        "Offset of the pinion from mid-span",
                        LENGTH_OR_ZERO,
                        step="s",
                        required=True,
                        note="From the middle of the span to the middle of the face",
                    ),
                    Key(
                        "arrangement",
                        "Shaft arrangement",
                        Choice(tuple("abcde")),
                        step="arrangement",
                        note="a, b: between the bearings, toward and away from the torqued end. c: overhung. "
                        "d, e: with a second gear, as in Figure 13 of ISO 6336-1:2019. "
                        "a is assumed, or c outside the span",
                    ),
                    Key(
                        "integral",
                        "Pinion in one piece with its shaft",
                        YES_NO,
                        step="integral",
                        default="yes",
                        note="A keyed or shrunk pinion does not stiffen its shaft",
                    ),
                ),
            ),
        ),
    ),
    Place(
        "rating",
        (
            Key(
                "standard",
                "Rating standard",
                STANDARD,
                step="standard",
                default=catalogue.DEFAULT_STANDARD,
            ),
            Key("min_pitting_safety", "Minimum safety factor for pitting", SAFETY, step="S_Hmin", default="1.0"),
            Key("min_bending_safety", "Minimum safety factor for tooth breakage", SAFETY, step="S_Fmin", default="1.4"),
        ),
    ),
)


def _share_out_web(inputs: Inputs) -> None:
    """Once one gear has a web of its own, that of the pair goes to its mate alone."""
    if not any(f"{step}_{number}" in inputs.steps for step in _WEB_STEPS for number in GEARS):
        return
    for step in _WEB_STEPS:
        if shared := inputs.steps.pop(step, None):
            for number in GEARS:
                inputs.steps.setdefault(f"{step}_{number}", shared.but(id=f"{step}_{number}"))


def _assume(inputs: Inputs) -> None:
    _share_out_web(inputs)
    if "l" in inputs.steps and "s" in inputs.steps:
        # Of the arrangements that the distances allow, the one that deflects most.
        overhung = float(inputs.steps["s"].value) > float(inputs.steps["l"].value) / 2
        inputs.assume("arrangement", "c" if overhung else "a")


KEYS = Keys(_PLACES, assume=_assume)
