"""What the checks would be with each assumption at its unfavourable end. The ends are our own choice."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from reportgen.engine.digits import quantity_text
from reportgen.engine.record import Check, Finding, Reliance
from reportgen.engine.units import Value
from reportgen.errors import listed
from reportgen.pair.calculating import Design
from reportgen.pair.inputs import INPUT_PATHS
from reportgen.pair.plan import UNITS
from reportgen.pair.rerating import Rerating, against_limit, used


@dataclass(frozen=True)
class Assumption:
    title: str
    step: str
    """The one that a finding points to."""
    key: str
    taken: str
    tried: str
    changes: Mapping[str, Value]


@dataclass(frozen=True)
class Leaning:
    reliances: list[Reliance]
    findings: list[Finding]
    shaft_holds: bool
    """No shaft is stated, and the checks pass on an ordinary one."""


def _unfavourable_ends(design: Design) -> dict[str, dict[str, float | str]]:
    """By their title. Each holds only for those of its steps that the spec leaves to their default."""
    values = design.calculation.values
    grade = values["A"]
    roughness = 6.3 if grade <= 6 else 10.0 if grade == 7 else 20.0
    ends: dict[str, dict[str, float | str]] = {
        "Application factor": {"K_A": 1.25},
        "Flank roughness Rz": {"Rz_H_1": roughness, "Rz_H_2": roughness},
        "Root roughness Rz": {"Rz_F_1": 40.0, "Rz_F_2": 40.0},
        "Accuracy grade": {"A": 8.0},
        "Required life": {"L_h": 50_000.0},
        "Oil viscosity at 40 °C": {"nu_40": 100.0},
        "Oil temperature": {"theta_oil": 90.0},
        "Oil supply": {"lubrication": "spray"},
        "Root form": {"root_form": "generated"},
    }
    if max(values["n_mesh_1"], values["n_mesh_2"]) > 1:
        ends["Mesh load factor"] = {"K_gamma": 1.15}
    if "d_sh" in values and values["d_f_1"] - values["d_sh"] >= 2.4 * values["h_1"]:
        # There is room for a rim, so the pinion may be a part of its own.
        ends["Pinion in one piece with its shaft"] = {"integral": "no"}
    if design.inputs.spectrum:
        # A spectrum holds the peaks that this factor stands for.
        del ends["Application factor"]
    return ends


def _defaults(design: Design) -> Iterator[Assumption]:
    inputs = design.inputs.steps
    for title, ends in _unfavourable_ends(design).items():
        if changes := {step: end for step, end in ends.items() if step in inputs and inputs[step].kind == "default"}:
            step, end = next(iter(changes.items()))
            taken, tried = (quantity_text(value, UNITS[step]) for value in (inputs[step].value, end))
            yield Assumption(
                title, step, listed([INPUT_PATHS.get(one, f"given.{one}") for one in changes]), taken, tried, changes
            )


def _ordinary_shaft(design: Design) -> Iterator[Assumption]:
    values = design.calculation.values
    if "d_sh" in values or "f_sh" not in values:
        return
    span, diameter = 3 * values["b_1"], 0.8 * values["d_f_1"]
    shaft = {"d_sh": diameter, "l": span, "s": span / 5, "arrangement": "a"}
    thick, apart, off = (quantity_text(float(f"{shaft[step]:.3g}"), "mm") for step in ("d_sh", "l", "s"))
    tried = f"{thick} thick, span {apart}, offset {off}"
    yield Assumption("Pinion shaft", "f_sh", "pinion.shaft", "rigid", tried, shaft)


def _thin_ring(design: Design) -> Iterator[Assumption]:
    values = design.calculation.values
    if values.get("internal_2") == "yes" and "s_R_2" not in values:
        outside = {"d_o_2": values["d_f_2"] + 6 * values["m_n"]}
        yield Assumption("Rim of the ring", "Y_B_2", "wheel.outer_diameter", "thick rim", "a rim of 3 modules", outside)


def _deciding(assumption: Assumption, check: Check) -> Finding:
    case = f"With {assumption.tried} in place of the assumed {assumption.taken}"
    if assumption.step == "f_sh":
        case = f"On an ordinary shaft ({assumption.tried})"
    message = f"State {assumption.key}. {case}, {against_limit(check)}."
    return Finding(code="assumption_decides", severity="warning", message=message, step=assumption.step)


def leaning_on_assumptions(rerating: Rerating) -> Leaning:
    if not rerating.rules:
        return Leaning([], [], shaft_holds=False)
    design, weighed = rerating.design, []
    for assumption in (*_defaults(design), *_ordinary_shaft(design), *_thin_ring(design)):
        if check := rerating.worsened(rerating.rate(assumption.changes)):
            weighed.append((assumption, check))
    weighed.sort(key=lambda pair: -used(pair[1]))
    # Where a check fails as it is, no assumption decides anything.
    deciding = [(assumption, check) for assumption, check in weighed if rerating.passes and not check.passed]
    findings = [_deciding(assumption, check) for assumption, check in deciding]
    reliances = [
        Reliance(kind="assumption", title=one.title, key=one.key, taken=one.taken, tried=one.tried, check=check)
        for one, check in weighed
    ]
    return Leaning(reliances, findings, shaft_holds=all(check.passed for one, check in weighed if one.step == "f_sh"))
