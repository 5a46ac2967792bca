"""From a calculated design to its record."""

import platform
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
import pint

from reportgen.engine.digests import digest_of_numbers
from reportgen.engine.expression import parse
from reportgen.engine.record import Chapter, Check, Exhibit, Figure, Finding, Record, Section, Step, Table
from reportgen.engine.trace import check_dimensions, check_of, step_of, validity_findings
from reportgen.methods import givens
from reportgen.methods.claims.judging import claims_of
from reportgen.methods.claims.outcome import chapter_of, findings_of
from reportgen.methods.design import Design
from reportgen.methods.material_checks import contradictory_materials
from reportgen.methods.provenance import provenance_of, references_of
from reportgen.methods.running import worded
from reportgen.methods.unlikely import unlikely_inputs
from reportgen.spec.reader import Entry
from reportgen.version import __version__

_SEVERITIES = ("error", "warning", "info")


def record_of(design: Design, *, with_exhibits: bool = True) -> Record:
    calculated = _calculated_steps(design)
    checks = _checks(design)
    steps = (*_used_inputs(design, calculated, checks), *calculated)
    findings = list(dict.fromkeys(_findings(design, steps, checks)))
    chapters, exhibits = _chapters(design, calculated, with_exhibits)
    if claims := claims_of(design, steps, checks):
        chapters.insert(0, chapter_of(checks, findings))
        findings += findings_of(claims)
    findings.sort(key=lambda found: _SEVERITIES.index(found.severity))
    return Record(
        verdict="fail" if any(finding.severity == "error" for finding in findings) else "pass",
        document=_texts(design.spec.section("document")),
        revisions=tuple(map(_texts, design.spec.rows("document.revisions"))),
        checks=tuple(checks),
        findings=tuple(findings),
        not_checked=tuple(design.run.omissions),
        steps=steps,
        claims=tuple(claims),
        chapters=tuple(chapters),
        figures=tuple(exhibit for exhibit in exhibits if isinstance(exhibit, Figure)),
        tables=tuple(exhibit for exhibit in exhibits if isinstance(exhibit, Table)),
        references=references_of(design.calculation, steps),
        provenance=provenance_of(design.calculation, steps) if with_exhibits else None,
        spec_name=design.spec.path.name,
        spec_text=design.spec.text,
        files=tuple(design.spec.files),
        tables_digest=digest_of_numbers(design.inputs.tabled()),
        versions={
            "reportgen": __version__,
            "Python": platform.python_version(),
            "NumPy": np.__version__,
            "Pint": pint.__version__,
        },
    )


def _texts(entries: Mapping[str, Entry]) -> dict[str, str]:
    return {name: str(entry.value) for name, entry in entries.items() if "." not in name}


def _calculated_steps(design: Design) -> list[Step]:
    calculation, given = design.calculation, design.spec.section("given")
    steps = [
        step_of(outcome, calculation) for step, outcome in calculation.outcomes.items() if step in calculation.values
    ]
    return [
        step.but(key=entry.path, line=entry.line, typed=entry.typed) if (entry := given.get(step.id)) else step
        for step in steps
    ]


def _checks(design: Design) -> list[Check]:
    """Strength comes first, as on page one."""
    calculation = design.calculation
    topics = sorted(design.run.topics, key=lambda topic: not topic.subject)
    rules = [rule for topic in topics for rule in topic.rules if rule.listed and calculation.applies(rule)]
    for rule in rules:
        check_dimensions(rule, calculation.units)
    return [check_of(rule, calculation) for rule in rules]


def _used_inputs(design: Design, calculated: list[Step], checks: list[Check]) -> list[Step]:
    """What the spec states, and those defaults that something reads."""
    texts = [text for step in calculated for text in (step.condition, step.validity) if text]
    used = {name for text in (*texts, *(check.expression for check in checks)) for name in parse(text).names}
    used.update(name for step in (*calculated, *design.inputs.steps.values()) for name in step.inputs)
    if design.inputs.kind != "involute":
        # The drawing reads both racks. What the catalogue holds for ISO 6336 is of no use.
        used.update(step for step in design.inputs.steps if "P_star_" in step)
        return [step for step in design.inputs.in_order() if step.kind in ("input", "given") or step.id in used]
    # The editions are read by the citations.
    used.add("accuracy_standard")
    if "w_A" in design.calculation.values:
        used.add("standard")
    return [step for step in design.inputs.in_order() if step.kind != "default" or step.id in used]


def _findings(design: Design, steps: Sequence[Step], checks: Sequence[Check]) -> Iterator[Finding]:
    calculation = design.calculation
    yield from unlikely_inputs(design.spec, {step.id: step for step in steps})
    yield from contradictory_materials({step.id: step for step in steps})
    yield from design.findings
    for rule in design.run.rules:
        if rule.severity != "refusal" and calculation.breaks(rule):
            step = next((name for name in rule.expression.names if name in calculation.outcomes), "")
            yield Finding(code=rule.code, severity=rule.severity, message=worded(rule, calculation), step=step)
    yield from validity_findings(calculation)
    yield from design.inputs.findings
    loaded = not calculation.values.keys().isdisjoint(("P", "T_1", "n_1"))
    rateable = loaded and design.inputs.kind == "involute" and not design.inputs.measurements
    if rateable and not calculation.failed and not {"S_H_1", "S_F_1"} <= calculation.values.keys():
        message = "The spec states a load, but the load capacity is not fully rated. See what was not checked."
        yield Finding(code="not_rated", severity="warning", message=message)
    if "q_H" in calculation.values and ("HB_1" in calculation.values) != ("HB_2" in calculation.values):
        message = "Only one gear's hardness is known, and the wear sums take its mate to be as hard. State both."
        yield Finding(code="hardness_assumed", severity="warning", message=message, step="q_H")
    yield from givens.unused(list(design.spec.section("given")), steps, checks)
    without_givens = design.again(design.inputs.values(), {}) if design.inputs.spectrum and calculation.given else None
    yield from givens.deciding(calculation, [rule for rule in design.run.rules if rule.listed], without_givens)
    for file, code_page in design.spec.code_pages.items():
        message = f"{file} is not UTF-8, and was read as {code_page}. Check the spelling of its words in this report."
        yield Finding(code="code_page", severity="info", message=message)


def _chapters(design: Design, calculated: list[Step], with_exhibits: bool) -> tuple[list[Chapter], list[Exhibit]]:
    calculation = design.calculation
    chapters, exhibits, sound = [], [], with_exhibits
    of_choices = design.exhibits if with_exhibits else {}
    made_by = {calculation.outcomes[step.id].formula: step.id for step in calculated}
    for topic in design.run.topics:
        sections = []
        for part in topic.parts:
            steps = tuple(made_by[formula] for formula in part.formulas if formula in made_by)
            # A figure needs every step before it.
            sound = sound and not any(formula.id in calculation.failed for formula in part.formulas)
            shown = [exhibit for make in part.exhibits if sound and (exhibit := make(calculation))]
            if steps and (of_choice := of_choices.get(topic.id) or of_choices.get(part.title)):
                shown += of_choice()
            if steps:
                figures, tables = (tuple(one.id for one in shown if isinstance(one, kind)) for kind in (Figure, Table))
                sections.append(Section(title=part.title, steps=steps, figures=figures, tables=tables))
                exhibits += shown
        if sections:
            chapters.append(Chapter(id=topic.id, title=topic.title, opening=topic.opening, sections=tuple(sections)))
    return chapters, exhibits
