"""The keys for a load spectrum."""

from reportgen.methods.interface import Gearing, Keys
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import Key, Place
from reportgen.spec.kinds import Measure, Text
from reportgen.spec.reader import Spec

_OTHER_FLANK = "write it without a sign; rate the loads on the other flank in a spec of their own"

_PLACES = (
    Place(
        "load",
        (
            Key(
                "spectrum",
                "Load spectrum, or the name of its table",
                Text(),
                rows=100_000,
                keys=(
                    Key(
                        "share",
                        "Share of the life",
                        Measure("", 0, 1, if_above="write it like 70 % or 0.7"),
                        required=True,
                    ),
                    Key("torque", "Pinion torque", Measure("N*m", 0, 1e9, if_negative=_OTHER_FLANK), required=True),
                    Key("speed", "Pinion speed", Measure("1/min", 0, 1e6, if_negative=_OTHER_FLANK)),
                ),
                searchable=False,
                further=(
                    Key("", "Bins of the load spectrum", Measure("", 1, 1e5, whole=True), step="n_bins"),
                    Key(
                        "",
                        "Bin of greatest torque, which is shown in full",
                        Measure("", 1, 1e5, whole=True),
                        step="i_bin",
                    ),
                    Key("", "Share of the life in that bin", Measure("", 0, 1), step="p_bin"),
                ),
                note="See [Load spectra](rating.md#load-spectra)",
            ),
        ),
    ),
)


def _state(inputs: Inputs) -> None:
    if "load.spectrum" in inputs.spec.lines:
        # Imported late: only a spectrum needs it.
        from reportgen.methods.spectrum.table import KEY, Spectrum, state_spectrum

        state_spectrum(inputs)
        if KEY in inputs.spec.entries and isinstance(spectrum := inputs.tables.get(KEY), Spectrum):
            inputs.spec.cells = list(dict.fromkeys(cell for row in spectrum.bins for cell in row.values()))


def _refuse(spec: Spec, gearing: Gearing) -> None:
    if not gearing.takes_methods:
        return
    spec.refuse_beside(
        "load.spectrum",
        ("sizing", "search", "wear"),
        "it is based on one constant load",
        "use the heaviest bin in a spec of its own",
    )
    goal = spec.entries.get("shift.goal")
    if goal and goal.value == "bending" and "load.spectrum" in spec.lines:
        spec.fault(
            goal.path, "equal root safety is calculated for one load, and not for a spectrum", "choose another goal"
        )


KEYS = Keys(_PLACES, state=_state, refuse=_refuse)
