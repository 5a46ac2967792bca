"""A supplier's figures for a gearbox or a stage as a whole. Those of a mesh are checked like those of a pair."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from reportgen.engine.gears import local_id
from reportgen.engine.record import Claim, Step
from reportgen.spec.reader import Entry

_AGREEING = 0.005
_EITHER_SIGN = ("i_", "n_", "T_")
"""Suppliers count the signs of ratios, speeds and torques in many ways."""
_LOSSES = ("eta_total", "eta_stage", "P_V")
_TORQUES = ("T_out", "T_sun", "T_ring", "T_carrier", "T_in", "F_pin", "P_roll")
LEAST_EFFICIENCY = 0.9
"""Of one stage, with its bearings and seals."""


def claims_of(entries: Mapping[str, Entry], steps: Mapping[str, Step], stages: int) -> Iterator[Claim]:
    for path, entry in entries.items():
        if not path.endswith(".method"):
            name = path.removesuffix(".value")
            method = entries.get(f"{name}.method")
            claim = Claim(
                id=name,
                status="not checked",
                title=steps[name].title if name in steps else local_id(name),
                value=float(entry.value),
                unit=entry.readings[0].unit,
                typed=entry.typed,
                line=entry.line,
                method=str(method.value) if method else "",
                note="This calculation has no such step.",
            )
            yield (
                _judged(claim, float(steps[name].value), entry.readings[0].rounding, stages) if name in steps else claim
            )


def _judged(claim: Claim, ours: float, rounding: float, stages: int) -> Claim:
    name = local_id(claim.id)
    theirs, size = (abs(claim.value), abs(ours)) if name.startswith(_EITHER_SIGN) else (claim.value, ours)
    allowed = (0 if name in ("sense", "q_assembly") else rounding) + _AGREEING * abs(size)
    claim = replace(claim, computed=ours, allowed=allowed, note="")
    if claim.method:
        return replace(claim, note="The supplier used a method that this calculation lacks.")
    if abs(theirs - size) <= allowed:
        return replace(claim, status="agrees")
    if name.startswith("i_") and abs(theirs - 1 / size) <= rounding + _AGREEING / size:
        return replace(claim, note="It agrees as output speed divided by input speed, which is the inverse of ours.")
    if name in _LOSSES:
        better = theirs < ours if name == "P_V" else theirs > ours
        return replace(claim, unsafe=better, note="It depends on the law of friction, and on which losses are counted.")
    if name in _TORQUES and LEAST_EFFICIENCY**stages * size <= theirs < size:
        return replace(claim, note="It may allow for the losses, which ours leaves out.")
    if name in ("T_perm", "P_perm", "T_inperm", "n_FZGmin"):
        better = theirs > ours if name.endswith("perm") else theirs < ours
        return replace(claim, unsafe=better, note="Ours depends on assumptions that the supplier need not share.")
    question = f"How was `{claim.id}` calculated?"
    return replace(claim, status="differs", cause="unexplained", note="We found no cause.", question=question)
