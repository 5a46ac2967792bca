"""The keys for micropitting."""

from reportgen.methods.interface import Keys, OptionalCheck
from reportgen.methods.rating.keys import SAFETY
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import Key, Place
from reportgen.spec.kinds import KnownForm, Measure

_PASSED_STAGE = KnownForm(
    r"([>≥]=?|min\.?) ?[0-9]+|[0-9]+ ?\+", "is not a single load stage", "for an oil that passes stage 10, write 10"
)
_STAGE = Measure("", 5, 10, whole=True, refused=(_PASSED_STAGE,))

_PLACES = (
    Place(
        "lubricant",
        (
            Key(
                "micropitting_stage",
                "Failure load stage in the micropitting test of FVA 54",
                _STAGE,
                step="n_GF",
                note="With it, [micropitting](rating.md#micropitting) is rated",
            ),
            Key(
                "micropitting_temperature",
                "Oil temperature in the micropitting test",
                Measure("degC", 20, 150, usual=(60, 120)),
                step="theta_oilGFT",
                note="90 °C is assumed",
            ),
        ),
    ),
    Place(
        "rating",
        (
            Key(
                "min_micropitting_safety",
                "Minimum safety factor for micropitting",
                SAFETY,
                step="S_lambdamin",
                note="2 is assumed",
            ),
        ),
    ),
)


def _assume(inputs: Inputs) -> None:
    """A plain default would ask for the method in every spec."""
    if "n_GF" in inputs.steps:
        inputs.assume("theta_oilGFT", 90.0)
        inputs.assume("S_lambdamin", 2.0)


_CHECK = OptionalCheck("micropitting", "micropitting", asked_by=("n_GF", "S_lambdamin"), answered_by=("S_lambda",))

KEYS = Keys(_PLACES, assume=_assume, optional_checks=(_CHECK,))
