"""For a pair that fails: the factor that costs the most, and the smallest single changes that pass."""

from collections.abc import Iterator, Mapping, Sequence

from reportgen.design.advice.film import better_film
from reportgen.design.advice.remedies import series_for
from reportgen.engine.calculation import Calculation
from reportgen.engine.checks import Advice, Check, Cost, Remedy
from reportgen.methods.scuffing import required_oil
from reportgen.methods.variations import Candidate, Series
from reportgen.pair.conclusion import NO_CONDITIONS
from reportgen.pair.rerating import Rerating, used

_SMALLEST_GAIN = 1.02
_SIZES = ("m_n", "beta", "z_1", "z_2", "x_1", "x_2", "a", "b_1", "b_2")


def advice_for(rerating: Rerating) -> Advice | None:
    if not (standard := rerating.pair.plan.standard):
        return None
    costly = {role.safety: role.costly_factors for role in standard.roles}
    costly |= dict.fromkeys((required_oil.SAFETY, "S_fl", "S_lambda"), required_oil.COSTLY_FACTORS)
    failed = [check for check in rerating.checks if not check.passed and check.step.startswith(tuple(costly))]
    if not failed:
        return None
    trials = _Trials(rerating)
    all_series = list(series_for(rerating.pair, standard, failed))
    if any(check.step == "S_lambda" for check in failed):
        all_series += better_film(rerating.pair.calculation.values)
    remedies = [trials.smallest(series) for series in all_series]
    return Advice(costs=tuple(_costs(rerating, failed, costly)), remedies=tuple(remedies))


def _costs(rerating: Rerating, failed: Sequence[Check], costly: Mapping[str, Sequence[str]]) -> Iterator[Cost]:
    values = rerating.pair.calculation.values
    for safety, factors in costly.items():
        if not (worst := max((check for check in failed if check.step.startswith(safety)), key=used, default=None)):
            continue
        costs = [
            Cost(factor=factor, check=check)
            for factor in factors
            if values.get(factor, 1) != 1
            for check in rerating.checks_in(rerating.rate({factor: 1.0}))
            if check.id == worst.id and check.value > _SMALLEST_GAIN * worst.value
        ]
        if costs:
            yield max(costs, key=lambda cost: cost.check.value)


class _Trials:
    def __init__(self, rerating: Rerating) -> None:
        self.rerating = rerating
        calculation = rerating.pair.calculation
        # Sizing would otherwise choose the other sizes anew.
        self.sizes = {step: calculation.values[step] for step in _SIZES}
        rules = [rule for topic in rerating.topics for rule in topic.rules if rule.severity != "info"]
        self.held = [rule for rule in rules if rule.code not in NO_CONDITIONS and not calculation.breaks(rule)]
        """A change must not break one of these, or must say so."""

    def smallest(self, series: Series) -> Remedy:
        candidates = series.candidates
        # A gradual series is scanned coarsely, and halved between the last that fails and the first that passes.
        stride, failing = (len(candidates) // 8 if series.gradual else 0) or 1, -1
        for passing in [*range(stride - 1, len(candidates) - 1, stride), len(candidates) - 1] if candidates else []:
            if rated := self._passing(candidates[passing]):
                break
            failing = passing
        else:
            return Remedy(title=series.title, words=series.if_none)
        while passing - failing > 1:
            middle = (passing + failing) // 2
            if better := self._passing(candidates[middle]):
                passing, rated = middle, better
            else:
                failing = middle
        return self._remedy(series.title, candidates[passing], rated)

    def _passing(self, candidate: Candidate) -> Calculation | None:
        rated = self.rerating.rate({**self.sizes, **candidate.changes}, candidate.without, self.held)
        barred = any(rated.breaks(rule) for rule in self.held if rule.severity != "warning" or rule.voids)
        passed = sum(check.passed for check in self.rerating.checks_in(rated))
        all_pass = passed == len(self.rerating.checks)
        return rated if all_pass and not barred and not rated.failed else None

    def _remedy(self, title: str, candidate: Candidate, rated: Calculation) -> Remedy:
        codes = dict.fromkeys(rule.code for rule in self.held if rated.breaks(rule))
        words = f"{candidate.words}; it causes the warning {', '.join(codes)}" if codes else candidate.words
        stated = candidate.as_stated or candidate.changes
        changes = tuple((step, value if isinstance(value, str) else float(value)) for step, value in stated.items())
        return Remedy(title=title, words=words, check=max(self.rerating.checks_in(rated), key=used), changes=changes)
