"""The usual reasons why a supplier's figures differ. Each is tried by calculating the pair that way."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from reportgen.engine.calculation import Calculation
from reportgen.engine.digits import quantity_text
from reportgen.engine.units import Value, convert, dimension, same_dimension
from reportgen.errors import BadValue
from reportgen.pair.calculating import Design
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


def _ways(design: Design) -> Iterator[_Way]:
    """The narrowest first."""
    ours, inputs = design.calculation, design.inputs.values()
    values = ours.values

    def way(cause: str, reason: str, question: str, **changes: Value) -> _Way:
        stated = inputs | {step: value for step, value in changes.items() if step in inputs}
        given = {**ours.given, **{step: value for step, value in changes.items() if step not in inputs}}
        return _Way(Explanation(cause, reason, question), changes, lambda: design.again(stated, given))

    def other(step: str, first: str, second: str) -> str:
        return second if values[step] == first else first

    if design.inputs.kind != "involute":
        return
    rated, standard = "S_H_1" in values, values["standard"]
    if rated and values["beta"]:
        early = standard == "ISO 6336:2006"
        also = " and the 2006 edition did before its Technical Corrigendum 1:2008" * early
        yield way(
            "din_helix_factor",
            "the helix angle factor `Z_beta` is that of DIN 3990, which is the inverse of that of ISO 6336"
            + " as corrected in 2008" * early,
            f"Did you take `Z_beta` as the root of cos β, as DIN 3990 does{also}? Please rate again to {standard}"
            f"{' with that corrigendum' * early}.",
            Z_beta=1 / values["Z_beta"],
        )
    if "S_F_1" in values:
        form = other("root_form", "nominal", "generated")
        theirs = "as cut, with the thickness allowance" if form == "generated" else "without the thickness allowance"
        yield way(
            "root_form",
            f"the tooth root is taken {theirs}",
            f"Did you take the tooth root {theirs}? Please confirm which form is agreed.",
            root_form=form,
        )
    if "k_tip" in values:
        shortening = other("tip_shortening", "yes", "no")
        theirs = "shortened to keep the rack's clearance" if shortening == "yes" else "not shortened"
        yield way(
            "tip_shortening",
            f"the tips are {theirs}",
            f"Are the tips {theirs}? Please send the tip diameters of the drawings.",
            tip_shortening=shortening,
        )
    if "Z_NT_1" in values:
        reason = "the life factors `Z_NT` and `Y_NT` are taken as 1"
        life = quantity_text(values["L_h"], "h")
        question = f"Did you leave out the life factors `Z_NT` and `Y_NT`? Please rate again for a life of {life}."
        factors = {f"{factor}_NT_{gear}": 1.0 for factor in "ZY" for gear in "12"}
        yield way("life_factors_omitted", reason, question, **factors)
        if places := {step: 1.0 for step in ("t_H_1", "t_H_2", "t_F_1", "t_F_2") if step in values}:
            yield way("life_factors_omitted", reason, question, **factors, **places)
    if rated and values["K_A"] != 1:
        factor = quantity_text(values["K_A"])
        reason = f"the application factor `K_A` of {factor} is left out"
        question = f"Did you leave out the application factor? Please rate again with `K_A` = {factor}."
        yield way("application_factor_omitted", reason, question, K_A=1.0)
        held = {step: values[step] for step in ("K_v", "K_Hbeta", "K_Halpha", "K_Fbeta", "K_Falpha")}
        yield way("application_factor_omitted", reason, question, K_A=1.0, **held)
    rating = {"standard": other("standard", "ISO 6336:2019", "ISO 6336:2006")} if rated else {}
    accuracy = {"accuracy_standard": other("accuracy_standard", "ISO 1328-1:2013", "ISO 1328-1:1995")}
    for editions in (rating, accuracy, rating | accuracy) if rated else (accuracy,):
        theirs, asked = " and ".join(editions.values()), " and ".join(values[step] for step in editions)
        question = f"Did you calculate to {theirs}? Please calculate again to {asked}."
        yield way("other_edition", f"the calculation follows {theirs}", question, **editions)


def _unit_slip(step: str, design: Design, comparison: Comparison) -> Explanation | None:
    """The number is right, but in another unit than the one beside it."""
    claim, unit = comparison.claims[step], comparison.steps[step].unit
    try:
        typed = read_number(normalised(claim.entry.typed), design.spec.marks)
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


def explain(differing: Sequence[str], design: Design, comparison: Comparison) -> Mapping[str, Explanation]:
    """For each differing claim, the one reason that explains them all. Where there is none, each is `unexplained`,
    and its reason is the one that would explain it alone, if any."""
    ways = list(_ways(design)) if differing else []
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
    slips = {step: slip for step in differing if (slip := _unit_slip(step, design, comparison))}
    if len(slips) == len(differing):
        return slips

    def alone(step: str) -> str:
        ours, near = comparison.ours.values[step], (way for way in ways if comparison.agrees(step, way.calculation))
        closing = (way for way in near if comparison.moves_to(step, ours, way.calculation.values[step]))
        found = (way.explanation for way in closing if not spoils(way, leading_up))
        return hint.reason if (hint := next(found, slips.get(step))) else ""

    return {step: Explanation(UNEXPLAINED, alone(step), "") for step in differing}
