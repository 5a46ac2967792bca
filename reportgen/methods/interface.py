"""What a method, a standard and a kind of gearing each hand to the rest of the program."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from reportgen.engine.calculation import Calculation, Found
from reportgen.engine.checks import Finding
from reportgen.engine.exhibits import Exhibit
from reportgen.engine.record import FactorGroup, Omission, Step
from reportgen.engine.runs import Run
from reportgen.engine.sources import Source
from reportgen.engine.topics import Part, Scheme, Topic
from reportgen.engine.units import Value
from reportgen.methods.variations import Assumption, Credit, OtherWay, Series
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import Place
from reportgen.spec.reader import Spec

ANY_LOAD = "load"
"""Among the needs of a topic, this stands for a power, a torque or a speed."""
LOADED = ("T_1", "n_1")

Values = Mapping[str, Value]
Choices = Mapping[str, Found]


def _nothing(*_: object) -> None:
    pass


class OptionalCheck(NamedTuple):
    """A check that is made only if the spec asks for it. If it then cannot be made, the pass is conditional."""

    subject: str
    topic: str
    """The id of the topic that makes it."""
    asked_by: tuple[str, ...]
    """A spec asks for it by stating any of these input steps."""
    answered_by: tuple[str, ...]
    """Any of these steps, or a finding with one of these codes, answers the request."""
    sun_decides: bool = False
    """In a planetary stage, the check of the sun's mesh answers the request for the ring's mesh too."""


class Keys(NamedTuple):
    """`KEYS` in a folder's keys.py, which every spec loads. Its functions are called in this order."""

    places: Sequence[Place]
    state: Callable[[Inputs], None] = _nothing
    """States the inputs that take more than a key's one value, and notes keys that are missing."""
    refuse: Callable[[Spec, "Gearing"], None] = _nothing
    """Notes keys that do not go together."""
    assume: Callable[[Inputs], None] = _nothing
    """Adds what a key's plain default cannot say."""
    check: Callable[[Inputs, Values], None] = _nothing
    """Notes what is wrong with the whole inputs and the given values."""
    sources: Sequence[Source] = ()
    """The inputs that it looks up cite these documents."""
    optional_checks: Sequence[OptionalCheck] = ()


class FirstRun(NamedTuple):
    """What an analysis starts from."""

    inputs: Inputs
    calculation: Calculation
    run: Callable[[Values, Values, Choices], Run]
    """Runs the same scheme on other inputs, given values and chosen steps."""
    standard: "Standard | None"


class Addition(NamedTuple):
    """What an analysis found. The formulas run again with that."""

    found: Choices
    findings: Callable[[Run], Iterable[Finding]]
    exhibits: Mapping[str, Callable[[Calculation], Iterable[Exhibit]]]
    """They stand under their chapter's id or their section's title. Like the findings, they get the second run."""
    omissions: Sequence[Omission] = ()
    find_again: Callable[[Values, Values, Choices], Choices] | None = None
    """Repeats the analysis, if the checks depend on it and other inputs would change it."""


Analysis = Callable[[FirstRun], Addition]


class Chapters(NamedTuple):
    """`CHAPTERS` in a method's chapters.py, which is loaded only when a spec asks for the method."""

    topics: Sequence[Topic] = ()
    analysis: Analysis | None = None
    """An analysis does what takes more than formulas."""
    adapt: Callable[[Scheme, "Standard"], Scheme] | None = None
    """Changes the chapters of the other methods."""
    adapt_assumptions: Callable[[Iterable[Assumption], Inputs, Values], Iterable[Assumption]] | None = None
    """Changes what the verdict is said to lean on."""


@dataclass(frozen=True)
class Role:
    """One way of failing, and the steps by which a standard rates it. The stems take a gear's number."""

    failure: str
    letter: str
    """The index of its symbols, from which a spectrum makes its own."""
    safety: str
    required: str
    stress: str
    permissible_stress: str
    costly_factors: Sequence[str]
    """These factors would be 1 for an ideal pair."""

    @property
    def safeties(self) -> tuple[str, str]:
        return f"{self.safety}_1", f"{self.safety}_2"


@dataclass(frozen=True, kw_only=True)
class Standard:
    """`STANDARD` in a standard's standard.py. The rest of the program asks for a role, and not for a step id."""

    topics: Sequence[Topic]
    pitting: Role
    root: Role
    load_factors: Sequence[str]
    """These factors move with the load."""
    methods_followed: Callable[[Mapping[str, Step]], str]
    factors: Callable[[Mapping[str, Step]], Iterable[FactorGroup]]
    damage_parts: Callable[[], tuple[Part, ...]] = tuple
    """Its life curves under a spectrum, for flank and root."""
    assumptions: Callable[[Inputs, Values], Iterable[Assumption]]
    credits: Callable[[Inputs], Iterable[Credit]]
    best_case_of_givens: Callable[[Calculation], Values]
    """Inputs that given values stand for, at their most favourable."""
    remedies: Callable[[Calculation, Sequence[str], Mapping[str, str]], Iterable[Series]]
    """Lists the remedies that only this standard knows. It gets the numbers of the failing gears and both names."""
    other_ways: Callable[[Values], Iterable[OtherWay]]
    """How suppliers are known to depart from it."""
    gearings: Collection[str] | None = None
    """The names of the kinds of gearing that it rates, if not all. Its keys refuse the others."""
    methods: Collection[str] | None = None
    """The folders of the methods that hold under it, if not all do."""
    adapt: Callable[[Scheme], Scheme] = lambda scheme: scheme
    """Changes the chapters, after the kind of gearing and the methods have done so."""
    strengths: tuple[str, str] = ("sigma_Hlim", "sigma_Flim")
    """The stems of the steps that hold the strength of a material, for flank and root."""
    complete_material: Callable[[Inputs, str], None] | None = None
    """Completes the material of the gear with this number, if its strength is not that of ISO 6336-5."""
    symbols: Callable[[Values], Mapping[str, str]] = lambda _: {}
    """Its own symbols, spelled like step ids, by the ids that they stand for. Neither has a gear's number."""
    inch_sizes: bool = False
    """Where a spec states a diametral pitch, advice tries common pitches and fractions of an inch."""
    favours_large_shifts: bool = False
    """Its safeties grow with the sum of the shifts, so that sizing must not let them choose between passing pairs."""

    def rates(self, gearing: "Gearing") -> bool:
        return self.gearings is None or gearing.name in self.gearings

    @property
    def roles(self) -> tuple[Role, Role]:
        return self.pitting, self.root

    @property
    def safeties(self) -> tuple[str, ...]:
        return (*self.pitting.safeties, *self.root.safeties)

    def margins(self, values: Values) -> list[Value]:
        """Divides each calculated safety by the required one."""
        return [values[step] / values[role.required] for role in self.roles for step in role.safeties if step in values]


@dataclass(frozen=True, kw_only=True)
class Twin:
    """An ordinary pair that is rated beside a special one, for comparison only."""

    chapter: str
    """The id of the topic whose chosen steps take its results."""
    inputs: Callable[[Values, Values], Values]
    """Its inputs, from the inputs and the results of the special pair."""
    givens: Callable[[Run], Values]
    """Those of the special pair's given values that hold for it too."""
    compare: Callable[[Run, Run, Sequence[Finding]], Addition]
    """Gets the calculation of the special pair, and then its own with its findings."""


@dataclass(frozen=True, kw_only=True)
class Gearing:
    """`GEARING` in a kind's gearing.py. Nothing outside its folder tests for its name."""

    name: str
    scheme: Callable[[Sequence[Topic]], Scheme]
    """Its calculation, from the topics of the standard and of the methods that the spec asks for."""
    takes_methods: bool
    """The catalogue's methods and standards hold for it. Otherwise its scheme is all its own."""
    refuse: Callable[[Spec], None]
    """Notes the keys that would have no effect on it."""
    refused_methods: Collection[str] = ()
    """The folders of methods whose keys it refuses, and whose changes would find no place in its chapters."""
    state: Callable[[Inputs], None] = _nothing
    assume: Callable[[Inputs], None] = _nothing
    analysis: Analysis | None = None
    assumptions: Callable[[Inputs, Values], Iterable[Assumption]] | None = None
    """Lists the assumptions of its own checks, if no standard rates it."""
    adapts_standard: bool = False
    """The standard does not cover it, and its rating is adapted from that."""
    twin: Twin | None = None
    shifts_cancel: bool = False
    """Its shifts are equal and opposite, and so do not move the centre distance."""
    shift_limits: Callable[[Mapping[str, str]], Mapping[str, str]] = lambda _: {}
    """From the names of the gears: the words for each limit of a chosen shift, by its equation. A shift is clear of a
    limit while the left side is the larger."""
    inputs_first: tuple[str, ...] = ()
    """Inputs that stand before all others, since others are looked up by them."""
