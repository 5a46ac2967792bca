"""Runs the declared formulas on every reading, and picks those that the report works."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from reportgen.engine.calculation import Found
from reportgen.engine.checks import Finding
from reportgen.engine.units import Value
from reportgen.errors import listed
from reportgen.methods.inspection.table import Measurements, Readings
from reportgen.methods.interface import FirstRun

GAUGE = 0.01
"""A tooth caliper tells apart this many mm."""
_NEAR = 0.5
"""A height up to this many modules beyond root or tip is still taken for a reading of this tooth."""
_SHARP = 0.2
"""A tip that is thinner than this many modules is sharp."""
_CLEARLY = 1.2
"""To be worth a note, the model must predict this many times the greatest measured wear elsewhere."""


def _rows_text(rows: Value) -> str:
    noun = "Rows" if len(rows) > 1 else "Row"
    return f"{noun} {listed(rows, 8)} of the measurements"


@dataclass(frozen=True)
class Worn:
    """One gear's readings that lie on its tooth, by height."""

    readings: Readings
    unworn: Value
    on_involute: Value
    predicted: Value
    """It holds for a wear coefficient of 1, and is NaN off the active flank."""

    @property
    def wear(self) -> Value:
        return self.unworn[:, None] - self.readings.thicknesses


class Inspection:
    def __init__(self, measurements: Measurements, first: FirstRun) -> None:
        self.gear_names = first.inputs.gear_names
        self.planes, self.findings, self.gears = measurements.planes, list[Finding](), dict[int, Worn]()
        # Any height will do to begin with: all heights replace it.
        trial = {f"h_w_max_{gear}": Found(0.0) for gear in measurements.gears} | {"k_wfit": Found(1.0)}
        given = {step: value for step, value in first.calculation.given.items() if step != "k_wfit"}
        self._first = first.run(first.inputs.values(), given, trial).calculation
        for gear, readings in measurements.gears.items():
            if f"psi_bm_{gear}" in self._first.values and len((worn := self._worn(gear, readings)).unworn):
                self.gears[gear] = worn
                self.findings += (*self._doubts(gear, worn), *self._sharp_tip(gear, worn))

    def given_for_one_reading(self, given: Iterable[str]) -> list[str]:
        """The given steps that differ from reading to reading."""
        varying = {f"{stem}_{gear}" for stem in ("h_w_max", "s_meas") for gear in (1, 2)}
        for formula in self._first.formulas:
            if not varying.isdisjoint(formula.expression.names):
                varying.add(formula.id)
        return [step for step in given if step in varying]

    def at(self, gear: int, heights: Value, *stems: str) -> list[Value]:
        steps = [f"{stem}_{gear}" for stem in stems]
        values = self._first.vary({f"h_w_max_{gear}": heights}, *steps).values
        return [np.broadcast_to(values.get(step, np.nan), heights.shape) for step in steps]

    def _worn(self, gear: int, readings: Readings) -> Worn:
        values, heights, name = self._first.values, readings.heights, self.gear_names[str(gear)]
        unworn, angle, diameter, predicted = self.at(gear, heights, "s_x", "phi_x", "d_x", "w_pred")
        depth, margin = values[f"h_{gear}"], _NEAR * values["m_n"]
        near = (angle > 0) & (-margin <= heights) & (heights <= depth + margin)
        if not near.all():
            message = (
                f"{_rows_text(readings.rows[~near])}: the height lies outside the {name}'s tooth, which is "
                f"{depth:.3f} mm deep, and is left out. Heights run from the root circle."
            )
            self.findings.append(Finding(code="off_flank", severity="warning", message=message))
        kept = np.flatnonzero(near)[np.argsort(heights[near], kind="stable")]
        on_involute = (diameter >= values[f"d_FfE_{gear}"]) & (heights <= depth * (1 + 1e-9))
        own = Readings(*(column[kept] for column in vars(readings).values()))
        return Worn(own, unworn[kept], on_involute[kept], predicted[kept])

    def _doubts(self, gear: int, worn: Worn) -> Iterator[Finding]:
        values, readings, name = self._first.values, worn.readings, self.gear_names[str(gear)]
        if not worn.on_involute.all():
            message = (
                f"{_rows_text(np.sort(readings.rows[~worn.on_involute]))}: the height lies in the {name}'s fillet or "
                "above its tip. Wear there is taken against the extended involute."
            )
            yield Finding(code="off_flank", severity="warning", message=message)
        upper, lower = ("s_drmax", "s_drmin") if f"s_dr_{gear}" in values else ("E_sns", "E_sni")
        tolerance = (values[f"{upper}_{gear}"] - values[f"{lower}_{gear}"]) / 2
        thicker = (worn.wear < -tolerance - np.maximum(readings.roundings, GAUGE)).any(axis=1)
        if thicker.any():
            message = (
                f"{_rows_text(np.sort(readings.rows[thicker]))}: the {name}'s tooth is thicker than a new one may be, "
                f"by up to {-np.nanmin(worn.wear) - tolerance:.3f} mm. Check the shift and the allowance, "
                "and that the heights run from the root circle, not from the tip."
            )
            yield Finding(code="thicker_than_new", severity="warning", message=message)

    def _sharp_tip(self, gear: int, worn: Worn) -> Iterator[Finding]:
        """A beam's stress peaks just below a sharp tip, where hardly any reading lies."""
        values, readings = self._first.values, worn.readings
        least, on_tooth = _SHARP * values["m_n"], readings.heights <= values[f"h_{gear}"] * (1 + 1e-9)
        sharp = ((readings.thicknesses < least) & (worn.unworn[:, None] >= least)).any(axis=1) & on_tooth
        if sharp.any():
            message = (
                f"{_rows_text(np.sort(readings.rows[sharp]))}: the {self.gear_names[str(gear)]}'s tooth is worn to "
                f"less than {least:.3g} mm, a fifth of the module. So thin a tip may break off."
            )
            yield Finding(code="worn_tip", severity="warning", message=message)

    def beyond_readings(self, coefficient: float) -> Iterator[Finding]:
        """Where the fitted model puts clearly more wear than any reading shows, at a height that was not measured."""
        measured = max(np.nanmax(worn.wear) for worn in self.gears.values())
        for gear, worn in self.gears.items():
            name = self.gear_names[str(gear)]
            heights, read = np.linspace(0, self._first.values[f"h_{gear}"], 401), worn.readings.heights
            wear = np.nan_to_num(coefficient * self.at(gear, heights, "w_pred")[0])
            wear[(read[0] <= heights) & (heights <= read[-1])] = 0
            if wear.max() > _CLEARLY * measured:
                message = (
                    f"The fitted model puts about {wear.max():.2g} mm of wear on the {name} at a height of "
                    f"{heights[wear.argmax()]:.1f} mm, where nothing was measured. The check and the hours left "
                    "depend on the readings alone, so measure there too."
                )
                yield Finding(code="wear_beyond_readings", severity="info", message=message, step="k_wfit")

    def found(self) -> dict[str, Found]:
        found = {}
        for gear, worn in self.gears.items():
            readings, wear = worn.readings, worn.wear
            most, least = (np.unravel_index(pick(wear), wear.shape) for pick in (np.nanargmax, np.nanargmin))
            most_at, least_at = (f"row {readings.rows[row]}, plane ‘{self.planes[at]}’" for row, at in (most, least))
            found[f"h_w_max_{gear}"] = Found(float(readings.heights[most[0]]), row=most_at)
            found[f"s_meas_{gear}"] = Found(float(readings.thicknesses[most]), row=most_at)
            found[f"w_min_{gear}"] = Found(float(wear[least]), row=least_at)
        return found | self._fit()

    def _fit(self) -> dict[str, Found]:
        """The model is linear in its coefficient, so least squares need no iteration."""
        pairs = [np.broadcast_arrays(worn.predicted[:, None], worn.wear) for worn in self.gears.values()]
        model, wear = (np.concatenate([np.empty(0), *(pair[at].ravel() for pair in pairs)]) for at in (0, 1))
        model, wear = (column[np.isfinite(model * wear)] for column in (model, wear))
        if model @ wear <= 0:
            return {}
        coefficient = float(model @ wear / (model @ model))
        misfit = float(np.linalg.norm(wear - coefficient * model) / np.linalg.norm(wear))
        return {
            "k_wfit": Found(coefficient, row=f"least squares over the {len(wear)} readings on the active flanks"),
            "e_fit": Found(misfit, row="root mean square of the differences, divided by that of the wear"),
        }
