"""The keys for measured wear."""

from reportgen.methods.interface import Gearing, Keys
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import GEARS, Key, Place
from reportgen.spec.kinds import LENGTH, Measure, Text
from reportgen.spec.reader import Spec

_CHORD = Measure("mm", 0.01, 50_000)

_PLACES = (
    Place(
        "gear",
        (
            Key(
                "drawing",
                "The control chord of the drawing, for an inspection",
                keys=(
                    Key("depth", "Depth of the control chord below the tip", LENGTH, step="h_dr_i", required=True),
                    Key(
                        "thickness",
                        "Control chord, or its two limits",
                        LENGTH,
                        several=2,
                        required=True,
                        further=(
                            Key("", "Control chord, lower limit", _CHORD, step="s_drmin_i"),
                            Key("", "Control chord, upper limit", _CHORD, step="s_drmax_i"),
                        ),
                        ends=("s_drmin_i", "s_drmax_i"),
                    ),
                ),
                searchable=False,
                note="See [Measured wear](inspection.md)",
            ),
            Key(
                "case_depth",
                "Depth of the hardened case",
                Measure("mm", 0.001, 50),
                step="h_case_i",
                searchable=False,
                note="For an [inspection](inspection.md). Assumed from the heat treatment",
            ),
        ),
    ),
    Place(
        "",
        (
            Key(
                "inspection",
                "Finds the wear of gears in service from measurements",
                keys=(
                    Key(
                        "measurements",
                        "Table of measured thicknesses",
                        Text(),
                        required=True,
                        further=(Key("", "Measured thicknesses", Measure("", 1, 1e7, whole=True), step="n_readings"),),
                    ),
                    Key("limit", "Permissible wear of the chord", Measure("mm", 1e-4, 500), step="w_lim"),
                    Key("hours_run", "Hours run", Measure("h", 1e-3, 1e7), step="t_run"),
                ),
                searchable=False,
                note="See [Measured wear](inspection.md)",
            ),
        ),
    ),
)


def _state(inputs: Inputs) -> None:
    if entry := inputs.spec.entries.get("inspection.measurements"):
        # Imported late: only an inspection needs it.
        from reportgen.methods.inspection.table import read_measurements

        if measurements := read_measurements(inputs.spec):
            inputs.tables[entry.path] = measurements
            inputs.state("n_readings", entry, measurements.count)
            inputs.findings += measurements.findings


def _refuse(spec: Spec, gearing: Gearing) -> None:
    if not gearing.takes_methods:
        return
    spec.refuse_beside(
        "inspection",
        ("sizing", "shift", "search"),
        "it would change the gears that are inspected",
        "state them as they were made",
    )
    for gear in GEARS.values():
        for key, subject in (("drawing", "the control chord"), ("case_depth", "the case depth")):
            path = f"{gear}.{key}"
            if path in spec.lines and "inspection" not in spec.lines:
                spec.fault(path, f"only an inspection uses {subject}", "add the section inspection, or remove it")


KEYS = Keys(_PLACES, state=_state, refuse=_refuse)
