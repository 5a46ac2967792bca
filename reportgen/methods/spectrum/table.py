"""A load spectrum: its bins, from a list in the spec or from a table."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from reportgen.engine.checks import Finding
from reportgen.engine.digits import quantity_text
from reportgen.engine.units import Value
from reportgen.errors import quoted
from reportgen.spec.columns import read_columns
from reportgen.spec.inputs import Inputs
from reportgen.spec.reader import Entry, Spec

KEY = "load.spectrum"
STEPS = {"share": "p_bin", "torque": "T_1", "speed": "n_1"}
"""The step that each column sets."""
_WORDS = {
    "share": ("time share", "share of time", "share of life", "fraction", "Anteil", "Zeitanteil"),
    "torque": ("pinion torque", "T_1", "Drehmoment", "Moment"),
    "speed": ("pinion speed", "n_1", "Drehzahl"),
}
_OTHER_LOADS = ("load.power", "load.torque", "given.P", "given.T_1", "given.n_1")
_ROUNDED_OVER = 5e-4
"""Six shares of 16.67 % are meant as a whole."""
_HARDLY_RUNNING = 0.0105

Bin = dict[str, Entry]


@dataclass(frozen=True)
class Spectrum:
    bins: list[Bin]
    findings: list[Finding]

    def column(self, name: str) -> Value:
        return self._columns[name]

    @cached_property
    def _columns(self) -> dict[str, Value]:
        return {name: np.array([one[name].value for one in self.bins], dtype=float) for name in _WORDS}

    def running(self) -> Value:
        """The indices of the bins in which teeth carry a load."""
        return np.flatnonzero(self.column("share") * self.column("torque") * self.column("speed"))

    def numbers(self) -> Iterator[float]:
        for name in _WORDS:
            yield from self.column(name)


def state_spectrum(inputs: Inputs) -> None:
    """The bin of greatest torque stands for the load, and is the one that the report works."""
    spec = inputs.spec
    if not (spectrum := read_spectrum(spec)):
        return
    inputs.tables[KEY] = spectrum
    bins = spectrum.bins
    worked = max(spectrum.running(), key=lambda at: (bins[at]["torque"].value, bins[at]["speed"].value))
    whole = spec.entries.get(KEY) or Entry(KEY, spec.lines[KEY], "", ())
    inputs.state("n_bins", whole, len(bins))
    inputs.state("i_bin", whole, worked + 1)
    for name, step in STEPS.items():
        inputs.state(step, bins[worked][name])


def read_spectrum(spec: Spec) -> Spectrum | None:
    """Returns None without a spectrum, or if it has faults, which are noted."""
    if KEY not in spec.lines:
        return None
    faults_before = len(spec.faults)
    findings: list[Finding] = []
    for path in _OTHER_LOADS:
        if path in spec.lines:
            spec.fault(path, "the spectrum states the load", "remove one of the two")
    bins = list(_from_table(spec, findings)) if KEY in spec.entries else spec.rows(KEY)
    bins = _with_common_speed(spec, bins)
    if len(spec.faults) > faults_before or any(fault.key.startswith("load.") for fault in spec.faults):
        return None
    if lacking := next((one for one in bins if "speed" not in one), None):
        spec.fault(KEY, "a bin has no speed", "state it in each bin, or once as load.speed", lacking["torque"].line)
        return None
    spectrum = Spectrum(bins, findings)
    _check_shares(spec, spectrum)
    return spectrum if len(spec.faults) == faults_before else None


def _with_common_speed(spec: Spec, bins: list[Bin]) -> list[Bin]:
    """A bin that states no speed takes that of load.speed."""
    speed = spec.entries.get("load.speed")
    if speed is None:
        return bins
    if bins and all("speed" in one for one in bins):
        spec.fault(speed.path, "every bin of the spectrum states its own speed", "remove this one")
    return [{"speed": speed} | one for one in bins]


def _check_shares(spec: Spec, spectrum: Spectrum) -> None:
    total = math.fsum(spectrum.column("share"))
    rounding = sum(one["share"].readings[0].rounding for one in spectrum.bins)
    if total > 1 + min(rounding, _ROUNDED_OVER):
        cause = f"the shares add up to {quantity_text(100 * total)} %"
        spec.fault(KEY, cause, "make each share a part of load.life, so that they add up to 100 % or less")
    elif not len(spectrum.running()):
        spec.fault(KEY, "no bin has a share, a torque and a speed above 0", "state the loads that the gears run under")
    elif total <= _HARDLY_RUNNING:
        message = f"The shares of the spectrum add up to only {quantity_text(100 * total)} %. Are they fractions of 1?"
        spectrum.findings.append(Finding(code="unlikely_value", severity="warning", message=message))


def _from_table(spec: Spec, findings: list[Finding]) -> Iterator[Bin]:
    if not (columns := read_columns(spec, KEY, _WORDS, ("share", "torque"))):
        return
    if others := [quoted(columns.name(at)).replace("`", "’") for at in columns.others]:
        message = f"Of the spectrum's table, these columns are not used: {', '.join(others[:8])}."
        findings.append(Finding(code="columns_unused", severity="info", message=message))
    kinds = {
        name: (at, kind) for name, at in columns.known.items() if (kind := spec.keys.by_path[f"{KEY}.{name}"].kind)
    }
    line = spec.lines[KEY]
    for row in columns.rows:
        if any(row[at] for at, _ in kinds.values()):
            readings = {name: (at, columns.read(row, at, kind)) for name, (at, kind) in kinds.items()}
            yield {
                name: Entry(KEY, line, columns.typed(row, at), (one,)) for name, (at, one) in readings.items() if one
            }
