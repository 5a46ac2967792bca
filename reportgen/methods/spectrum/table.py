"""A load spectrum: its bins, from a list in the spec or from a table."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from reportgen.engine.checks import Finding
from reportgen.engine.digits import quantity_text
from reportgen.engine.units import Value
from reportgen.spec.columns import Columns, read_columns
from reportgen.spec.inputs import Inputs
from reportgen.spec.kinds import folded
from reportgen.spec.quantities import may_be_radians_per_second
from reportgen.spec.reader import Entry, Spec

KEY = "load.spectrum"
STEPS = {"share": "p_bin", "torque": "T_1", "speed": "n_1"}
"""The step that each column sets."""
_WORDS = {
    "share": ("time share", "share of time", "share of life", "fraction", "Anteil", "Zeitanteil"),
    "torque": ("pinion torque", "T_1", "Drehmoment", "Moment"),
    "speed": ("pinion speed", "n_1", "Drehzahl"),
}
_SPEED_SYMBOLS = re.compile(r"n|rpm|1/min|u/min|ω1?|omega1?|(rotational|rotation|shaft)speed|speedn1?|drehzahln1?")
"""These head the pinion's speed if the values are speeds: n also counts bins and cycles."""
_SPEED_WORD = re.compile(r"(?i)speed|drehzahl|rpm")
_WHEEL = re.compile(r"(?i)\b(wheel|output|driven|rad|abtrieb\w*|(gear|rad) ?2)\b")
_RAISES_LOAD = re.compile(r"(?i)peak|\bmax|shock|overload|factor|faktor|^k_?a$|direction|revers|flank|spitze|richtung")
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
    own = [float(one["speed"].value) for one in bins if "speed" in one]
    if bins and len(own) == len(bins) and not np.allclose(own, float(speed.value)):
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
    elif total < 0.99 and _mixes_in_fractions(spectrum.column("share")):
        message = (
            f"The shares of the spectrum add up to {quantity_text(100 * total)} %, and to 100 % if those "
            "below 1 % are fractions of 1. Are they?"
        )
        spectrum.findings.append(Finding(code="unlikely_value", severity="warning", message=message))


def _mixes_in_fractions(shares: Value) -> bool:
    """Whether the shares below 1 % would fill the life exactly if they were a hundred times as great."""
    return bool(abs(np.where(shares < 0.01, 100 * shares, shares).sum() - 1) < _ROUNDED_OVER)


def _from_table(spec: Spec, findings: list[Finding]) -> Iterator[Bin]:
    if not (columns := read_columns(spec, KEY, _WORDS, ("share", "torque"), reads_others=False)):
        return
    _sort_other_columns(columns)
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
    findings += [*columns.findings, *_headed_as_the_wheels(columns)]


def _sort_other_columns(columns: Columns) -> None:
    """Finds the speed under a symbol, and warns of an unused column that would change the load."""
    speeds = [] if "speed" in columns.known else [at for at in columns.others if columns.has_unit(at, "1/min")]
    named = [at for at in speeds if _SPEED_SYMBOLS.fullmatch(folded(columns.name(at)))]
    if len(named) == 1:
        columns.take(named[0], "speed")
        heading = columns.headings[named[0]]
        if folded(heading.name).startswith(("ω", "omega")) and may_be_radians_per_second(heading.unit):
            columns.headings[named[0]] = replace(heading, unit="rad/s")
        speeds = []
    elif speeds and "load.speed" not in columns.spec.lines:
        fix = "name the column of the pinion's speed 'speed', or state load.speed"
        columns.fault(columns.header, speeds[0], "this heading does not say that the speed is the pinion's", fix)
    if "speed" not in columns.known:
        speeds += [at for at in columns.others if at not in speeds and _SPEED_WORD.search(columns.name(at))]
    raising = [at for at in columns.others if at not in speeds and _RAISES_LOAD.search(columns.name(at))]
    columns.leave_unused(speeds, "Every bin runs at load.speed. Name the column 'speed' if it is the pinion's.")
    columns.leave_unused(raising, "Each bin is rated with its torque alone, on one flank.")
    columns.leave_unused([at for at in columns.others if at not in (*speeds, *raising)])


def _headed_as_the_wheels(columns: Columns) -> Iterator[Finding]:
    """A header of two rows may say in its first whose torque and speed these are."""
    for above in (row for row in columns.table.rows if row.number == columns.header.number - 1):
        for name in ("torque", "speed"):
            heading = above[columns.known[name]] if name in columns.known else ""
            if len(heading.split()) <= 3 and (word := _WHEEL.search(heading)):
                message = f"The spectrum's {name} is taken as the pinion's, but '{word[0]}' stands above its heading."
                yield Finding(code="unlikely_value", severity="warning", message=message)
