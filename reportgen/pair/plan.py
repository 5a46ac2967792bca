"""The calculation that a spec asks for: its kind of gearing, its standard and its methods."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass
from functools import cache, cached_property

from reportgen.engine.topics import Scheme
from reportgen.methods import catalogue
from reportgen.methods.catalogue import Method
from reportgen.methods.interface import Analysis, Chapters, Gearing, Standard, Values
from reportgen.methods.variations import Assumption
from reportgen.pair.keys import INPUT_STEPS
from reportgen.spec.inputs import Inputs


@dataclass(frozen=True, eq=False)
class Plan:
    gearing: Gearing
    standard: Standard | None
    """None for a kind of gearing that no standard rates."""
    scheme: Scheme
    analyses: tuple[Analysis, ...]
    folders: tuple[str, ...]
    """Those of its gearing, its methods and its standard, below methods/."""
    chapters: tuple[Chapters, ...] = ()

    @cached_property
    def units(self) -> Mapping[str, str]:
        """A step's unit comes with its formula, or with its key."""
        return {formula.id: formula.unit for formula in self.scheme.formulas} | INPUT_STEPS.units

    @cached_property
    def final_steps(self) -> set[str]:
        """These are found by rating the finished pair again, or its twin."""
        chapters = ("reserves", self.gearing.twin.chapter) if self.gearing.twin else ("reserves",)
        return {formula.id for topic in self.scheme.topics if topic.id in chapters for formula in topic.formulas}

    def assumptions(self, inputs: Inputs, values: Values) -> Iterable[Assumption]:
        listing = self.standard.assumptions if self.standard else self.gearing.assumptions
        assumptions = listing(inputs, values) if listing else ()
        for chapters in self.chapters:
            if chapters.adapt_assumptions:
                assumptions = chapters.adapt_assumptions(assumptions, inputs, values)
        return assumptions


def plan_for(inputs: Values, sections: Collection[str] = ()) -> Plan:
    """From the input steps of a spec, and the sections that it has."""
    standard = catalogue.STANDARDS[inputs.get("standard", catalogue.DEFAULT_STANDARD)]
    return plan_of(catalogue.folder_of_gearing(inputs), standard, catalogue.methods_asked_by({*inputs, *sections}))


@cache
def plan_of(gearing_folder: str, standard_folder: str, methods: tuple[Method, ...]) -> Plan:
    gearing = catalogue.gearing_in(gearing_folder)
    analyses = [gearing.analysis] if gearing.analysis else []
    if not gearing.takes_methods:
        return Plan(gearing, None, gearing.scheme(()), tuple(analyses), (gearing_folder,))
    standard = catalogue.standard_in(standard_folder)
    if not standard.rates(gearing):
        # Such a spec is refused, but is read with a plan first.
        return plan_of(gearing_folder, catalogue.STANDARDS[catalogue.DEFAULT_STANDARD], methods)
    methods = tuple(one for one in methods if standard.methods is None or one.folder in standard.methods)
    # A spec that asks for one of these is refused too, and the list of all steps asks for every method.
    methods = tuple(one for one in methods if one.folder not in gearing.refused_methods)
    chapters = {method: catalogue.chapters_of(method) for method in methods}
    topics = (standard.topics if method == catalogue.RATING else own.topics for method, own in chapters.items())
    scheme = gearing.scheme([topic for several in topics for topic in several])
    for own in chapters.values():
        if own.adapt:
            scheme = own.adapt(scheme, standard)
        if own.analysis:
            analyses.append(own.analysis)
    folders = (gearing_folder, *(standard_folder if one == catalogue.RATING else one.folder for one in methods))
    return Plan(gearing, standard, standard.adapt(scheme), tuple(analyses), folders, tuple(chapters.values()))


def widest_plan(gearing_folder: str, standard_folder: str = catalogue.STANDARDS[catalogue.DEFAULT_STANDARD]) -> Plan:
    """With every method that leaves the chapters of the others as they are."""
    methods = tuple(method for method in catalogue.METHODS if not catalogue.chapters_of(method).adapt)
    return plan_of(gearing_folder, standard_folder, methods)


@cache
def all_plans() -> list[Plan]:
    """Between them they hold every step. This loads all methods, so it is for hints, schemas and importers."""
    folders = [
        (gearing, standard)
        for standard in dict.fromkeys(catalogue.STANDARDS.values())
        for gearing in (catalogue.DEFAULT_GEARING, *catalogue.GEARINGS)
    ]
    # Where several plans have a step, the first gives its title: that of ordinary gears.
    widest = sorted((widest_plan(*both) for both in folders), key=lambda plan: plan.standard is None)
    return [*widest, *(plan_of(*both, catalogue.METHODS) for both in folders)]
