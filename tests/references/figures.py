"""A figure that others have published, beside our own value; and a reference, which is a row of docs/validation.md."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cache, cached_property

from tests.support import beside_ours, half_last_digit, record_of


@dataclass(frozen=True)
class Figure:
    step: str
    printed: str
    ours: float
    unit: str = ""
    tolerance: float | None = None
    """The greatest difference that the test permits. Without one, ours must round to the printed figure."""
    given: frozenset[str] = frozenset()
    """The steps behind our value that were taken from the source, and not calculated."""

    @property
    def name(self):
        """The step's id without the scope of a gearbox."""
        return self.step.rpartition(".")[2]

    @property
    def difference(self):
        return abs(self.ours - float(self.printed))

    @property
    def beyond_rounding(self):
        """The part of the difference that the rounding of the printed figure does not explain."""
        return max(0.0, self.difference - half_last_digit(self.printed))

    @property
    def is_met(self):
        return self.difference <= (half_last_digit(self.printed) if self.tolerance is None else self.tolerance)

    def per_cent(self, difference):
        return 100 * difference / abs(float(self.printed)) if difference else 0.0


def _given_behind(record, step_id):
    seen, waiting = set(), [step_id]
    while waiting:
        current = waiting.pop()
        if current not in seen and current in record:
            seen.add(current)
            waiting += record[current].depends_on
    return frozenset(step for step in seen if record[step].kind == "given")


def compared(record, published, relative=0.0, absolute=0.0, scope=""):
    """Sets figures such as "d_1 72.0, sigma_F_1 6417 psi" beside a record. Half their last digit is always allowed."""
    for step, printed, ours, unit in beside_ours(record, published, scope):
        assert record[step].kind not in ("input", "given"), f"{step} is typed in, so its agreement shows nothing"
        tolerance = half_last_digit(printed) + absolute + relative * abs(float(printed))
        yield Figure(step, printed, ours, unit, tolerance, _given_behind(record, step))


@dataclass(frozen=True)
class Reference:
    source: str
    title: str
    remark: str
    """What was fitted to the source or left out, which weakens the comparison."""
    calculate: Callable[[], Iterable[Figure]]

    @cached_property
    def figures(self):
        return tuple(self.calculate())


def reference(source, title, remark=""):
    """Makes a reference of a function that yields figures. It is calculated once, when it is first needed."""
    return lambda calculate: Reference(source, title, remark, calculate)


@cache
def example_record(name):
    return record_of(name, {})
