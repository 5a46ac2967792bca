"""The load at the input of a gearbox: one load or a spectrum."""

from dataclasses import dataclass, replace

from reportgen.engine.checks import Finding
from reportgen.engine.record import Step
from reportgen.engine.units import Value
from reportgen.gearbox.flow import Flow
from reportgen.methods.power_flow import input as input_load
from reportgen.methods.spectrum.table import KEY, Spectrum, state_spectrum
from reportgen.pair.inputs import Carried
from reportgen.pair.keys import INPUT_STEPS, KEYS
from reportgen.pair.plan import plan_for
from reportgen.pair.stated_twice import settle_load
from reportgen.spec.inputs import Inputs
from reportgen.spec.reader import Spec

AT_THE_INPUT = {"T_1": "T_in", "n_1": "n_in", "P": "P", "T_peak": "T_inpeak"}
"""The load is read like that of a pinion, and then takes these ids."""
_TITLES = {"T_1": "Input torque", "n_1": "Input speed", "P": "Power", "T_peak": "Input torque at the peak"}
_OF_SPECTRUM = ("n_bins", "i_bin", "p_bin")


@dataclass(frozen=True)
class _MeshSpectrum(Spectrum):
    """The bins at the input, as the pinion of one mesh sees them."""

    at_input: Spectrum
    factors: dict[str, float]

    def column(self, name: str) -> Value:
        return self.at_input.column(name) * self.factors.get(name, 1)


class Load:
    def __init__(self, whole: Spec) -> None:
        """Raises `InputError` if the load is refused."""
        entries = {path: entry for path, entry in whole.entries.items() if path.startswith("load.")}
        lines = {path: line for path, line in whole.lines.items() if path.partition(".")[0] in ("load", "sizing")}
        self.inputs = Inputs(replace(whole, keys=KEYS, entries=entries, lines=lines), INPUT_STEPS)
        state_spectrum(self.inputs)
        settle_load(self.inputs, plan_for({}))
        whole.refuse_beside(
            KEY, ("sizing",), "it is based on one constant load", "use the heaviest bin in a spec of its own"
        )
        whole.refuse_if_faulty()
        table = self.inputs.tables.get(KEY)
        self.spectrum = table if isinstance(table, Spectrum) else None

    @property
    def findings(self) -> list[Finding]:
        return [*self.inputs.findings, *(self.spectrum.findings if self.spectrum else ())]

    def put_into(self, flow: Flow) -> None:
        for step in self.inputs.in_order():
            if step.id in AT_THE_INPUT:
                flow.state(step.but(id=AT_THE_INPUT[step.id], title=_TITLES[step.id]))
        flow.begin(input_load.TITLE)
        flow.run((input_load.T_in, input_load.P))

    def carried(self, steps: dict[str, Step]) -> Carried:
        """Adds the spectrum to what a mesh takes over, which holds its load in the worked bin."""
        if self.spectrum is None or not {"T_1", "n_1"} <= steps.keys():
            return Carried(steps)
        own = self.inputs.steps
        factors = {
            column: float(steps[step].value) / float(own[step].value)
            for column, step in (("torque", "T_1"), ("speed", "n_1"))
        }
        spectrum = _MeshSpectrum(self.spectrum.bins, [], self.spectrum, factors)
        return Carried(steps | {step: own[step] for step in _OF_SPECTRUM}, {KEY: spectrum})
