"""Inputs that are possible but unlikely. A misread unit gives a signed report for the wrong gear."""

from collections.abc import Iterator

from reportgen.engine.digits import quantity_text
from reportgen.engine.record import Finding, Step
from reportgen.pair.steps import usual_range
from reportgen.spec.reader import Spec
from reportgen.spec.slips import probably_meant

_IN_MODULES = {"b_": (1, 150), "E_sn": (1e-4, 0.3), "D_M_": (1, 3)}
"""By the start of the step's id. These count only beside a module that is usual itself."""


def _usual(step: Step, module: float | None) -> tuple[float, float] | None:
    stem = step.id.rstrip("12").replace("E_sns_", "E_sn").replace("E_sni_", "E_sn")
    if module and stem in _IN_MODULES:
        low, high = _IN_MODULES[stem]
        return low * module, high * module
    return usual_range(step.id)


def unlikely_inputs(spec: Spec, steps: dict[str, Step]) -> Iterator[Finding]:
    module = float(steps["m_n"].value) if "m_n" in steps else None
    if module and (usual := _usual(steps["m_n"], None)) and not usual[0] <= module <= usual[1]:
        module = None
    told = set()
    for step in (
        step for step in steps.values() if step.key and step.key not in told and isinstance(step.value, float)
    ):
        size = abs(float(step.value)) if step.id.startswith("E_sn") else float(step.value)
        if not step.value or not (usual := _usual(step, module)) or usual[0] <= size <= usual[1]:
            continue
        told.add(step.key)
        low, high = (quantity_text(end, step.unit, -3) for end in usual)
        found = quantity_text(step.value, step.unit, -1)
        span = f"{'a size of ' * (size != step.value)}{low} to {high}"
        message = f"{step.key} is {found}, where {span} is usual. {_advice(step, usual, spec)}"
        yield Finding(code="unlikely_value", severity="warning", message=message, step=step.id)


def _advice(step: Step, usual: tuple[float, float], spec: Spec) -> str:
    if step.id.startswith("sigma_Flim") and usual[1] < float(step.value) <= 2 * usual[1]:
        return "Is it the limit of an unnotched test piece, σFE? Then state half of it."
    sign = "-" * (float(step.value) < 0 and step.id.startswith("E_sn"))
    typed = step.typed.partition(", ")[0].lstrip("-−" * bool(sign))
    meant = probably_meant(typed, step.unit, usual, spec.marks)
    return f"Did you mean {sign}{meant}?" if meant else "Check its unit and its decimal mark."
