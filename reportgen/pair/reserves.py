"""Finds the permissible load and the required oil, by rating the pair again."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from decimal import ROUND_FLOOR, Context
from functools import cache, partial

import numpy as np

from reportgen.engine.calculation import Calculation, Found
from reportgen.engine.digits import quantity_text
from reportgen.engine.record import Column, Exhibit, Finding, Table, cell
from reportgen.engine.roots import crossing
from reportgen.methods.reserves import permissible_load
from reportgen.methods.scuffing import required_oil
from reportgen.pair.calculating import Design
from reportgen.pair.chapters import RESERVES, gearing_of
from reportgen.pair.givens import is_factor
from reportgen.pair.plan import UNITS, named
from reportgen.pair.rerating import Rerating, used

STAGES = np.arange(1.0, 15.0)
"""Those of the FZG test."""
_WIDEST = math.log(1e9)
"""How far from the stated torque the permissible one is sought."""
_FIVE_DIGITS = Context(prec=5, rounding=ROUND_FLOOR)
_MOVING = ("T_1", "K_v", "K_Hbeta", "K_Halpha", "S_H_1", "S_H_2", "S_F_1", "S_F_2", "S_int", "h_w")


@dataclass(frozen=True)
class _Reserve:
    found: dict[str, Found]
    findings: list[Finding]
    exhibits: dict[str, Callable[[], list[Exhibit]]]


def with_reserves(design: Design) -> Design:
    """Its calculation goes on with the further steps."""
    if not _is_soundly_rated(design):
        return design
    reserves = [*_permissible_torque(Rerating(design)), *_least_oil(design)]
    calculation = design.calculation
    calculation.found = {**calculation.found, **{step: one for part in reserves for step, one in part.found.items()}}
    calculation.run(RESERVES.formulas)
    return replace(
        design,
        run=replace(design.run, topics=[*design.run.topics, RESERVES]),
        findings=[*design.findings, *(finding for part in reserves for finding in part.findings)],
        exhibits={**design.exhibits, **{title: make for part in reserves for title, make in part.exhibits.items()}},
    )


def _is_soundly_rated(design: Design) -> bool:
    calculation = design.calculation
    if calculation.failed or not {"S_H_1", "S_H_2", "S_F_1", "S_F_2"} <= calculation.values.keys():
        return False
    return not any(rule.voids and calculation.breaks(rule) for rule in design.run.rules)


def _permissible_torque(rerating: Rerating) -> Iterator[_Reserve]:
    design = rerating.design
    # Gears that collide, or that are worn or loaded beyond their rating, have no load that we could call permissible.
    unsound = any(rule not in rerating.rules for rule in design.run.broken("error"))
    if unsound or design.inputs.measurements or any(found.bearing == "incomplete" for found in design.findings):
        return
    stated, trial = float(design.calculation.values["T_1"]), rerating.trial(["T_1"])
    behind_checks = design.calculation.behind(step for rule in rerating.rules for step in rule.reads)
    if not all(is_factor(step) for step in design.calculation.given_after("T_1") & behind_checks):
        return

    @cache
    def reserve(logarithm: float) -> float:
        checks = rerating.checks_in(trial({"T_1": stated * math.exp(logarithm)}))
        return -math.log(max(map(used, checks))) if len(checks) == len(rerating.checks) else -math.inf

    if not (ends := _bracket(reserve)):
        return
    passing, _ = crossing(reserve, *ends, 1e-8)
    torque = float(_FIVE_DIGITS.create_decimal(stated * math.exp(passing)))
    limiting = trial({"T_1": torque})
    _, first = max(zip(rerating.checks_in(limiting), rerating.rules, strict=True), key=lambda pair: used(pair[0]))
    what = (
        "the greatest torque of the spectrum, with all bins in proportion," if design.inputs.spectrum else "the torque"
    )
    found = Found(torque, row=f"{what} at which the first check reaches its limit: {named(first)}")
    yield _Reserve({"T_perm": found}, [], {permissible_load.TITLE: partial(_load_table, design.calculation, limiting)})


def _bracket(reserve: Callable[[float], float]) -> tuple[float, float] | None:
    """A passing and a failing load, going out from the stated one."""
    near, passes = 0.0, reserve(0.0) >= 0
    # The contact stress goes with the root of the load.
    stride = (1 if passes else -1) * min(2 * abs(reserve(0.0)) + 0.05, 3)
    while abs(far := near + stride) < _WIDEST:
        if (reserve(far) >= 0) != passes:
            return (near, far) if passes else (far, near)
        near, stride = far, 1.5 * stride
    return None


def _load_table(stated: Calculation, limiting: Calculation) -> list[Exhibit]:
    steps = [step for step in _MOVING if step in limiting.values]
    table = Table(
        id="permissible-load",
        caption="The rating at the stated and at the permissible torque.",
        columns=(Column(heading="Load"), *(Column(heading=f"`{step}`", unit=UNITS[step]) for step in steps)),
        rows=tuple(
            (name, *(cell(calculation.values[step]) for step in steps))
            for name, calculation in (("Stated", stated), ("Permissible", limiting))
        ),
    )
    return [table]


def _least_oil(design: Design) -> Iterator[_Reserve]:
    if "n_FZG" in design.calculation.values or not (rated := _at_all_stages(design)):
        return
    safeties, required = rated.values["S_int"], design.calculation.values["S_intmin"]
    if not np.any(safeties >= required):
        reached, wanted = (quantity_text(float(value), extra=-2) for value in (safeties[-1], required))
        message = (
            f"Scuffing is not checked, and no oil keeps this pair from it: at FZG load stage {STAGES[-1]:g} the safety "
            f"would be {reached}, against the required {wanted}. State lubricant.fzg_stage to see the calculation."
        )
        yield _Reserve({}, [Finding(code="oil_decides", severity="warning", message=message)], {})
        return
    least = int(np.argmax(safeties >= required))
    found = Found(float(STAGES[least]), row="the least stage at which the safety against scuffing is the required one")
    yield _Reserve({"n_FZGmin": found}, [], {required_oil.TITLE: partial(_oil_table, rated, least)})


def _at_all_stages(design: Design) -> Calculation | None:
    """None where scuffing cannot be rated."""
    calculation = design.calculation
    topic = next((one for one in gearing_of(calculation.values).topics if one.id == "scuffing"), None)
    if topic is None or (topic.covers and not calculation.holds(topic.covers[0])):
        return None
    if design.inputs.spectrum:
        given = {step: value for step, value in calculation.given.items() if step in calculation.values}
        rated = design.again({**design.inputs.values(), "n_FZG": STAGES[0]}, given)
        rated = rated.vary({"n_FZG": STAGES}, "S_int")
    else:
        read = {step for formula in topic.formulas for step in formula.reads} & calculation.values.keys()
        known = {step: calculation.values[step] for step in read}
        rated = Calculation(UNITS).state({**known, "n_FZG": STAGES}).run(topic.formulas)
    return rated if "S_int" in rated.values else None


def _oil_table(rated: Calculation, least: int) -> list[Exhibit]:
    hottest = "theta_intmax" if "theta_intmax" in rated.values else "theta_int"
    steps, first = ("n_FZG", "theta_intS", hottest, "S_int"), max(least - 1, 0)
    columns = [np.broadcast_to(rated.values[step], STAGES.shape)[first : least + 2] for step in steps]
    headings = ("FZG load stage", "Scuffing temperature", "Integral temperature", "Safety against scuffing")
    table = Table(
        id="required-oil",
        caption="The safety against scuffing with oils about that stage.",
        columns=tuple(Column(heading=text, unit=UNITS[step]) for text, step in zip(headings, steps, strict=True)),
        rows=tuple(tuple(map(cell, row)) for row in zip(*columns, strict=True)),
        marked=least - first,
    )
    return [table]
