"""What a supplier's file states, on its way to a spec."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from reportgen.engine.declarations import Formula
from reportgen.errors import BadValue, quoted
from reportgen.methods import catalogue
from reportgen.pair.keys import INPUT_STEPS, KEYS
from reportgen.pair.plan import plan_of
from reportgen.pair.steps import all_kinds, all_units
from reportgen.spec.kinds import Kind, Measure, Text
from reportgen.spec.numbers import Marks, Number, read_number
from reportgen.spec.quantities import normalised, read_quantity

PATHS = {step: path for step, path in INPUT_STEPS.paths.items() if not path.startswith(("sizing.", "shift.", "wear."))}
"""The keys that describe a finished pair, by their steps."""

TOLERANCES = "f_pt_i F_p_i f_Halpha_i f_falpha_i F_alpha_i f_Hbeta_i f_fbeta_i F_beta_i"
_DESIGN = ("search", "sizing", "shift")
"""These methods lead from the load back to the sizes, which a finished pair has already."""
_USUAL = {"°": "deg", "°C": "degC", "C": "degC", "min-1": "1/min", "N/mm^2": "MPa", "N^0.5/mm": "MPa^0.5"}


class Statement(NamedTuple):
    """A value as the supplier's file has it, and the place where it stands there."""

    text: str
    place: str

    def cited(self) -> str:
        return f"{quoted(self.text)} ({self.place})" if self.place else quoted(self.text)


class GearOrder(NamedTuple):
    """Pinion and wheel each have a position, 0 or 1, among the two gears of the supplier's file."""

    pinion: int
    wheel: int

    @property
    def swapped(self) -> bool:
        return self.pinion == 1


@dataclass(frozen=True)
class TypedValue:
    """A value as a spec takes it: with the supplier's digits and unit, and a decimal point."""

    text: str
    comment: str = ""
    method: str = ""

    def number(self, unit: str) -> Number:
        return read_quantity(self.text, unit, Marks())


_REQUIRED_SAFETY = "rating.min_"
"""Where a file requires one safety of the pinion and another of the wheel, the default might be below both."""


@dataclass(frozen=True)
class LackingMethod:
    """A method or feature of the supplier's that we lack."""

    method: str
    steps: Sequence[str]
    """The first steps that it changes; `_i` stands for both gears. Claims further down rest on it too."""


class FigureCount(NamedTuple):
    """How many of a file's figures went into the spec."""

    used: int
    total: int


@dataclass
class Draft:
    file: str
    stage: int | None
    source: str = ""
    """What kind of file it is, and which part of it was taken."""
    meshes_in_file: int = 1
    marks: Marks = field(default_factory=Marks)
    inputs: dict[str, TypedValue] = field(default_factory=dict)
    """Keys and given values stand here by their dotted paths. An empty text is a key that the user must fill in."""
    claims: dict[str, TypedValue] = field(default_factory=dict)
    doubted: set[str] = field(default_factory=set)
    """Paths that the file states in a way that cannot be used."""
    gaps: list[LackingMethod] = field(default_factory=list)
    uncertain: list[LackingMethod] = field(default_factory=list)
    """Where the supplier may have gone another way than we do. A claim that agrees shows that they did not."""
    unread: list[str] = field(default_factory=list)
    """Names of the inputs that such a file always states, and that were not found or not understood."""
    count: FigureCount | None = None
    remarks: list[str] = field(default_factory=list)
    unmodelled: list[str] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)
    unused: list[str] = field(default_factory=list)
    """Names of what the file states and no key or step takes."""
    needed: list[str] = field(default_factory=list)
    spectrum: list[str] = field(default_factory=list)
    """The lines of `load.spectrum`. They hold no text of the supplier's."""

    @property
    def formulas(self) -> list[Formula]:
        """Lists the formulas of this kind of pair, in the order of calculation."""
        gearing = catalogue.folder_of_gearing({"internal_2": self.value("wheel.internal")})
        standard = catalogue.STANDARDS[str(self.value("standard") or catalogue.DEFAULT_STANDARD)]
        asked = catalogue.methods_asked_by({step for step, path in PATHS.items() if path in self.inputs})
        plain = [one for one in catalogue.METHODS if one.folder not in _DESIGN and not catalogue.chapters_of(one).adapt]
        methods = tuple(one for one in catalogue.METHODS if one in asked or one in plain)
        return plan_of(gearing, standard, methods).scheme.formulas

    def choose(self, meshes: Sequence[str]) -> int:
        """Returns the index of the mesh that the user asks for."""
        self.meshes_in_file = len(meshes)
        if self.stage is None and len(meshes) == 1:
            return 0
        if self.stage is not None and 1 <= self.stage <= len(meshes):
            return self.stage - 1
        count = f"the file holds {len(meshes)} meshes" if len(meshes) > 1 else "the file holds one mesh"
        cause = count if self.stage is None else f"there is no stage {self.stage}: {count}"
        listing = "".join(f"\n    {number:>3}  {one_line(mesh)}" for number, mesh in enumerate(meshes, 1))
        raise BadValue(f"{cause}:{listing}", "choose one with --stage N" if len(meshes) > 1 else "leave --stage out")

    def put(self, target: str, text: str, comment: str = "") -> None:
        """States a key, by its path or its step. Any other step is claimed."""
        path = PATHS.get(target, target)
        if path in all_units():
            self.claim(path, text, comment)
            return
        kind = all_kinds()[path.removeprefix("given.")] if path.startswith("given.") else KEYS.by_path[path].kind
        try:
            self.inputs[path] = TypedValue(_typed(text, kind or Text(), self.marks), comment)
        except BadValue as error:
            self.doubt(path, error.cause, comment)

    def claim(self, step: str, text: str, comment: str = "", method: str = "") -> None:
        try:
            typed = _typed(text, Measure(all_units()[step], -math.inf, math.inf), self.marks)
            self.claims[step] = TypedValue(typed, comment, method)
        except BadValue as error:
            self.doubt(f"claims.{step}", error.cause, comment)

    def give(self, step: str, reason: str) -> None:
        """Turns a claim, if there is one, into a given value."""
        if claim := self.claims.pop(step, None):
            self.inputs[f"given.{step}"] = TypedValue(claim.text, f"{claim.comment}, {reason}")

    def derive(self, target: str, value: float, unit: str, comment: str) -> None:
        """States a value that was worked out from those of the file."""
        marks, self.marks = self.marks, Marks()
        self.put(target, f"{value:.7g} {unit}", comment)
        self.marks = marks

    def allowances(self, gear: str, texts: Sequence[str], comment: str) -> None:
        self.limits(f"{gear}.thickness_allowance", texts, comment)

    def limits(self, path: str, texts: Sequence[str], comment: str) -> None:
        """States a key that takes a list."""
        typed = []
        for text in texts:
            self.put(path, text, comment)
            if path not in self.doubted:
                typed.append(self.inputs[path].text)
        if typed and path not in self.doubted:
            self.inputs[path] = TypedValue("\n".join(typed), comment)

    def mentions(self, path: str) -> bool:
        """Tells whether the file states this key, usably or not."""
        return path in self.inputs or path in self.doubted

    def doubt(self, target: str, cause: str, where: str = "") -> None:
        path = PATHS.get(target, target)
        path = f"claims.{path}" if path in all_units() else path
        self.inputs.pop(path, None)
        self.claims.pop(path.removeprefix("claims."), None)
        self.doubted.add(path)
        subject = f"{path} ({where})" if where else path
        self.left_out.append(f"{subject}: {cause}.")

    def agreed(self, target: str, statements: Iterable[Statement]) -> None:
        """Takes a value that may stand in several places, if they all agree."""
        path = PATHS.get(target, target)
        by_value: dict[float | str, Statement] = {}
        for statement in statements:
            self.put(path, statement.text, statement.place)
            if self.doubted & {path, f"claims.{path}"}:
                return
            by_value.setdefault(self.value(path), statement)
        if not by_value:
            return
        first, *others = by_value.values()
        if others and path.startswith(_REQUIRED_SAFETY):
            greatest = by_value[max(by_value)]
            self.put(path, greatest.text, f"{greatest.place}, the greater of those stated")
        elif others:
            both = f"{first.cited()} and {others[0].cited()}"
            self.doubt(path, f"the file states both {both}, and the spec takes one value")
        else:
            self.put(path, first.text, first.place)

    def value(self, target: str) -> float | str:
        """Returns the value of a key or a claim in its own unit, or an empty text if there is none."""
        path = PATHS.get(target, target)
        if path in self.claims:
            return self.claims[path].number(all_units()[path]).value
        text = self.inputs[path].text if path in self.inputs else ""
        kind = KEYS.by_path[path].kind if path in KEYS.by_path else None
        return kind.read(text, Marks()).value if text and kind else text

    def lacks(self, method: str, steps: str, consequence: str) -> None:
        self.gaps.append(LackingMethod(method, steps.split()))
        self.unmodelled.append(f"{method[0].upper()}{method[1:]}: {consequence}.")

    def may_differ(self, reason: str, steps: str) -> None:
        """A claim that rests on these steps, and does not agree, is not checked."""
        self.uncertain.append(LackingMethod(reason, steps.split()))

    def not_understood(self, name: str, steps: str) -> None:
        self.unread.append(name)
        self.may_differ(f"{name}, which the import could not read", steps)

    def grades(self, statements: Sequence[Statement]) -> None:
        """The pair gets the coarser grade, and the other gear its own."""
        grades = {}
        for statement in statements:
            self.put("A", statement.text, statement.place)
            grades[self.value("A")] = statement
        if "pair.accuracy.grade" in self.doubted:
            self.inputs.pop("pair.accuracy.grade", None)
        elif len(grades) > 1:
            coarser = grades[max(grades)]
            self.put("A", coarser.text, coarser.place)
            finer = "12"[list(grades).index(min(grades))]
            self.put(f"A_{finer}", *grades[min(grades)])


def pinion_first(teeth: Sequence[float]) -> GearOrder:
    """Finds pinion and wheel among two numbers of teeth, of which a ring's is negative."""
    if max(teeth) < 0:
        raise BadValue("both gears are internal, and cannot mesh", "check the numbers of teeth")
    first, second = teeth
    if first < 0 or 0 < second < first:
        return GearOrder(pinion=1, wheel=0)
    return GearOrder(pinion=0, wheel=1)


def one_line(text: str) -> str:
    """Makes a text that can leave neither a comment nor a line of the terminal."""
    return " ".join("".join(letter if letter.isprintable() else " " for letter in text[:20_000]).split())


def unsigned(text: str) -> str:
    return text.strip().lstrip("-−–+")


def _typed(text: str, kind: Kind, marks: Marks) -> str:
    reading = kind.read(text, marks)
    if isinstance(reading.value, str):
        return one_line(reading.value)[:300]
    if reading.scale or (isinstance(kind, Measure) and kind.whole):
        return f"{reading.value:g} {reading.scale}".strip()
    text = normalised(text)
    if text[0].isalpha():
        return text
    number = read_number(text, marks)
    digits = _digits(number, text)
    unit = number.rest.replace(" / ", "/").replace("μ", "u")
    if unit.startswith("°") and unit[1:2].isdigit():
        # Minutes of arc follow the degrees without a space.
        return digits + unit
    return f"{digits} {_USUAL.get(unit, unit)}".strip()


def _digits(number: Number, text: str) -> str:
    """Writes a number with a decimal point, and with the digits and the exponent that it has in `text`."""
    last_place = round(math.log10(2 * number.rounding))
    exponent = re.search("[eE]([-+]?[0-9]+)$", text.removesuffix(number.rest).strip())
    power = int(exponent[1]) if exponent else 0
    decimals = max(power - last_place, 0)
    mantissa = f"{Decimal(repr(number.value)).scaleb(-power):.{decimals}f}"
    return f"{mantissa}e{power}" if power else mantissa
