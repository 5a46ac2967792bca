"""The keys for a span and for the housing's tolerance, and what a series under thickness_allowance states."""

from reportgen.engine.checks import Finding
from reportgen.methods.interface import Gearing, Keys
from reportgen.methods.thickness.kinds import FIELDS, Deviation, goes_either_way
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import GEARS, Key, Place
from reportgen.spec.kinds import LENGTH, Choice, KnownForm, Measure
from reportgen.spec.reader import Spec

_BOTH_LIMITS = "write it like js7 or ±0.028 mm, or both limits as a list, like [0 mm, 0.05 mm]"
_DEVIATION = Deviation(
    "mm",
    -20,
    20,
    refused=(KnownForm(r"(iso.*|din.*)?(js?|h) ?\d+", "names a tolerance field that is not built in", _BOTH_LIMITS),),
)
_ALLOWANCE = Measure("mm", -20, 20)
_SPAN = Key(
    "span",
    "Span at the upper allowance, or upper and lower limit",
    LENGTH,
    several=2,
    further=(
        Key("", "Stated span, upper limit", LENGTH, step="W_ks_i"),
        Key("", "Stated span, lower limit", LENGTH, step="W_ki_i"),
    ),
    note="Over `span_teeth`. It fixes an open shift, or else the allowance; "
    "see [Teeth as they are made](gears.md#teeth-as-they-are-made)",
)
_TOLERANCE = Key(
    "centre_distance_tolerance",
    "Tolerance of the centre distance",
    _DEVIATION,
    several=2,
    further=(
        Key("", "Tolerance field of the centre distance", Choice(FIELDS), step="field_a"),
        Key("", "Upper allowance of the centre distance", _ALLOWANCE, step="A_ae"),
        Key("", "Lower allowance of the centre distance", _ALLOWANCE, step="A_ai"),
    ),
    searchable=False,
    note="A field such as `js7`, or one value, counts as plus and minus. It is used for the backlash",
)


def _state(inputs: Inputs) -> None:
    for number, gear in GEARS.items():
        _state_series(inputs, number, gear)
        if entry := inputs.spec.entries.get(f"{gear}.span"):
            limits = sorted((float(reading.value) for reading in entry.readings), reverse=True)
            for step, limit in zip(("W_ks", "W_ki"), limits, strict=False):
                inputs.state(f"{step}_{number}", entry, limit)
            if f"{gear}.span_teeth" not in inputs.spec.lines:
                inputs.spec.missing(f"{gear}.span_teeth")
    _state_tolerance(inputs)


def _state_series(inputs: Inputs, number: str, gear: str) -> None:
    entry = inputs.spec.entries.get(f"{gear}.thickness_allowance")
    if entry is None or not any(isinstance(reading.value, str) for reading in entry.readings):
        return
    if len(entry.readings) > 1:
        inputs.spec.fault(entry.path, "a series gives both allowances", "write the series alone, like cd25")
        return
    for step, series in zip(("series_E", "series_T"), str(entry.value).split(), strict=True):
        inputs.state(f"{step}_{number}", entry, series)


def _state_tolerance(inputs: Inputs) -> None:
    if not (entry := inputs.spec.entries.get("pair.centre_distance_tolerance")):
        return
    if any(isinstance(reading.value, str) for reading in entry.readings):
        if len(entry.readings) > 1:
            inputs.spec.fault(entry.path, "a field gives both allowances", "write the field alone, like js7")
        inputs.state("field_a", entry, str(entry.value))
        return
    limits = [float(reading.value) for reading in entry.readings]
    if len(limits) == 1 and not goes_either_way(entry.typed) and entry.typed.lstrip()[:1] in "+-−–":
        inputs.spec.fault(entry.path, "this is one limit, and the other is not known", _BOTH_LIMITS)
    elif len(limits) == 1:
        limits.append(-limits[0])
    inputs.state("A_ae", entry, max(limits))
    inputs.state("A_ai", entry, min(limits))


def _refuse(spec: Spec, gearing: Gearing) -> None:
    for gear in GEARS.values():
        for section in ("sizing", "shift", "search"):
            if f"{gear}.span" in spec.lines and section in spec.lines:
                cause = f"a span is that of one finished gear, and the section {section} would change the gear"
                spec.fault(f"{gear}.span", cause, "state thickness_allowance in its place, or remove that section")


def _assume(inputs: Inputs) -> None:
    """A span fixes the shift while that is open, the pinion's first, and otherwise the upper allowance."""
    steps = inputs.steps
    fixed = steps.keys() & {"a", "x_1", "x_2"}
    for number in GEARS:
        has_span = f"W_ks_{number}" in steps
        if has_span or f"series_T_{number}" in steps:
            inputs.left_open.add(f"E_sni_{number}")
        if f"series_E_{number}" in steps:
            inputs.left_open.add(f"E_sns_{number}")
        if has_span and len(fixed) < 2 and f"x_{number}" not in fixed:
            fixed.add(f"x_{number}")
            inputs.left_open.add(f"x_{number}")
        elif has_span:
            inputs.left_open.add(f"E_sns_{number}")
            _set_series_aside(inputs, number)


def _set_series_aside(inputs: Inputs, number: str) -> None:
    series, shift = inputs.steps.pop(f"series_E_{number}", None), inputs.steps.get(f"x_{number}")
    # A planet's shift comes from its other mesh, which has said how it was found.
    if series and (shift is None or shift.key):
        message = (
            f"The {inputs.gear_names[number]}'s shift is fixed, so its span sets the upper allowance. The letters of "
            f"the series {series.typed} are not used."
        )
        inputs.findings.append(Finding(code="stated_twice", severity="info", message=message, step=f"E_sns_{number}"))


_PLACES = (Place("gear", (_SPAN,), after="span_teeth"), Place("pair", (_TOLERANCE,), after="centre_distance"))

KEYS = Keys(_PLACES, state=_state, refuse=_refuse, assume=_assume)
