"""Values stated twice over. They must agree within their rounding; the least precise then follows from the others.

Beyond that, a centre distance beside both shifts is that of the housing, and all three are kept.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

from reportgen.engine.calculation import Calculation
from reportgen.engine.checks import Finding
from reportgen.engine.declarations import Formula
from reportgen.engine.digits import quantity_text
from reportgen.methods.loads import forces
from reportgen.pair.plan import Plan
from reportgen.spec.inputs import Inputs
from reportgen.spec.numbers import thousandfold

TIED = ("a", "x_1", "x_2", "P", "T_1", "n_1")
_MESH = ("x_2", "x_1", "a")
_ROUNDED = ("a", "x_1", "x_2", "x_sum", "d_a_1", "d_a_2")
WHOLE = 0.005
"""A shift typed as 0 or 0.5 is meant as such, not as anything within half of its last digit."""
_CALCULATED = 0.01
"""A centre distance that is rounded more finely than this, in mm, may have been calculated."""
_HOUSING = 0.1
"""A housing is within so many modules of the centre distance of its gears."""
_COARSEST_LOAD = 0.05
"""Nor is 1 MW anything from 0.5 to 1.5."""


def settle_shifts(inputs: Inputs, plan: Plan) -> None:
    stated = [step for step in _MESH if step in inputs.steps]
    if "shift" in inputs.spec.lines or inputs.sized:
        _leave_shifts_open(inputs, stated)
        return
    if from_spans := inputs.left_open & {"x_1", "x_2"}:
        for step in {"x_1", "x_2"} - from_spans if "a" not in stated else ():
            inputs.assume(step, 0.0)
        return
    if "a" not in stated or stated == ["a"]:
        inputs.assume("x_1", 0.0)
        inputs.assume("x_2", 0.0)
    if "a" not in stated or len(stated) == 2:
        return
    rounding = {step: _rounding(inputs, step) for step in _MESH}
    exact = {step: min(rounding[step], WHOLE) for step in ("x_2", "x_1")}
    tie = _Tie(inputs, plan.units, plan.scheme.topic("geometry").parts[0].formulas, exact | {"a": 0.0})
    loose = replace(tie, rounding=exact | {"a": _meant_rounding(inputs, "a")})
    if stated == ["a"]:
        if loose.agrees("x_2"):
            loose.drop_coarsest("x_2", ["a" if rounding["a"] < _CALCULATED else "x_2"])
        else:
            _refuse_without_shifts(inputs, tie.implied("x_2"))
    else:
        _settle_all_three(tie, loose)


def _settle_all_three(tie: "_Tie", loose: "_Tie") -> None:
    """Both ties allow for the rounding of the shifts, and the `loose` one also for that of the centre distance."""
    inputs = tie.inputs
    # The further shift that would fill the mesh.
    room = tie.implied("x_2") - float(inputs.steps["x_2"].value)
    is_settled = _settle_jam(tie, loose, room) if room < -WHOLE * (1 + 1e-6) else _settle_rounding(tie, loose, room)
    if is_settled:
        return
    if _is_housing(tie) and not _has_other_sign(tie):
        inputs.findings.append(_note_on_housing(tie, room))
    else:
        _refuse_centre_distance(tie)


def _settle_rounding(tie: "_Tie", loose: "_Tie", room: float) -> bool:
    """Lets the least precise value follow, if rounding explains the difference."""
    inputs = tie.inputs
    was_calculated = _rounding(inputs, "a") < _CALCULATED
    if was_calculated and loose.agrees("x_2") and (not room > WHOLE or loose.coarsest("x_2", _MESH) == "a"):
        loose.drop_coarsest("x_2", _rounded_shifts(inputs, "a"))
    elif tie.agrees("x_2") and not room > WHOLE:
        tie.drop_coarsest("x_2", _rounded_shifts(inputs) or ["x_2"])
    elif room < 0 and loose.agrees("x_2"):
        # No housing jams its gears, so this is the rounded centre distance of the shifts.
        loose.drop_coarsest("x_2", ["a"])
    else:
        return False
    return True


def _settle_jam(tie: "_Tie", loose: "_Tie", room: float) -> bool:
    """The teeth jam by more than one shift may give way. Says whether rounding explains it."""
    shifts = _rounding_of_sum(tie)
    of_distance = {"a": loose.rounding["a"]}
    if len(shifts) == 2 and tie.agrees("x_2") and not replace(tie, rounding=of_distance).agrees("x_2"):
        _move_first_shift(tie.inputs, room * shifts["x_1"] / sum(shifts.values()))
        tie.drop_coarsest("x_2", ["x_2"])
    elif replace(tie, rounding=shifts | of_distance).agrees("x_2"):
        loose.drop_coarsest("x_2", ["a"])
    else:
        return False
    return True


def _rounding_of_sum(tie: "_Tie") -> dict[str, float]:
    """That of each shift, if their sum looks rounded. Those of 0.3 and 0.2, or of 0.25 and -0.25, are meant."""
    inputs, rounded = tie.inputs, _rounded_shifts(tie.inputs)
    has_two_decimals = any(_rounding(inputs, step) <= WHOLE * (1 + 1e-6) for step in rounded)
    cancel = float(inputs.steps["x_1"].value) == -float(inputs.steps["x_2"].value)
    return {step: tie.rounding[step] for step in rounded} if has_two_decimals and not cancel else {}


def _move_first_shift(inputs: Inputs, share: float) -> None:
    stated = inputs.steps["x_1"]
    used = inputs.steps["x_1"] = stated.but(value=float(stated.value) + share)
    message = (
        f"{stated.key} is stated as {quantity_text(stated.value)}, and {quantity_text(used.value)} is used. The two "
        "shifts fit the centre distance only if each is adjusted within its own rounding."
    )
    inputs.findings.append(Finding(code="stated_twice", severity="info", message=message, step="x_1"))


def _rounded_shifts(inputs: Inputs, *further: str) -> list[str]:
    return [*(step for step in ("x_2", "x_1") if _rounding(inputs, step) < 0.5), *further]


def _is_housing(tie: "_Tie") -> bool:
    apart = abs(float(tie.inputs.steps["a"].value) - tie.implied("a"))
    return apart <= _HOUSING * tie.implied("a", wanted="m_n") * (1 + 1e-6)


def _note_on_housing(tie: "_Tie", room: float) -> Finding:
    stated = tie.inputs.steps["a"]
    message = (
        f"With both stated shifts, the teeth mesh without backlash at {quantity_text(tie.implied('a'), 'mm')}. The "
        f"stated {quantity_text(stated.value, 'mm')} is taken as the centre distance of the housing, and "
        f"{'adds to' if room > 0 else 'reduces'} the backlash. To fit the teeth to it, leave out one shift."
    )
    return Finding(code="stated_twice", severity="info", message=message, step="a")


def _refuse_without_shifts(inputs: Inputs, fitting_sum: float) -> None:
    distance, total = inputs.steps["a"], quantity_text(fitting_sum, extra=-1)
    cause = f"{distance.typed} needs profile shifts that add up to {total}, and none is stated"
    inputs.spec.fault(distance.key, cause, "add profile_shift to the pinion or to the wheel; the other follows")


def _refuse_centre_distance(tie: "_Tie") -> None:
    steps, fitting = tie.inputs.steps, tie.implied("x_2")
    distance, first, second = steps["a"], float(steps["x_1"].value), float(steps["x_2"].value)
    total, found = quantity_text(first + fitting, extra=-1), quantity_text(first + second)
    cause = f"{distance.typed} needs the two values of profile_shift to add up to {total}, not {found}"
    fix = "state only two of centre_distance and the two shifts; the third follows"
    if _has_other_sign(tie):
        fix = (
            f"change the sign of the ring's shift, to {quantity_text(-second)}. Here, as in ISO 21771, a positive "
            "shift makes a ring's teeth thicker; many handbooks count it the other way"
        )
    tie.inputs.spec.fault(distance.key, cause, fix)


def _has_other_sign(tie: "_Tie") -> bool:
    """Whether the gear is a ring, and its shift would fit better with the opposite sign."""
    steps, fitting = tie.inputs.steps, tie.implied("x_2")
    is_ring, stated = "internal_2" in steps and steps["internal_2"].value == "yes", float(steps["x_2"].value)
    return is_ring and abs(fitting + stated) <= min(_HOUSING, abs(fitting - stated) / 4)


def _leave_shifts_open(inputs: Inputs, stated: Sequence[str]) -> None:
    """Where the shifts are to be chosen, or the pair sized, makes sure that something is left to choose."""
    spec, shifts = inputs.spec, [step for step in stated if step != "a"]
    if shifts and "shift" in spec.lines:
        spec.fault(
            inputs.steps[shifts[0]].key, "the section shift chooses this value", "remove that section, or this key"
        )
    elif len(stated) == 3:
        fix = "leave one of the three out; or, to rate the pair as it is stated, remove the section sizing"
        spec.fault(inputs.steps["a"].key, "sizing cannot keep this and both shifts", fix)
    elif "x_sum" in inputs.steps and ("a" in stated or inputs.sized):
        spec.fault("shift.sum", "the centre distance fixes the sum of the shifts", "remove shift.sum")
    elif not shifts:
        inputs.assume("goal", "wear")
        if not stated and not inputs.sized:
            inputs.assume("x_sum", 0.0)


def settle_load(inputs: Inputs, plan: Plan) -> None:
    if not {"P", "T_1", "n_1"} <= inputs.steps.keys():
        return
    power, torque, speed = steps = [inputs.steps[step] for step in ("P", "T_1", "n_1")]
    rounding = {step.id: min(_rounding(inputs, step.id), _COARSEST_LOAD * float(step.value)) for step in steps}
    tie = _Tie(inputs, plan.units, (forces.T_1, forces.P), rounding)
    if tie.agrees("P"):
        tie.drop_coarsest("P", ["P", "T_1"])
    else:
        implied = quantity_text(tie.implied("P"), "kW")
        cause = f"a torque of {torque.typed} at {speed.typed} is a power of {implied}, not {power.typed}"
        fix = "state the power or the torque; the other follows"
        grouped = [meant for step in steps if (meant := thousandfold(step.typed))]
        inputs.spec.fault(power.key, cause, f"{fix}. Or did you mean {' or '.join(grouped)}?" if grouped else fix)


def _rounding(inputs: Inputs, step: str) -> float:
    entry = inputs.spec.entries.get(inputs.steps[step].key)
    return entry.readings[0].rounding if entry else 0.5


def _meant_rounding(inputs: Inputs, step: str) -> float:
    half = _rounding(inputs, step)
    return half if half < 0.5 else {"x_1": WHOLE, "x_2": WHOLE, "a": 0.0}.get(step, half)


def rounding_of_geometry(inputs: Inputs) -> dict[str, float]:
    """Of the stated shifts and diameters, and a centre distance with decimals. The other dimensions are exact."""
    stated = [step for step in _ROUNDED if step in inputs.steps and inputs.steps[step].key]
    return {step: half for step in stated if (half := _meant_rounding(inputs, step))}


@dataclass(frozen=True)
class _Tie:
    """Stated values of which the formulas make any one from the others."""

    inputs: Inputs
    units: Mapping[str, str]
    formulas: Sequence[Formula]
    rounding: Mapping[str, float]

    def implied(self, target: str, nudged: str = "", wanted: str = "") -> float:
        """The value of `target`, or of another `wanted` step, if it follows from the others."""
        others = {step.id: step.value for step in self.inputs.steps.values() if step.id != target}
        if nudged:
            others[nudged] = float(others[nudged]) + self.rounding[nudged]
        return float(Calculation(self.units).state(others).run(self.formulas).values.get(wanted or target, math.nan))

    def _effect(self, step: str, target: str) -> float:
        return self.rounding[step] if step == target else abs(self.implied(target, step) - self.implied(target))

    def agrees(self, target: str) -> bool:
        """Also where there is no solution at all, since the geometry's own refusal names that cause better."""
        allowed = sum(self._effect(step, target) for step in self.rounding)
        return not abs(self.implied(target) - float(self.inputs.steps[target].value)) > allowed * (1 + 1e-6)

    def coarsest(self, target: str, among: Sequence[str]) -> str:
        return max(among, key=lambda step: round(self._effect(step, target), 12))

    def drop_coarsest(self, target: str, among: Sequence[str]) -> None:
        coarsest = self.coarsest(target, among)
        used = self.implied(coarsest)
        # With no solution, the centre distance must stay, to be refused.
        dropped = self.inputs.steps.pop(
            coarsest if math.isfinite(used) and math.isfinite(self.implied(target)) else target
        )
        if dropped.kind != "default" and math.isfinite(used):
            message = (
                f"{dropped.key} is stated as {quantity_text(dropped.value, dropped.unit)}, and follows from the other "
                f"inputs as {quantity_text(used, dropped.unit)}. That is within their rounding, and the latter is used."
            )
            self.inputs.findings.append(Finding(code="stated_twice", severity="info", message=message, step=dropped.id))
