"""The finished gears, rated again with some steps changed."""

from collections.abc import Callable, Collection, Mapping

from reportgen.engine.calculation import Calculation
from reportgen.engine.checks import Check
from reportgen.engine.declarations import Rule
from reportgen.engine.digits import quantity_text, telling_apart
from reportgen.engine.trace import check_of
from reportgen.engine.units import Value
from reportgen.pair.calculating import Pair

Changes = Mapping[str, Value]


class Rerating:
    def __init__(self, pair: Pair, *, as_new: bool = False) -> None:
        """`as_new` leaves out all that rests on measured teeth, for changes that would make other gears."""
        self.pair, calculation = pair, pair.calculation
        # No change of an input bears on the wear that was measured, though it may on the strength that is left.
        self.topics = [
            topic
            for topic in pair.run.topics
            if "n_readings" not in (calculation.behind(topic.asked_by) if as_new else topic.asked_by)
        ]
        rules = (rule for topic in self.topics if not topic.geometry for rule in topic.rules)
        checks = (rule for rule in rules if rule.listed and calculation.applies(rule))
        # A check that only warns, and does so already, would hide what decides the others.
        self.rules = [rule for rule in checks if rule.severity == "error" or not calculation.breaks(rule)]
        """The checks of what the gears carry."""
        self.checks = self.checks_in(calculation)

    @property
    def passes(self) -> bool:
        return all(check.passed for check in self.checks)

    def checks_in(self, calculation: Calculation) -> list[Check]:
        """A check whose step has no value there is left out."""
        return [check_of(rule, calculation) for rule in self.rules if calculation.applies(rule)]

    def rate(self, changes: Changes, without: Collection[str] = (), rules: Collection[Rule] = ()) -> Calculation:
        """As far as the checks and the further `rules`. The steps in `without` are no longer stated or given."""
        return self.trial(changes, without, rules)(changes)

    def trial(
        self, changed: Collection[str], without: Collection[str] = (), rules: Collection[Rule] = ()
    ) -> Callable[[Changes], Calculation]:
        """`rate` for many values of the same steps."""
        pair = self.pair
        if not pair.stated.coupling and not any(addition.find_again for addition in pair.additions):
            wanted = [step for rule in (*self.rules, *rules) for step in rule.reads]
            wanted += [step for rule in rules for step in rule.unless_known.split()]
            return pair.calculation.variation(changed, wanted, without)
        inputs = {step: value for step, value in pair.inputs.values().items() if step not in without}
        given = {step: value for step, value in pair.calculation.given.items() if step not in (*changed, *without)}
        return lambda changes: pair.again({**inputs, **changes}, given)

    def worsened(self, calculation: Calculation) -> Check | None:
        """Of the checks that are worse there, the one nearest to its limit."""
        before = {check.id: used(check) for check in self.checks}
        worse = [check for check in self.checks_in(calculation) if used(check) > before[check.id] * (1 + 1e-6)]
        return max(worse, key=used, default=None)


def used(check: Check) -> float:
    """The utilisation, also where the ratio has no value."""
    if check.utilisation is not None:
        return check.utilisation
    return 0.0 if check.passed else 1e9


def against_limit(check: Check) -> str:
    """As in "`S_H_1` would be 0.953, against the required 1"."""
    extra = telling_apart(check.value, check.limit, check.unit, -2)
    value, limit = (quantity_text(number, check.unit, extra) for number in (check.value, check.limit))
    return (
        f"`{check.step}` would be {value}, against the {'required' if check.relation in '≥>' else 'permitted'} {limit}"
    )
