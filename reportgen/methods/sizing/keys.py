"""The keys for sizing."""

from reportgen.methods.interface import Keys
from reportgen.methods.materials.groups import FOR_SIZING
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import GEARS, Key, Place
from reportgen.spec.kinds import YES_NO, Measure, Ratio

_RATIO = Ratio(
    "",
    1,
    30,
    if_below="write the wheel's teeth divided by the pinion's, like 3.5; to raise the speed, add pair.driving: wheel",
)
_WIDTH_OVER_MODULE = Measure("", 3, 100)

_PLACES = (
    Place(
        "",
        (
            Key(
                "sizing",
                "Sizes the pair from its load",
                keys=(
                    Key("ratio", "Required gear ratio", _RATIO, step="i", required=True),
                    Key(
                        "ratio_tolerance", "Tolerance of the ratio", Measure("", 0, 0.25), step="e_ratio", default="3 %"
                    ),
                    Key(
                        "width_ratio",
                        "Ratio of face width to centre distance",
                        Measure("", 0.05, 2),
                        step="psi_ba",
                        default="0.315",
                    ),
                    Key(
                        "width_to_module",
                        "Ratio of face width to module, minimum and maximum",
                        _WIDTH_OVER_MODULE,
                        several=2,
                        further=(
                            Key(
                                "",
                                "Minimum ratio of face width to module",
                                _WIDTH_OVER_MODULE,
                                step="psi_bm_min",
                                default="15",
                            ),
                            Key(
                                "",
                                "Maximum ratio of face width to module",
                                _WIDTH_OVER_MODULE,
                                step="psi_bm_max",
                                default="20",
                            ),
                        ),
                        ends=("psi_bm_min", "psi_bm_max"),
                    ),
                    Key("overlap_ratio", "Intended overlap ratio", Measure("", 0, 6), step="eps_beta0", default="1.1"),
                    Key(
                        "hunting_tooth",
                        "Hunting tooth",
                        YES_NO,
                        step="hunting_tooth",
                        note="With yes, the numbers of teeth have no common factor; no is assumed",
                    ),
                ),
                searchable=False,
                note="See [Sizing](design.md#sizing)",
            ),
        ),
        after="rating",
    ),
)


def _assume(inputs: Inputs) -> None:
    if not inputs.sized:
        return
    inputs.left_open.add("beta")
    for number, gear in GEARS.items():
        if inputs.loaded and f"{gear}.material" not in inputs.spec.lines:
            inputs.assume(f"material_{number}", FOR_SIZING)


KEYS = Keys(_PLACES, assume=_assume)
