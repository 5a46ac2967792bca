"""A record against what today's version makes of its spec."""

import json
import math
import re
import tempfile
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from reportgen.archive.arithmetic import told_apart
from reportgen.archive.attachments import sources_of
from reportgen.archive.diff import is_stated, value_in
from reportgen.archive.problems import Examination, Problem, some
from reportgen.engine.gears import local_id
from reportgen.engine.record import Record
from reportgen.engine.writing import plain
from reportgen.errors import InputError
from reportgen.output import unpack
from reportgen.version import __version__, program

_TOLERANCE = 1e-6
"""Last bits differ between computers, and a solver or a flat minimum magnifies them."""
_NOT_CALCULATED = ("fingerprint", "digest", "program", "versions", "spec_name", "changes")
_TITLE = "Recomputed"
_ERRORS_SINCE = {"impossible_part": [0, 3, 0]}
"""The version that first gave each error, for those that the first release lacked."""
_CHECKS_UNTIL = {"torque": [0, 3, 0]}
"""The version from which the full rating takes the place of each of these checks."""
_DEFAULTS_NOW_RULES = {("root_form", "nominal"): "by-allowance"}
"""A rule has taken the place of each of these defaults. If it decides otherwise, the numbers show that."""


def recompute(record: Record, members: Mapping[str, Any], calculate: Callable[[Path], Record]) -> Examination:
    """A difference is an edit if this very program made the record. Otherwise it may be the program's."""
    with tempfile.TemporaryDirectory() as folder:
        try:
            spec, *_ = unpack({file.name: file.data for file in sources_of(record)}, Path(folder))
        except InputError as error:
            return Examination(
                _TITLE, "", (Problem(f"The spec and its files cannot be unpacked: {error.faults[0].cause}."),)
            )
        try:
            today = calculate(spec)
        except InputError as error:
            fault = replace(error.faults[0], file=record.spec_name)
            message = f"Today's version refuses the spec. {str(fault).splitlines()[0]}."
            return Examination(
                _TITLE, "", (Problem(message, (), "edited" if record.program == program() else "computes otherwise"),)
            )
    same_source = record.program == today.program
    same_program = same_source and record.versions == today.versions
    problems = list(_differences(record, today))
    if same_source and not problems:
        problems = list(_other_differences(members, json.loads(json.dumps(plain(today, keep_empty=True)))))
    if not same_program:
        problems = [replace(one, nature="computes otherwise") if one.nature == "edited" else one for one in problems]
    problems = [*_edits_of_spec(record, today), *problems]
    if any(problem.nature != "note" for problem in problems):
        problems.append(Problem(_reason(record, today), (), "note"))
    return Examination(_TITLE, f"reportgen {__version__} gets the same results from the spec.", tuple(problems))


def _reason(record: Record, today: Record) -> str:
    if record.program != today.program:
        made = record.versions.get("reportgen", "")[:40]
        made = f"another build of reportgen {made}" if made == __version__ else f"reportgen {made}"
        return (
            f"The record says that it was made by {made}; this is {__version__}. Only the program that made it can "
            "rule out an edit."
        )
    if others := [
        f"{name} {version}" for name, version in record.versions.items() if today.versions.get(name) != version
    ]:
        return f"This same program made the record, but with {some(others, 5)}. That seldom changes a result."
    return "This same program made the record, so the spec or the record was edited."


def _close(first: object, second: object, tolerance: float = _TOLERANCE, least: float = 1e-12) -> bool:
    if isinstance(first, float | int) and isinstance(second, float | int) and abs(first) < 1e300:
        return math.isclose(first, second, rel_tol=tolerance, abs_tol=least)
    return first == second


def _edits_of_spec(record: Record, today: Record) -> Iterator[Problem]:
    """Whatever the version, a step quotes what the spec says."""
    if _read_in_another_code_page(record, today):
        return
    for step in (step for step in record.steps if step.key and step.id in today):
        now = today[step.id]
        quoting = is_stated(step) and is_stated(now) and now.key == step.key and now.typed in today.spec_text
        if quoting and now.typed != step.typed and not _close(step.value, value_in(step.unit, now)):
            message = f"{step.id} quotes '{step.typed[:60]}' for {step.key}, but the spec says '{now.typed[:60]}'."
            yield Problem(message, (step.id,))
    if record.spec_base64 and record.spec_text != today.spec_text:
        yield Problem("The spec's text does not match its stored bytes.")


def _read_in_another_code_page(record: Record, today: Record) -> bool:
    """An earlier version may have inferred the code page otherwise."""
    if record.program == today.program or record.spec_text == today.spec_text:
        return False
    from reportgen.spec.code_pages import CYRILLIC, WESTERN

    data = re.sub(rb"\r\n?", b"\n", record.spec_bytes)
    return any(record.spec_text == data.decode(code_page, "replace") for code_page in (WESTERN, CYRILLIC))


def _differences(record: Record, today: Record) -> Iterator[Problem]:
    yield from _differing_steps(record, today)
    yield from _added_steps(record, today)
    yield from _differing_conclusion(record, today)
    yield from _differing_acceptances(record, today)
    yield from _differing_checks(record, today)
    yield from _differing_findings(record, today)
    before = {claim.id: (claim.status, claim.cause) for claim in record.claims}
    now = {claim.id: (claim.status, claim.cause) for claim in today.claims}
    if judged := tuple(name for name in before | now if before.get(name) != now.get(name)):
        yield Problem(f"The supplier's figures for {some(judged)} are judged differently today.", judged)
    if texts := [
        key for key in {**record.document, **today.document} if record.document.get(key) != today.document.get(key)
    ]:
        yield Problem(f"The title block differs from the spec in: {some(texts)}.")
    if record.revisions != today.revisions:
        yield Problem("The table of revisions differs from the spec.")


def _differing_conclusion(record: Record, today: Record) -> Iterator[Problem]:
    errors = [found.code for found in today.findings if found.severity == "error"]
    only_new_errors = bool(errors) and all(_is_new(code, record, today) for code in errors)
    if record.verdict != today.verdict and not only_new_errors:
        yield Problem(f"The verdict is recorded as {record.verdict.upper()}, and is {today.verdict.upper()} today.")
    elif record.concluded != today.concluded:
        # A later version may be stricter with the same numbers. That is no fault of the report, but must be said.
        recorded = {(found.code, found.step) for found in record.findings}
        stricter = not record.conclusion or any((found.code, found.step) not in recorded for found in today.findings)
        message = (
            f"The report concludes {record.concluded.upper()}. Today's version concludes {today.concluded.upper()}."
        )
        yield Problem(message, (), "note" if stricter and record.program != today.program else "edited")


def _differing_acceptances(record: Record, today: Record) -> Iterator[Problem]:
    reasons = {found.code: found.accepted for found in today.findings}
    for found in record.findings:
        if found.accepted and reasons.get(found.code, found.accepted) != found.accepted:
            yield Problem(f"The spec does not accept [{found.code[:60]}] for the recorded reason.")


def _is_new(code: str, record: Record, today: Record) -> bool:
    """Tells whether the version that made the record did not know this error."""
    return code in _ERRORS_SINCE and _made_before(_ERRORS_SINCE[code], record, today)


def _made_before(version: list[int], record: Record, today: Record) -> bool:
    made = [int(number) for number in re.findall(r"[0-9]{1,9}", record.versions.get("reportgen", "")[:40])]
    return record.program != today.program and made < version


def _differing_checks(record: Record, today: Record) -> Iterator[Problem]:
    checks = {check.id: check for check in today.checks}
    for check in record.checks:
        if check.id not in checks:
            if check.passed and check.id in _CHECKS_UNTIL and _made_before(_CHECKS_UNTIL[check.id], record, today):
                yield Problem(f"The check of {check.step} is replaced by the full rating today.", (), "note")
            else:
                yield Problem(f"The check of {check.step} is not made today.", (check.step,))
        elif (now := checks.pop(check.id)).passed != check.passed:
            yield Problem(
                f"The check of {check.step} {'passes' if now.passed else 'does not pass'} today.", (check.step,)
            )
        elif (
            now.unit == check.unit
            and now.limit
            and not _close(check.limit, now.limit)
            and _same(check.step, record, today)
        ):
            recorded, current = told_apart(check.limit, now.limit, check.unit)
            yield Problem(
                f"The limit of {check.step} is recorded as {recorded}, and is {current} today.", (check.step,)
            )


def _differing_findings(record: Record, today: Record) -> Iterator[Problem]:
    before, after = ({(one.severity, one.code, one.step) for one in side.findings} for side in (record, today))
    for severity, code, step in sorted(before ^ after):
        gone = (severity, code, step) in before
        words = f"The {'note' if severity == 'info' else severity} [{code[:60]}]"
        if step:
            words += f" on {step[:80]}"
        # A later version may have more to say of a design, and still get the same numbers.
        counts = severity != "info" if gone else severity == "error" and not _is_new(code, record, today)
        counts = counts or record.program == today.program
        message = f"{words} is not given today." if gone else f"{words} is given today, and is not in the record."
        yield Problem(message, (step,) if step and counts else (), "edited" if counts else "note")


def _same(step_id: str, record: Record, today: Record) -> bool:
    step = record[step_id]
    rule = _DEFAULTS_NOW_RULES.get((local_id(step_id), str(step.value)))
    if rule and step.kind == "default" and record.program != today.program and step_id in today:
        return today[step_id].value in (step.value, rule)
    tolerance = 1e-12 if is_stated(step) else _TOLERANCE
    return step_id in today and _close(step.value, value_in(step.unit, today[step_id]), tolerance, tolerance * 1e-6)


def _differing_steps(record: Record, today: Record) -> Iterator[Problem]:
    """The steps where a difference starts are told in full."""
    differing = {step.id: step for step in record.steps if not _same(step.id, record, today)}
    gone = tuple(name for name in differing if name not in today)
    following = tuple(
        name for name, step in differing.items() if name in today and not differing.keys().isdisjoint(step.depends_on)
    )
    for name in (name for name in differing if name in today and name not in following):
        step = differing[name]
        recorded, current = told_apart(step.value, value_in(step.unit, today[name]), step.unit)
        yield Problem(f"{name} is recorded as {recorded}, and is {current} today.", (name,))
    if following:
        yield Problem(f"These differ too, and depend on steps that differ: {some(following)}.", following)
    if gone:
        yield Problem(f"These are not calculated today: {some(gone)}.", gone)


def _added_steps(record: Record, today: Record) -> Iterator[Problem]:
    if added := tuple(step.id for step in today.steps if step.id not in record):
        if record.program == today.program:
            yield Problem(f"These are missing from the record: {some(added)}.", added)
        else:
            yield Problem(f"Today's version calculates more: {some(added, 12)}.", (), "note")


def _other_differences(members: Mapping[str, Any], today: Mapping[str, Any]) -> Iterator[Problem]:
    """The same source also gives the same wording, figures and tables."""
    for name in (name for name in today if name not in _NOT_CALCULATED):
        recorded = members.get(name)
        # A figure's points are rounded to six digits.
        tolerance, least = (2e-5, 1e-7) if name == "figures" else (_TOLERANCE, 1e-9)
        if _alike(recorded, today[name], tolerance, least):
            continue
        if name == "steps":
            steps = tuple(
                now["id"] for at, now in enumerate(today[name]) if not _alike(members[name][at], now, _TOLERANCE, 1e-9)
            )
            yield Problem(f"These have today's values, but another formula or wording: {some(steps)}.", steps)
        else:
            yield Problem(f"The record's member '{name}' is not what the spec gives today.")


def _alike(recorded: Any, today: Any, tolerance: float, least: float) -> bool:
    if isinstance(today, dict):
        same_keys = isinstance(recorded, dict) and recorded.keys() == today.keys()
        # A residual is all rounding.
        return same_keys and all(
            _alike(recorded[key], today[key], tolerance, least) for key in today if key != "residual"
        )
    if isinstance(today, list):
        same_length = isinstance(recorded, list) and len(recorded) == len(today)
        return same_length and all(_alike(*pair, tolerance, least) for pair in zip(recorded, today, strict=True))
    return _close(recorded, today, tolerance, least)
