"""Finds the permissible load and the required oil, by rating the pair again."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from decimal import ROUND_FLOOR
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from reportgen.engine.calculation import Calculation, Found
from reportgen.engine.checks import Finding
from reportgen.engine.digits import quantity_text
from reportgen.engine.exhibits import Column, Exhibit, Table, cell
from reportgen.engine.roots import crossing
from reportgen.isolation import decimal_context
from reportgen.methods.interface import Standard
from reportgen.methods.reserves import permissible_load
from reportgen.methods.scuffing import required_oil
from reportgen.methods.scuffing.required_oil import STAGES
from reportgen.methods.variations import is_factor
from reportgen.pair.calculating import Pair
from reportgen.pair.rerating import Rerating, used

_WIDEST = math.log(1e9)
"""How far from the stated torque the permissible one is sought."""
_FIVE_DIGITS = decimal_context(5, ROUND_FLOOR)


class _Reserve(NamedTuple):
    found: dict[str, Found]
    findings: list[Finding]
    exhibits: dict[str, Callable[[], list[Exhibit]]]


def with_reserves(pair: Pair) -> Pair:
    """Its calculation goes on with the further steps."""
    calculation, standard = pair.calculation, pair.plan.standard
    voided = any(rule.voids and calculation.breaks(rule) for rule in pair.run.rules)
    if standard is None or not pair.is_rated or voided or calculation.failed:
        return pair
    reserves = [*_permissible_torque(Rerating(pair), standard), *_least_oil(pair)]
    topic = pair.plan.scheme.topic("reserves")
    for reserve in reserves:
        calculation.found = {**calculation.found, **reserve.found}
        pair = pair.extended((), reserve.findings, reserve.exhibits)
    calculation.run(topic.formulas)
    return replace(pair, run=replace(pair.run, topics=[*pair.run.topics, topic]))


def _permissible_torque(rerating: Rerating, standard: Standard) -> Iterator[_Reserve]:
    pair = rerating.pair
    # Gears that collide, or that are worn or loaded beyond their rating, have no load that we could call permissible.
    unsound = any(rule not in rerating.rules for rule in pair.run.broken("error"))
    if unsound or "n_readings" in pair.inputs.steps or any(found.bearing == "incomplete" for found in pair.findings):
        return
    stated, trial = float(pair.calculation.values["T_1"]), rerating.trial(["T_1"])
    behind_checks = pair.calculation.behind(step for rule in rerating.rules for step in rule.reads)
    if not all(is_factor(step) for step in pair.calculation.given_after("T_1") & behind_checks):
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
    _, first = max(zip(rerating.checks_in(limiting), rerating.rules, strict=True), key=lambda item: used(item[0]))
    what = "the heaviest bin's torque" if "n_bins" in pair.inputs.steps else "the torque"
    found = Found(torque, row=f"{what}, limited by the {pair.run.named(first)}")
    moving = ("T_1", *standard.load_factors, *standard.safeties, required_oil.SAFETY, "S_fl", "S_lambda", "h_w")
    yield _Reserve(
        {"T_perm": found}, [], {permissible_load.TITLE: partial(_load_table, moving, pair.calculation, limiting)}
    )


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


def _load_table(moving: Sequence[str], stated: Calculation, limiting: Calculation) -> list[Exhibit]:
    steps = [step for step in moving if step in limiting.values]
    table = Table(
        id="permissible-load",
        caption="The rating at the stated and at the permissible torque.",
        columns=(Column(heading="Load"), *(Column(heading=f"`{step}`", unit=stated.units[step]) for step in steps)),
        rows=tuple(
            (name, *(cell(calculation.values[step]) for step in steps))
            for name, calculation in (("Stated", stated), ("Permissible", limiting))
        ),
    )
    return [table]


_SCUFFING = {"S_int": "S_intmin", "S_fl": "S_flmin"}
"""Each safety that the oil's load stage decides, and the one that is required."""


def _least_oil(pair: Pair) -> Iterator[_Reserve]:
    if "n_FZG" in pair.calculation.values or not (rated := _at_all_stages(pair)):
        return
    asked = {safety: pair.inputs.values()[required] for safety, required in _SCUFFING.items() if safety in rated.values}
    enough = np.all([rated.values[safety] >= required for safety, required in asked.items()], axis=0)
    if not np.any(enough):
        worst = min(asked, key=lambda safety: rated.values[safety][-1] / asked[safety])
        reached, wanted = (quantity_text(float(value), extra=-2) for value in (rated.values[worst][-1], asked[worst]))
        message = (
            f"Scuffing is not checked, and no oil protects this pair from it: at FZG load stage {STAGES[-1]:g} the "
            f"safety factor would be {reached}, against the required {wanted}. State lubricant.fzg_stage to see the "
            "calculation."
        )
        yield _Reserve({}, [Finding(code="oil_decides", severity="warning", message=message)], {})
        return
    least = int(np.argmax(enough))
    found = Found(float(STAGES[least]), row="the lowest load stage that gives the required safety factor for scuffing")
    yield _Reserve({"n_FZGmin": found}, [], {required_oil.TITLE: partial(_oil_table, rated, least)})


def _at_all_stages(pair: Pair) -> Calculation | None:
    """None where scuffing cannot be rated."""
    calculation = pair.calculation
    topic = next((one for one in pair.plan.scheme.topics if one.id == "scuffing"), None)
    if topic is None or (topic.covers and not calculation.holds(topic.covers.condition)):
        return None
    if "n_bins" in pair.inputs.steps or "S_flmin" in pair.inputs.steps:
        given = {step: value for step, value in calculation.given.items() if step in calculation.values}
        rated = pair.again({**pair.inputs.values(), "n_FZG": STAGES[0]}, given)
        rated = rated.vary({"n_FZG": STAGES}, *_SCUFFING)
    else:
        read = {step for formula in topic.formulas for step in formula.reads} & calculation.values.keys()
        known = {step: calculation.values[step] for step in read}
        rated = Calculation(calculation.units).state({**known, "n_FZG": STAGES}).run(topic.formulas)
    return rated if "S_int" in rated.values else None


def _oil_table(rated: Calculation, least: int) -> list[Exhibit]:
    hottest = "theta_intmax" if "theta_intmax" in rated.values else "theta_int"
    first = max(least - 1, 0)
    steps: tuple[str, ...] = ("n_FZG", "theta_intS", hottest, "S_int")
    headings: tuple[str, ...] = (
        "FZG load stage",
        "Scuffing temperature",
        "Integral temperature",
        "Safety factor for scuffing",
    )
    if "S_fl" in rated.values:
        steps, headings = (*steps, "S_fl"), (*headings, "Safety factor, flash temperature")
    columns = [np.broadcast_to(rated.values[step], STAGES.shape)[first : least + 2] for step in steps]
    table = Table(
        id="required-oil",
        caption="The safety factor for scuffing with oils of that load stage and its neighbours.",
        columns=tuple(Column(heading=text, unit=rated.units[step]) for text, step in zip(headings, steps, strict=True)),
        rows=tuple(tuple(map(cell, row)) for row in zip(*columns, strict=True)),
        marked=least - first,
    )
    return [table]
