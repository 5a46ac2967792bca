"""The measurements in the calculation of a pair in service."""

from functools import partial

from reportgen.engine.calculation import Calculation
from reportgen.engine.record import Omission
from reportgen.methods.inspection.analysis import Inspection
from reportgen.methods.inspection.exhibits import measured, predicted
from reportgen.pair.analyses import Addition
from reportgen.pair.inputs import GEARS, Inputs


def addition(inputs: Inputs, first: Calculation) -> Addition | None:
    if not inputs.measurements:
        return None
    inspection = Inspection(inputs.measurements, inputs.values(), first.given)
    for step in inspection.given_for_one_reading(first.given):
        inputs.spec.fault(f"given.{step}", "this step differs from reading to reading", "correct the table")
    inputs.spec.refuse_if_faulty()
    for gear in inputs.measurements.gears.keys() - inspection.gears.keys():
        fix = "measure each height along the tooth's centre line, from the root circle, and check its unit"
        inputs.spec.fault("inspection.measurements", f"no height of the {GEARS[str(gear)]} lies on its tooth", fix)
    inputs.spec.refuse_if_faulty()
    unmeasured = [name for number, name in GEARS.items() if int(number) not in inspection.gears]
    found = inspection.found()
    beyond = inspection.beyond_readings(found["k_wfit"].value) if "k_wfit" in found else ()
    findings = [*inspection.findings, *beyond]
    return Addition(
        found,
        lambda _: findings,
        {"measured-wear": partial(measured, inspection), "wear-fit": partial(predicted, inspection)},
        [Omission(subject=f"Wear of the {name}", reason="it was not measured") for name in unmeasured],
    )
