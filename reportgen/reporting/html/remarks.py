"""The small print under a step: why this formula, which row, which limit acted, and in which units."""

import ast
import math
import re
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal

from markupsafe import Markup

from reportgen.engine.checks import Check
from reportgen.engine.digits import quantity_text
from reportgen.engine.expression import parse
from reportgen.engine.gears import GearNames, gear_of, stem_of
from reportgen.engine.record import Step
from reportgen.engine.units import convert, unit_name, unit_text
from reportgen.reporting.html.prose import Prose, inline
from reportgen.reporting.maths import boxes
from reportgen.reporting.maths.formula import RELATIONS, Naming, number_box, units_wanted
from reportgen.reporting.maths.working import HeldComparison, Limit, Working, names_in
from reportgen.reporting.wording.checks import outcome_of, utilisation_text, value_and_limit
from reportgen.reporting.wording.conclusion import in_sentence
from reportgen.us_units.formulas import multiplies
from reportgen.us_units.units import scale

_EVEN = re.compile(r"([\w.]+) / 2 floor\(\1 / 2\)")


def remarks_on(steps: Sequence[Step], workings: Sequence[Working], naming: Naming, prose: Prose) -> Iterator[Markup]:
    names = prose.record.gear_names
    yield from _reasons(workings, prose)
    yield from _table_rows(workings, names)
    yield from _limits(workings, names)
    yield from _units(workings, naming, prose)
    yield from _method(workings)
    yield from _notes(steps, prose)
    yield from _checks(steps, prose)
    yield from _findings(steps, prose)


def _reasons(workings: Sequence[Working], prose: Prose) -> Iterator[Markup]:
    comparisons = (_comparison(comparison, prose) for working in workings for comparison in working.comparisons)
    if reasons := _joined([*_choices(workings, prose.record.gear_names), *comparisons], "; "):
        yield Markup("For {}.").format(reasons)


def _table_rows(workings: Sequence[Working], names: GearNames) -> Iterator[Markup]:
    read = [(working.step, working.step.row) for working in workings if working.result is not None]
    if rows := _for_each_gear(read, names):
        yield Markup("{}.").format(rows[0].upper() + rows[1:])


def _limits(workings: Sequence[Working], names: GearNames) -> Iterator[Markup]:
    limits = [(working.step, _joined(map(_limit, working.limits), ", ")) for working in workings]
    if acted := _for_each_gear(limits, names):
        yield Markup("<b>Limit applies</b>, {}.").format(acted)


def _method(workings: Sequence[Working]) -> Iterator[Markup]:
    if methods := [working.step.method for working in workings if working.step.method]:
        residuals = [abs(working.step.residual) for working in workings if working.step.residual is not None]
        largest = inline(number_box(Decimal(f"{max(residuals, default=0):.0e}").normalize()))
        yield Markup("Solved by {}; residual {}." if residuals else "Found by {}.").format(methods[0], largest)


def _notes(steps: Sequence[Step], prose: Prose) -> Iterator[Markup]:
    alike = len({step.note for step in steps}) == 1
    for step in steps[:1] if alike else steps:
        if step.note:
            yield prose.text(
                step.note
                if alike
                else f"{gear_of(step.id, prose.record.gear_names).capitalize()}: {_continued(step.note)}"
            )


def _continued(sentence: str) -> str:
    return re.sub(r"^[A-Z](?=[a-z ])", lambda first: first[0].lower(), sentence)


def _checks(steps: Sequence[Step], prose: Prose) -> Iterator[Markup]:
    def outcome(check: Check) -> Markup:
        words = Markup("{}, {}" if check.passed else "{}, <b>{}</b>")
        return words.format(value_and_limit(check).limit, outcome_of(check))

    def utilisation(check: Check) -> Markup:
        expression = inline(prose.flat(parse(check.utilisation_expression).tree))
        return Markup("{} = {}").format(expression, utilisation_text(check))

    checks = {check.step: check for step in steps for check in prose.record.checks if check.step == step.id}
    outcomes = [(step, outcome(checks[step.id]) if step.id in checks else "") for step in steps]
    if checked := _for_each_gear(outcomes, prose.record.gear_names):
        yield Markup("<b>Check</b>, {}.").format(checked)
    if used := _joined((utilisation(check) for check in checks.values() if check.utilisation_expression), "; "):
        yield Markup("Utilisation {}.").format(used)


def _findings(steps: Sequence[Step], prose: Prose) -> Iterator[Markup]:
    """The findings of page one that point here, unless a check has said it."""
    failed = {check.step for check in prose.record.checks if not check.passed}
    here = {step.id for step in steps} - failed
    for found in prose.record.findings:
        if found.step in here and found.severity != "info":
            yield Markup("<b>{}.</b> {}").format(found.severity.capitalize(), prose.text(found.message))


def _joined(texts: Iterable[str], between: str) -> Markup:
    return Markup(between).join(dict.fromkeys(texts))


def _for_each_gear(texts: Sequence[tuple[Step, str]], names: GearNames) -> Markup:
    """A text stands once if it holds for all steps, or else with the name of each gear that it holds for."""
    if len(different := {text for _, text in texts}) == 1:
        return Markup.escape(different.pop())
    return _joined((Markup("{}: {}").format(gear_of(step.id, names), text) for step, text in texts if text), "; ")


def _choices(workings: Sequence[Working], names: GearNames) -> Iterator[str]:
    choices = dict.fromkeys(
        choice for working in workings for choice in working.choices if working.step.row != choice.value
    )
    for choice in choices:
        value = str(choice.value)
        if (gear := gear_of(choice.id, names)) and _is_adjective(value):
            alike = [other for other in choices if (stem_of(other.id), other.value) == (stem_of(choice.id), value)]
            yield f"{value} gears" if len(alike) == 2 else f"the {value} {gear}"
        elif not _shows_in(value, workings[0].step.source):
            differing = any(other.title == choice.title and other.value != value for other in choices)
            quoted = f"‘{in_sentence(choice.title)}: {value}’"
            yield f"{quoted} on the {gear}" if differing else quoted


def _is_adjective(choice: str) -> bool:
    """Whether a choice can stand before a gear's name, as "nitrided" can, and "yes", "2" or "cd" cannot."""
    return len(choice) > 3 and not choice.isdigit()


def _shows_in(choice: str, source: str) -> bool:
    """Whether a choice is an edition, such as ISO 6336:2019 or AGMA 2001-D04, which the source names already."""
    edition = re.search(r"(:\d{4}|\d{4}-[A-Z]\d\d)$", choice)
    return edition is not None and edition[0] in source


def _comparison(comparison: HeldComparison, prose: Prose) -> Markup:
    if whole := _EVEN.fullmatch(" ".join(ast.unparse(term.tree) for term in comparison.terms)):
        return Markup("{} {}").format(
            "even" if isinstance(comparison.relations[0], ast.Eq) else "odd", prose.symbol(whole[1])
        )
    box = boxes.Box(())
    for term, relation in zip(comparison.terms, (None, *comparison.relations), strict=True):
        if relation:
            box += boxes.operator(RELATIONS[type(relation)], 0)
        box += prose.flat(term.tree)
        if names_in(term.tree) and not isinstance(comparison.relations[0], ast.Eq):
            box += boxes.text(" = ") + number_box(term.number, term.unit)
    return inline(box)


def _limit(limit: Limit) -> Markup:
    held, free = (inline(number_box(term.number, limit.held.unit)) for term in (limit.held, limit.free))
    return Markup("{} in place of {}").format(held, free)


def _odd_factor(unit: str, own: str) -> str:
    """The factor from a formula's unit to the step's own, if it is more than a shift of the decimal mark."""
    if unit == own:
        return ""
    factor = float(convert(1.0, unit, own))
    if abs(math.remainder(math.log10(factor), 1)) < 1e-9:
        return ""
    return f" ({quantity_text(1.0, unit)} = {quantity_text(factor, own)})"


def _conversion(unit: str, us_unit: str) -> str:
    factor, offset = scale(unit, us_unit)
    if offset:
        return f"{unit_text(us_unit)} = {factor:g} · {unit_text(unit)} {'+' if offset > 0 else '−'} {abs(offset):g}"
    if not multiplies(factor):
        unit, us_unit, factor = us_unit, unit, 1 / factor
    return f"{quantity_text(1.0, unit)} = {quantity_text(float(f'{factor:.6g}'), us_unit)}"


def _units(workings: Sequence[Working], naming: Naming, prose: Prose) -> Iterator[Markup]:
    by_unit: dict[str, dict[str, Markup]] = {}
    for working in workings:
        for step, unit in units_wanted(working.tree).items():
            name = stem_of(step) if len(workings) == 2 else step
            words = unit_name(unit) + _odd_factor(unit, prose.record[step].unit)
            by_unit.setdefault(words, {}).setdefault(name, inline(naming(step)))
    if by_unit:
        wanted = (Markup("{} in {}").format(_joined(names.values(), ", "), unit) for unit, names in by_unit.items())
        yield Markup("With {}.").format(_joined(wanted, "; "))
    if conversions := _joined((_conversion(*units) for working in workings for units in working.conversions), "; "):
        yield Markup("The formula converts its source's units: {}.").format(conversions)
    if factor := next((working.unit_factor for working in workings if working.unit_factor), None):
        whole = max(factor, 1 / factor)
        verb = "multiply" if factor > 1 else "divide"
        yield Markup("To convert the units, {} by {}.").format(verb, inline(number_box(Decimal(f"{whole:.6g}"))))
