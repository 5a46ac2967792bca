"""The usual reasons why a supplier's figures differ. Each is tried by calculating the pair that way."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial

from reportgen.engine.calculation import Calculation
from reportgen.engine.units import Value, convert, dimension, same_dimension
from reportgen.errors import BadValue
from reportgen.pair.calculating import Pair
from reportgen.spec.numbers import read_number
from reportgen.spec.quantities import normalised
from reportgen.supplier.claims.comparison import COARSEST, Comparison

UNEXPLAINED = "unexplained"
_UNITS = {
    "mm": "mm",
    "inch": "inches",
    "um": "µm",
    "cm": "cm",
    "m": "m",
    "N": "N",
    "kN": "kN",
    "kgf": "kgf",
    "lbf": "lbf",
    "N*m": "N·m",
    "N*mm": "N·mm",
    "kN*m": "kN·m",
    "kgf*m": "kgf·m",
    "lbf*ft": "lbf·ft",
    "lbf*inch": "lbf·in",
    "MPa": "MPa",
    "GPa": "GPa",
    "psi": "psi",
    "ksi": "ksi",
    "kgf/mm**2": "kgf/mm²",
    "kgf/cm**2": "kgf/cm²",
    "kW": "kW",
    "W": "W",
    "hp": "hp",
    "metric_horsepower": "PS",
    "m/s": "m/s",
    "ft/min": "ft/min",
    "1/min": "min⁻¹",
    "1/s": "s⁻¹",
}
_ANGLES = {"deg": "degrees", "rad": "radians"}


@dataclass(frozen=True)
class Explanation:
    cause: str
    reason: str
    """As it ends the sentence "The likely reason: ..."."""
    question: str
    value: float | None = None
    """The step, calculated that way."""


@dataclass(frozen=True, eq=False)
class _Way:
    """Another way to calculate the pair."""

    explanation: Explanation
    changes: Mapping[str, Value]
    calculate: Callable[[], Calculation]

    @cached_property
    def calculation(self) -> Calculation:
        return self.calculate()

    def of(self, step: str) -> Explanation:
        value = self.calculation.values.get(step)
        return replace(self.explanation, value=None if value is None else float(value))


def _ways(pair: Pair) -> Iterator[_Way]:
    """The narrowest first."""
    inputs = pair.inputs.values()
    for other in pair.plan.standard.other_ways(pair.calculation.values) if pair.plan.standard else ():
        stated = inputs | {step: value for step, value in other.changes.items() if step in inputs}
        given = {
            **pair.calculation.given,
            **{step: value for step, value in other.changes.items() if step not in inputs},
        }
        yield _Way(
            Explanation(other.cause, other.reason, other.question), other.changes, partial(pair.again, stated, given)
        )


def _unit_slip(step: str, pair: Pair, comparison: Comparison) -> Explanation | None:
    """The number is right, but in another unit than the one beside it."""
    claim, unit = comparison.claims[step], comparison.steps[step].unit
    try:
        typed = read_number(normalised(claim.entry.typed), pair.spec.marks)
    except BadValue:
        return None
    alike = {one: name for one, name in _UNITS.items() if same_dimension(dimension(one), dimension(unit))}
    units = _ANGLES if unit in _ANGLES else alike if unit else {"percent": "per cent"}
    ours = float(comparison.ours.values[step])
    for other, name in units.items():
        meant, rounding = (convert(number, other, unit) for number in (typed.value, typed.rounding))
        # A coarse figure in a large unit would fit anything.
        if rounding < COARSEST * abs(ours) and abs(meant - ours) <= rounding + comparison.tolerance(step, ours):
            question = f"Is your `{step}` in {name}? Please confirm its unit."
            return Explanation("unit_slip", f"the number is right in {name}", question, ours)
    return None


def explain(differing: Sequence[str], pair: Pair, comparison: Comparison) -> Mapping[str, Explanation]:
    """For each differing claim, the one reason that explains them all. Where there is none, each is `unexplained`,
    and its reason is the one that would explain it alone, if any."""
    ways = list(_ways(pair)) if differing else []
    fitting = [way for way in ways if all(comparison.explains(step, way.calculation) for step in differing)]
    agreeing = {step for step in comparison.claims if comparison.agrees(step, comparison.ours)}
    leading_up = agreeing.intersection(step.id for step in comparison.behind(differing))

    def spoils(way: _Way, steps: set[str]) -> bool:
        # A factor may be printed rightly and then left out.
        return not all(comparison.agrees(step, way.calculation) for step in steps - way.changes.keys())

    if fitting := sorted(
        (way for way in fitting if not spoils(way, leading_up)), key=lambda way: spoils(way, agreeing)
    ):
        first, *others = fitting
        rivals = {
            one.explanation.cause: one for one in reversed(others) if spoils(one, agreeing) <= spoils(first, agreeing)
        }
        rivals.pop(first.explanation.cause, None)
        caveat = "".join(f". It would fit as well if {one.explanation.reason}" for one in reversed(rivals.values()))
        caveat += ". But then some figures that agree should differ too" * spoils(first, agreeing)
        return {step: replace(first.of(step), reason=first.explanation.reason + caveat) for step in differing}
    slips = {step: slip for step in differing if (slip := _unit_slip(step, pair, comparison))}
    if len(slips) == len(differing):
        return slips

    def alone(step: str) -> str:
        ours, near = comparison.ours.values[step], (way for way in ways if comparison.agrees(step, way.calculation))
        closing = (way for way in near if comparison.moves_to(step, ours, way.calculation.values[step]))
        found = (way.explanation for way in closing if not spoils(way, leading_up))
        return hint.reason if (hint := next(found, slips.get(step))) else ""

    return {step: Explanation(UNEXPLAINED, alone(step), "") for step in differing}
