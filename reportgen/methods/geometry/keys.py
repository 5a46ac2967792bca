"""The keys that describe the teeth."""

from dataclasses import replace

from reportgen.methods import catalogue
from reportgen.methods.conchoidal.named_racks import ARC_RACKS
from reportgen.methods.geometry.racks import ISO_RACKS, PROPORTIONS
from reportgen.methods.interface import Keys
from reportgen.methods.sources import ISO_53
from reportgen.methods.thickness.kinds import ALLOWANCE_SERIES, TOLERANCE_SERIES, ThicknessAllowance
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import GEARS, Key, Place
from reportgen.spec.kinds import LENGTH, LENGTH_OR_ZERO, YES_NO, Choice, KnownForm, Measure, folded
from reportgen.spec.reader import Spec

_TWO_ALLOWANCES = "write the upper and the lower allowance as a list, like [-0.07 mm, -0.11 mm]"
_ALLOWANCE = Measure("mm", -500, 500)
_ALLOWANCE_OR_SERIES = ThicknessAllowance(
    "mm",
    -500,
    500,
    refused=(
        KnownForm(
            r"([0-9]+-)*[A-EHАВСЕН][a-dh]?",
            "does not name a complete series of DIN 3967, and other tables are not built in",
            f"write a series like cd25; or look up the values, and {_TWO_ALLOWANCES}",
        ),
        KnownForm(
            r".*[0-9m] ?(/|\.{2,}|to|bis|[;,] ) ?[-–+]?0?[0-9][.,0-9]+.*(mm|[uμ]m)",
            "contains two values",
            _TWO_ALLOWANCES,
        ),
    ),
)
_TEETH = Measure(
    "",
    3,
    10_000,
    whole=True,
    if_negative="write a positive count; a ring gear is marked by 'internal', or is a stage's ring",
    refused=(
        KnownForm(
            r".*(rack|zahnstange|рейка).*|\.?inf(inite|inity)?|∞",
            "stands for a rack, and racks are not covered",
            "rate a wheel with many teeth, such as 1000, in its place",
        ),
    ),
)
LENGTH_FOR_COEFFICIENT = KnownForm(
    r"(?=.*[1-9]).*[0-9] ?(mm|in)", "is a length, and this is a coefficient", "divide it by the normal module"
)
_SHIFT = Measure("", -5, 5, refused=(LENGTH_FOR_COEFFICIENT,))
_WITH_HAND = KnownForm(
    r".*[0-9].*\b([LR]H?|left|right|links|rechts)\b.*",
    "also contains a hand",
    "state that under pinion.hand or wheel.hand",
)
_UNSIGNED = replace(LENGTH, if_negative="write it without a sign, also for a ring gear")
_STRAIGHT = ("spur", "spur gear", "spur gears", "straight", "geradverzahnt")
_HELICAL = ("helical", "helical gear", "helical gears", "single helical", "schrägverzahnt")
_KIND = Choice(
    catalogue.KINDS,
    dict.fromkeys((*_STRAIGHT, *_HELICAL, "cylindrical"), catalogue.DEFAULT_GEARING) | catalogue.OTHER_NAMES_OF_KINDS,
    refused=(
        KnownForm(
            r"(internal|ring|annulus).*",
            "is not a separate kind of gearing",
            "remove it, and add 'internal: true' to the wheel",
        ),
        KnownForm(
            r".*(double.?helical|herringbone).*",
            "is not a separate kind of gearing",
            "remove it, and add 'double_helical: yes'",
        ),
        KnownForm(r".*(planet|epicyclic).*", "is not one pair of gears", "rate each mesh in a spec of its own"),
        KnownForm(
            r".*(bevel|worm|hypoid|rack|cycloid).*",
            "is not covered",
            "state a pair of spur, helical, conchoidal or crossed helical gears",
        ),
    ),
)
_HAND = Choice(
    ("left", "right"),
    {
        word: hand
        for hand, words in {
            "left": "left hand, left-handed, L, LH, links, linkssteigend, лівий, ліве, левый, левое, 左旋",
            "right": "right hand, right-handed, R, RH, rechts, rechtssteigend, правий, праве, правый, правое, 右旋",
        }.items()
        for word in words.split(", ")
    },
)
_RACK = Key(
    "basic_rack",
    "Basic rack",
    Choice((*ISO_RACKS, *ARC_RACKS), {f"ISO 53 {rack}": rack for rack in ISO_RACKS}),
    step="rack_i",
    keys=(
        Key("addendum", "Addendum of the rack, in modules", Measure("", 0.1, 3), step="h_aP_star_i", required=True),
        Key("dedendum", "Dedendum of the rack, in modules", Measure("", 0.1, 3), step="h_fP_star_i", required=True),
        Key(
            "root_radius", "Root radius of the rack, in modules", Measure("", 0, 1), step="rho_fP_star_i", required=True
        ),
    ),
)

_PLACES = (
    Place(
        "", (Key("pair", "What both gears share"), Key("pinion", "The smaller gear"), Key("wheel", "The larger gear"))
    ),
    Place(
        "pair",
        (
            Key(
                "kind",
                "Kind of gearing",
                _KIND,
                step="kind",
                note="Involute is assumed; `spur` and `helical` mean that too. "
                "See [conchoidal](gears.md#conchoidal-gears) and [crossed](gears.md#crossed-helical-gears) gears",
            ),
            Key(
                "normal_module",
                "Normal module",
                Measure("mm", 0.001, 20_000, usual=(0.1, 70)),
                step="m_n",
                note="This or `diametral_pitch` is required, unless the pair is sized",
            ),
            Key(
                "diametral_pitch",
                "Normal diametral pitch",
                Measure("1/in", 0.127, 2540, usual=(0.35, 260)),
                step="P_nd",
                note="Like `8 1/in` or `8 DP`",
            ),
            Key(
                "pressure_angle",
                "Normal pressure angle",
                Measure("deg", 10, 35, usual=(10, 35)),
                step="alpha_n",
                default="20 deg",
            ),
            Key(
                "helix_angle",
                "Helix angle",
                Measure(
                    "deg",
                    0,
                    60,
                    usual=(1, 60),
                    if_negative="write the angle without a sign, and the hand under pinion.hand",
                    refused=(_WITH_HAND,),
                ),
                step="beta",
                default="0 deg",
                note="Without a sign",
            ),
            Key(
                "centre_distance",
                "Centre distance",
                _UNSIGNED,
                step="a",
                note="Of the centre distance and the two profile shifts, any two fix the third",
            ),
            Key(
                "tip_shortening",
                "Tip shortening",
                YES_NO,
                step="tip_shortening",
                default="yes",
                note="Keeps the rack's tip clearance. A stated tip diameter takes precedence",
            ),
            replace(_RACK, note="A to D are those of ISO 53; A is assumed"),
        ),
    ),
    Place(
        "gear",
        (
            Key(
                "teeth",
                "Number of teeth",
                _TEETH,
                step="z_i",
                note="Required, unless the pair is sized",
            ),
            Key("face_width", "Face width", LENGTH, step="b_i", note="Required, unless the pair is sized"),
            Key(
                "profile_shift",
                "Profile shift coefficient",
                _SHIFT,
                step="x_i",
                note="0 is assumed, or the shift that the centre distance requires",
            ),
            Key(
                "tip_diameter",
                "Tip diameter",
                _UNSIGNED,
                step="d_a_i",
                further=(
                    Key("", "Active tip diameter", _UNSIGNED, step="d_Na_i"),
                    Key("", "Active root diameter", _UNSIGNED, step="d_Nf_i"),
                ),
                note="Calculated if left out",
            ),
            Key(
                "inner_diameter",
                "Inner diameter of the rim, 0 if solid",
                LENGTH_OR_ZERO,
                step="d_i_i",
                default="0 mm",
                note="Used for the reduced mass and the rim thickness factor",
            ),
            replace(_RACK, note="Replaces the pair's value for this gear"),
            Key(
                "thickness_allowance",
                "Tooth thickness allowance, or upper and lower",
                _ALLOWANCE_OR_SERIES,
                several=2,
                further=(
                    Key("", "Upper tooth thickness allowance", _ALLOWANCE, step="E_sns_i", default="0 mm"),
                    Key("", "Lower tooth thickness allowance", _ALLOWANCE, step="E_sni_i", default="0 mm"),
                    Key("", "Allowance series of DIN 3967", Choice(ALLOWANCE_SERIES), step="series_E_i"),
                    Key("", "Tolerance series of DIN 3967", Choice(TOLERANCE_SERIES), step="series_T_i"),
                ),
                ends=("E_sni_i", "E_sns_i"),
                note="A negative value makes the tooth thinner; 0 is assumed",
            ),
        ),
    ),
    Place(
        "pinion",
        (
            Key(
                "hand",
                "Hand of the pinion's helix",
                _HAND,
                step="hand",
                note="For the drawing data",
            ),
        ),
    ),
    Place(
        "wheel",
        (
            Key(
                "hand",
                "Hand of the wheel's helix",
                _HAND,
                step="hand_of_wheel",
                note="State either this or the pinion's hand",
            ),
        ),
    ),
)


def _state(inputs: Inputs) -> None:
    for number, gear in GEARS.items():
        if f"{gear}.basic_rack" in inputs.spec.lines:
            _set_pairs_rack_aside(inputs, number)
    _require_sizes(inputs.spec)
    _hold_helix_against_kind(inputs)
    _hold_hands_together(inputs)


def _hold_helix_against_kind(inputs: Inputs) -> None:
    """Spur and helical gears are one kind, but the word must not contradict the angle."""
    spec = inputs.spec
    kind, helix = spec.entries.get("pair.kind"), inputs.steps.get("beta")
    if kind is None or (helix is None and "pair.helix_angle" in spec.lines):
        return
    if folded(kind.typed) in map(folded, _STRAIGHT):
        if helix is None:
            inputs.state("beta", kind, 0.0)
        elif helix.value:
            spec.fault(
                kind.path, f"spur gears have no helix angle, and this is {helix.typed}", "correct one of the two"
            )
    elif folded(kind.typed) in map(folded, _HELICAL):
        is_chosen = inputs.sized or "search.vary.pair.helix_angle" in spec.lines
        if (helix is None and not is_chosen) or (helix is not None and not helix.value):
            spec.fault(kind.path, "helical gears need a helix angle above 0", "state pair.helix_angle")


def _hold_hands_together(inputs: Inputs) -> None:
    if not {"hand", "hand_of_wheel"} <= inputs.steps.keys():
        return
    is_ring = "internal_2" in inputs.steps and inputs.steps["internal_2"].value == "yes"
    if (inputs.steps["hand"].value == inputs.steps["hand_of_wheel"].value) != is_ring:
        rule = "a ring has the same hand as its pinion" if is_ring else "external gears have opposite hands"
        inputs.spec.fault("wheel.hand", f"on parallel shafts, {rule}", "correct one of the two, or state only one")


def _set_pairs_rack_aside(inputs: Inputs, number: str) -> None:
    """A gear's own rack, named or not, replaces all that the pair's rack states."""
    for name in ("rack", *PROPORTIONS):
        step = f"{name}_{number}"
        if step in inputs.steps and inputs.steps[step].key.startswith("pair."):
            del inputs.steps[step]


def _require_sizes(spec: Spec) -> None:
    if "pair.normal_module" in spec.lines and "pair.diametral_pitch" in spec.lines:
        spec.fault("pair.diametral_pitch", "normal_module states the tooth size already", "keep one of them")
    if "sizing" in spec.lines:
        return
    needed = [f"{gear}.{name}" for gear in GEARS.values() for name in ("teeth", "face_width")]
    if "pair.diametral_pitch" not in spec.lines:
        needed.append("pair.normal_module")
    for path in needed:
        if path not in spec.lines:
            spec.missing(path)


def _assume(inputs: Inputs) -> None:
    for number in GEARS:
        if not all(f"{name}_{number}" in inputs.steps for name in PROPORTIONS):
            inputs.assume(f"rack_{number}", "A")
            name = str(inputs.steps[f"rack_{number}"].value)
            rack = (ISO_RACKS | ARC_RACKS)[name]
            rack.put_into(inputs, number)


KEYS = Keys(_PLACES, state=_state, assume=_assume, sources=[ISO_53])
