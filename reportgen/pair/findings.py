"""All findings of a calculated design, each with what it does to the conclusion."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from reportgen.engine.calculation import Calculation
from reportgen.engine.checks import Bearing, Check, Finding
from reportgen.engine.declarations import Rule
from reportgen.engine.record import Step
from reportgen.engine.trace import validity_findings
from reportgen.methods.materials.contradictions import contradictory_materials
from reportgen.pair import givens
from reportgen.pair.calculating import Pair
from reportgen.pair.checks_not_made import checks_not_made
from reportgen.pair.conclusion import NO_CONDITIONS, with_bearing
from reportgen.pair.unlikely import is_crossed, unlikely_inputs
from reportgen.spec.reader import Spec


def findings_of(
    pair: Pair, steps: Sequence[Step], checks: Sequence[Check], further: Sequence[Finding], settled: Collection[str]
) -> list[Finding]:
    """Warnings whose codes are `settled` are no conditions."""
    checked = pair.calculation.behind(step for rule in pair.run.rules if rule.listed for step in rule.reads)
    by_id = {step.id: step for step in steps}
    slips = list(unlikely_inputs(pair.spec, by_id))
    slipped_keys = {by_id[slip.step].key for slip in slips}
    findings = [
        *slips,
        *contradictory_materials(by_id, pair.inputs.gear_names, line_contact=not is_crossed(pair.spec)),
        *pair.findings,
        *_broken_rules(pair, checked, {step.id for step in steps if step.key in slipped_keys}),
        *validity_findings(pair.calculation),
        *pair.inputs.findings,
        *_not_rated(pair),
        *checks_not_made(pair),
        *_hardness_assumed(pair),
        *givens.unused(list(pair.spec.section("given")), steps, checks),
        *further,
        *code_pages(pair.spec),
    ]
    findings = [replace(one, bearing="none") if one.code in settled else one for one in findings]
    return [with_bearing(finding, checked) for finding in dict.fromkeys(findings)]


def _broken_rules(pair: Pair, checked: Collection[str], slipped: set[str]) -> Iterator[Finding]:
    """An input that has `slipped` has its warning already, and is not called unlikely a second time."""
    calculation = pair.calculation
    stated = {step.id for step in pair.inputs.steps.values() if step.key}
    for rule in pair.run.rules:
        if rule.severity == "refusal" or (rule.if_stated and stated.isdisjoint(rule.if_stated.split())):
            continue
        if rule.code == "unlikely_value" and not slipped.isdisjoint(rule.reads):
            continue
        if calculation.breaks(rule):
            yield Finding(
                code=rule.code,
                severity=rule.severity,
                message=pair.run.worded(rule),
                step=next((name for name in rule.expression.names if name in calculation.outcomes), ""),
                bearing=_bearing(rule, calculation, checked),
            )


def _bearing(rule: Rule, calculation: Calculation, checked: Collection[str]) -> Bearing:
    if rule.severity != "warning":
        return ""
    if rule.voids:
        return "incomplete"
    aside = rule.concerns and not any(step in checked for step in rule.concerns.split())
    harmless = rule.harmless_if and calculation.holds(rule.harmless_if)
    return "none" if aside or harmless or rule.code in NO_CONDITIONS else "condition"


def _not_rated(pair: Pair) -> Iterator[Finding]:
    calculation = pair.calculation
    known = calculation.values.keys()
    messages = []
    if not known.isdisjoint(("P", "T_1", "n_1", "T_peak")) and not pair.is_rated:
        messages.append("The spec states a load, but the load capacity is not fully rated. See what was not checked.")
    if "w_max" in known and "w_lim" not in known:
        messages.append("The measured wear has no limit. State inspection.limit.")
    # A step without a value is an error already.
    for message in [] if calculation.failed else messages:
        yield Finding(code="not_rated", severity="warning", message=message, bearing="incomplete")


def _hardness_assumed(pair: Pair) -> Iterator[Finding]:
    known = pair.calculation.values
    if "q_H" in known and ("HB_1" in known) != ("HB_2" in known):
        message = (
            "Only one gear's hardness is known, and the wear sums assume that its mate is equally hard. State both."
        )
        yield Finding(code="hardness_assumed", severity="warning", message=message, step="q_H")


def code_pages(spec: Spec) -> Iterator[Finding]:
    for file, code_page in spec.code_pages.items():
        message = f"{file} is not UTF-8, and was read as {code_page}. Check the spelling of its words in this report."
        yield Finding(code="code_page", severity="info", message=message)
