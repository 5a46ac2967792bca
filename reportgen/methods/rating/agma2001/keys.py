"""The options of AGMA 2001, and what does not go with it. The keys of its materials stand with those of the others."""

from reportgen.errors import BadValue, quoted
from reportgen.methods.interface import Gearing, Keys
from reportgen.methods.rating.agma2001.unused_keys import agma_edition, report_unused_keys
from reportgen.spec.keys import GEARS, Key, Place
from reportgen.spec.kinds import YES_NO, Choice, KnownForm, Reading
from reportgen.spec.numbers import Marks
from reportgen.spec.reader import Spec

GEARINGS = ("involute", "internal")
ENCLOSURES = ("open", "commercial", "precision", "extra-precision")
ACCURACY_NUMBERS = {f"A{number}": number for number in range(2, 13)} | {
    f"Q{number}": 17 - number for number in range(5, 16)
}
RELIABILITY_FACTORS = {"50 %": 0.7, "90 %": 0.85, "99 %": 1.0, "99.9 %": 1.25, "99.99 %": 1.5}


class _AccuracyNumber(Choice):
    """No near miss is suggested, since that would be another accuracy."""

    def read(self, text: str, marks: Marks) -> Reading:
        try:
            return super().read(text, marks)
        except BadValue as error:
            raise BadValue(error.cause, f"write {self.describe()}") from None

    def describe(self) -> str:
        return "A2 to A12, or Q5 to Q15"


class _Reliability(Choice):
    def read(self, text: str, marks: Marks) -> Reading:
        try:
            return super().read(text.replace(",", "."), marks)
        except BadValue:
            fix = f"write {self.describe()}; for any other, state Y_Z under given"
            raise BadValue(f"{quoted(text)} is not a reliability of AGMA's table", fix) from None


_ACCURACY = _AccuracyNumber(
    tuple(ACCURACY_NUMBERS),
    {f"{name[0]}v{name[1:]}": name for name in ACCURACY_NUMBERS},
    refused=(KnownForm(r"[0-9]+", "may be an A number or a Q number, and the two scales run opposite ways", ""),),
)
_RELIABILITY = _Reliability(
    tuple(RELIABILITY_FACTORS),
    {percentage.removesuffix("%"): percentage for percentage in RELIABILITY_FACTORS}
    | {"0.5": "50 %", "0.50": "50 %", "0.9": "90 %", "0.90": "90 %", "0.99": "99 %", "99.0 %": "99 %"}
    | {"0.999": "99.9 %", "0.9999": "99.99 %"},
)

OPTIONS = (
    Key(
        "transmission_accuracy",
        "Transmission accuracy",
        _ACCURACY,
        step="transmission_accuracy",
        note="For `K_v` of [AGMA](standards.md#agma-2001). The A number of the accuracy grade is assumed",
    ),
    Key(
        "enclosure",
        "Kind of gear unit",
        Choice(ENCLOSURES),
        step="enclosure",
        default="commercial",
        note="For `C_ma` of AGMA",
    ),
    Key(
        "adjusted_at_assembly",
        "Mesh adjusted at assembly, or lapped",
        YES_NO,
        step="adjusted",
        default="no",
        note="For `C_e` of AGMA",
    ),
    Key(
        "reliability",
        "Reliability",
        _RELIABILITY,
        step="reliability",
        default="99 %",
        note="For `Y_Z` of AGMA. For any other, give that factor",
    ),
    Key(
        "life_curve",
        "Curve of the stress cycle factors",
        Choice(("general", "critical")),
        step="life_curve",
        default="general",
        note="For `Z_N` and `Y_N` of AGMA; `critical` is the lower one",
    ),
    Key(
        "spur_load_point",
        "Load point on spur teeth",
        Choice(("single-contact", "tip"), {"HPSTC": "single-contact"}),
        step="spur_load_point",
        default="single-contact",
        note="For `Y_J` of AGMA; `tip` is for teeth that are too coarse to share the load",
    ),
)


def _refuse(spec: Spec, gearing: Gearing) -> None:
    if not (edition := agma_edition(spec)) or not gearing.takes_methods:
        return
    if gearing.name not in GEARINGS:
        cause = f"{edition} rates involute gears, and is not adapted to {gearing.name} ones"
        spec.fault("rating.standard", cause, "rate them to ISO 6336")
    if "load.spectrum" in spec.lines:
        fix = "rate it to ISO 6336, or state one load, with an application_factor that covers the peaks"
        spec.fault("load.spectrum", f"a spectrum is not rated under {edition}", fix)
    for number, gear in GEARS.items():
        if f"{gear}.grinding_notch" in spec.lines:
            fix = f"rate it to ISO 6336; or remove it, and allow for it by Y_J_{number} under given"
            spec.fault(f"{gear}.grinding_notch", f"{edition} has no factor for a grinding notch", fix)
        if f"{gear}.cutter" in spec.lines and not (gear == "wheel" and gearing.name == "internal"):
            cause = "J of AGMA 908 is calculated only for external teeth that a hob or a rack cuts"
            fix = f"rate it to ISO 6336; or remove it, and state Y_J_{number} under given"
            spec.fault(f"{gear}.cutter", cause, fix)


KEYS = Keys(
    (Place("rating", OPTIONS),),
    refuse=_refuse,
    assume=lambda inputs: report_unused_keys(inputs, [key.name for key in OPTIONS]),
)
