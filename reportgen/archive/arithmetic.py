"""A record against itself: each step from its own expression and inputs. No method of today's has a part in it."""

import ast
import math
from collections.abc import Iterator, Mapping
from typing import Any

from reportgen.archive.archived import has_its_digest
from reportgen.archive.problems import Examination, Problem, some
from reportgen.engine.checks import Check, conclusion_of
from reportgen.engine.digits import quantity_text, telling_apart
from reportgen.engine.expression import evaluate, parse
from reportgen.engine.record import Record, Step
from reportgen.engine.units import Value, from_working, to_working

_RELATIONS = {ast.GtE: "≥", ast.Gt: ">", ast.LtE: "≤", ast.Lt: "<"}
_NO_VALUE = (ArithmeticError, LookupError, TypeError, ValueError, AttributeError)
"""What an expression raises that adds a text to a number, or reads a step that is not there."""


def check_record(record: Record, members: Mapping[str, Any]) -> Examination:
    values: dict[str, Value] = {
        step.id: step.value if isinstance(step.value, str) else to_working(step.value, step.unit)
        for step in record.steps
    }
    worked = sum(_can_be_worked(step, record) for step in record.steps)
    problems = [
        *_problems_of_steps(record, values),
        *_problems_of_checks(record, values),
        *_faults_of_verdict(record),
        *_faults_of_changes(record),
        *_faults_of_digests(record, members),
    ]
    checked = (
        f"{worked} of {len(record.steps)} steps follow from their own expressions; the rest are inputs, or come from "
        f"a table or a solver. The {len(record.checks)} checks and the verdict fit them."
    )
    return Examination("Record", checked, tuple(problems))


def _problems_of_steps(record: Record, values: Mapping[str, Value]) -> Iterator[Problem]:
    earlier: set[str] = set()
    faulted: set[str] = set()
    following = []
    for step in record.steps:
        try:
            messages = list(_faults_of_step(step, record, values, earlier))
        except _NO_VALUE:
            messages = ["has an expression that cannot be worked out"]
        if messages and not faulted.isdisjoint(step.depends_on):
            following.append(step.id)
        elif messages:
            faulted.add(step.id)
            yield Problem(f"{step.id} {messages[0]}.", (step.id,))
        earlier.add(step.id)
    if following:
        yield Problem(f"These depend on such a step, and so do not fit either: {some(following)}.", tuple(following))


def _problems_of_checks(record: Record, values: Mapping[str, Value]) -> Iterator[Problem]:
    for check in record.checks:
        try:
            message = _fault_of_check(check, record, values)
        except _NO_VALUE:
            message = "cannot be worked out"
        if message:
            yield Problem(f"The check of {check.step} {message}.", (check.step,))


def told_apart(first: float | str | None, second: float | str | None, unit: str) -> tuple[str, str]:
    numbers = [value for value in (first, second) if isinstance(value, float) and math.isfinite(value)]
    extra = telling_apart(numbers[0], numbers[1], unit) if len(numbers) == 2 else 0

    def text(value: float | str | None) -> str:
        if value is None or (isinstance(value, float) and not math.isfinite(value)):
            return "no value"
        return quantity_text(value, unit, extra)[:80]

    return text(first), text(second)


def _agree(first: float | str | None, second: float | str | None) -> bool:
    """Another computer's sine may differ in the last bit, and a difference of two such magnifies that."""
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=1e-9, abs_tol=1e-13)
    return first == second


def _result(tree: ast.expr, values: Mapping[str, Value], unit: str) -> float | str:
    value = evaluate(tree, values)
    return value if isinstance(value, str) else float(from_working(value, unit))


def _can_be_worked(step: Step, record: Record) -> bool:
    if not step.expression or step.sweep:
        return False
    if not step.method:
        return True
    # The later steps of an equation were worked with the given value, not with the root that it replaced.
    at_hand = all(name in record for name in parse(step.expression).names) and step.kind != "given"
    return at_hand and isinstance(parse(step.expression).tree, ast.Compare) and step.residual is not None


def _faults_of_step(step: Step, record: Record, values: Mapping[str, Value], earlier: set[str]) -> Iterator[str]:
    if late := [name for name in step.inputs if name not in earlier]:
        yield f"reads {late[0][:80]}, which is no earlier step"
    if step.kind == "formula" and not step.expression:
        yield "is a formula with no expression"
    if step.condition and not evaluate(parse(step.condition).tree, values):
        yield f"takes its formula on a condition that does not hold: {step.condition}"
    if not _can_be_worked(step, record):
        return
    tree = parse(step.expression).tree
    if isinstance(tree, ast.Compare) and step.method:
        yield from _faults_of_equation(step, tree, record, values)
    else:
        yield from _faults_of_result(step, tree, values)


def _faults_of_equation(step: Step, tree: ast.Compare, record: Record, values: Mapping[str, Value]) -> Iterator[str]:
    solved_at = {name: to_working(value, record[name].unit) for name, value in step.at}
    known = {name: solved_at.get(name, values[name]) for name in parse(step.expression).names}
    left, right = (float(evaluate(side, known)) for side in (tree.left, tree.comparators[0]))
    if not abs(left - right) <= abs(step.residual or 0) + 1e-9 * max(abs(left), abs(right), 1):
        yield "does not solve its equation: the two sides are {} and {}".format(*told_apart(left, right, ""))


def _faults_of_result(step: Step, tree: ast.expr, values: Mapping[str, Value]) -> Iterator[str]:
    if not set(parse(step.expression).names) <= set(step.inputs):
        yield "has an expression that reads more than its inputs"
    words, stated, unit = "is recorded as", step.value, step.unit
    if step.argument is not None:
        words, stated, unit = "is looked up at", step.argument, step.argument_unit
    elif step.kind == "given" and step.computed is not None:
        words, stated = "is said to replace", step.computed
    elif step.kind != "formula":
        return
    if not _agree(stated, found := _result(tree, values, unit)):
        yield "{} {}, but its expression gives {}".format(words, *told_apart(stated, found, unit))


def _fault_of_check(check: Check, record: Record, values: Mapping[str, Value]) -> str:
    tree, step = parse(check.expression).tree, record[check.step]
    match tree:
        case ast.Compare(ast.Name(check.step), [sign], [bound]) if _RELATIONS.get(type(sign)) == check.relation:
            limit = _result(bound, values, check.unit)
        case _:
            return "does not fit its own expression"
    if not _agree(check.value, step.value) or check.unit != step.unit:
        return "holds the value {}, but the step holds {}".format(*told_apart(check.value, step.value, step.unit))
    if not _agree(check.limit, limit):
        return "holds the limit {}, but its expression gives {}".format(*told_apart(check.limit, limit, check.unit))
    if bool(evaluate(tree, values)) != check.passed and not _agree(check.value, limit):
        return f"is recorded as {'passed' if check.passed else 'not passed'}, against its value and limit"
    return ""


def _faults_of_verdict(record: Record) -> Iterator[Problem]:
    errors = sum(found.severity == "error" for found in record.findings)
    failed = tuple(check.step for check in record.checks if not check.passed and check.severity == "error")
    if record.verdict == "pass" and (errors or failed):
        reason = f"the check of {failed[0]} fails" if failed else "a finding is an error"
        yield Problem(f"The verdict is PASS, though {reason}.", failed[:1])
    elif record.verdict == "fail" and not errors:
        yield Problem("The verdict is FAIL, though no finding is an error.")
    elif record.conclusion and record.conclusion != (fitting := conclusion_of(record.findings)):
        yield Problem(f"The conclusion is {record.conclusion.upper()}, though the findings make it {fitting.upper()}.")


def _faults_of_changes(record: Record) -> Iterator[Problem]:
    """The side before can be checked only against the previous report itself."""
    if changes := record.changes:
        for change in (*changes.inputs, *changes.choices, *changes.steps):
            if change.title and change.new != (record[change.id].value if change.id in record else None):
                yield Problem(f"The changes give {change.id[:80]} another value than its step has.", (change.id,))
        checks = {pair.new for pair in changes.checks if pair.new}
        if (
            changes.new.fingerprint != record.fingerprint
            or (changes.new.verdict, changes.new.conclusion) != (record.verdict, record.conclusion)
            or checks - {*record.checks}
        ):
            yield Problem("The changes since the last revision lead to another calculation than this.")


def _faults_of_digests(record: Record, members: Mapping[str, Any]) -> Iterator[Problem]:
    if members.keys().isdisjoint(("fingerprint", "digest", "program")):
        yield Problem(
            "The record has no fingerprint and no digest, so an edit of its wording would not show.", (), "note"
        )
        return
    if (stated := members.get("fingerprint")) != record.fingerprint:
        stated = stated[:40] if isinstance(stated, str) else "none"
        yield Problem(f"The record states the fingerprint {stated}, but its content has {record.fingerprint}.")
    elif not has_its_digest(members):
        yield Problem("The record does not fit its digest: something in it was changed after it was written.")
