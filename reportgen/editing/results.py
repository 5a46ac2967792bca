"""What a text comes to, for a page that shows it while it is typed."""

import base64
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from reportgen.editing import advice, curves
from reportgen.editing.changing import edited
from reportgen.editing.curves import Input
from reportgen.editing.stating import Statements
from reportgen.editing.values import KeyPath, dotted
from reportgen.engine.checks import Remedy
from reportgen.engine.digits import quantity_text
from reportgen.engine.gears import titled
from reportgen.engine.record import Record
from reportgen.errors import BadValue, Fault, InputError, quoted
from reportgen.isolation import isolated
from reportgen.pipeline import calculated, parse_spec, recorded
from reportgen.progress import Progress
from reportgen.reporting.files import contents_of
from reportgen.reporting.html.panels import Panels
from reportgen.reporting.wording.checks import value_and_limit
from reportgen.spec.named_files import path_beside
from reportgen.us_units.shown import as_shown


@dataclass(frozen=True)
class Safety:
    """A check of what the gears carry, in the units of the report."""

    id: str
    step: str
    title: str
    value: float
    shown: str
    passed: bool


class Results:
    """The methods that end in `_html` return parts of a page, which needs `style_sheet()`. Users' text is escaped."""

    @isolated
    def __init__(self, text: str, path: Path, *, progress: Progress | None = None) -> None:
        """Raises `InputError` if the text is refused. `path` need not exist: it says where named files are sought."""
        self.text, self.path = text, path
        self._gears = calculated(parse_spec(text, path), progress)
        self.record: Record = recorded(self._gears, with_exhibits=False, with_advice=False)
        """It has no figures, no annexes and no advice, which take longer than the verdict."""

    @cached_property
    def _panels(self) -> Panels:
        return Panels(self.record)

    @cached_property
    def _whole_record(self) -> Record:
        return recorded(self._gears)

    @cached_property
    def _statements(self) -> Statements:
        return Statements(self.text, self.record)

    @isolated
    def safeties(self) -> list[Safety]:
        record = self._panels.record
        return [
            Safety(one.id, one.step, titled(one, record.gear_names), one.value, value_and_limit(one).value, one.passed)
            for one in record.checks
            if not one.geometry
        ]

    def is_outdated(self) -> bool:
        """Whether a table or a logo that the text names has changed since it was read."""
        try:
            paths = {path_beside(file.name, self.path.parent): file for file in self.record.files}
            return any(path.read_bytes() != base64.b64decode(file.base64) for path, file in paths.items())
        except (BadValue, OSError):
            return True

    @property
    def may_have_advice(self) -> bool:
        return any(not (check.passed or check.geometry) for check in self.record.checks)

    @cached_property
    def _advised(self) -> Record:
        return recorded(self._gears, with_exhibits=False) if self.may_have_advice else self.record

    @isolated
    def remedies(self) -> tuple[Remedy, ...]:
        return self._advised.advice.remedies if self._advised.advice else ()

    @isolated
    def verdict_html(self, *, with_advice: bool = True) -> str:
        """Page one of the report. Each remedy has a button, whose `data-remedy` is the number for `with_remedy`."""
        if with_advice and self.may_have_advice:
            return Panels(self._advised).verdict(advice_follows=False)
        return self._panels.verdict(advice_follows=self.may_have_advice)

    @isolated
    def teeth_html(self) -> str:
        return Panels(recorded(self._gears, with_advice=False)).drawings()

    @isolated
    def step_html(self, name: str) -> str:
        """`name` is the id of a step, or what `data-shows` holds for a number of a check."""
        return self._panels.step(self._step_called(name))

    @isolated
    def key_of(self, name: str) -> KeyPath | None:
        """The key that states this step, or that would replace its default."""
        step = self.record[self._step_called(name)]
        if step.kind == "default" or step.assumed:
            return self._statements.own_place(step.id)
        return self._statements.stated_place(step.id)

    def _step_called(self, name: str) -> str:
        if step := self._panels.step_showing(name):
            return step
        raise InputError(Fault("", None, quoted(name), "this calculation has no such step", "see the whole report"))

    @isolated
    def values_in_use(self) -> dict[str, str]:
        """What was assumed or calculated for the keys that the text leaves out, by their dotted paths."""
        spec, found = self._statements, {}
        for step in as_shown(self.record).steps:
            if not step.key and (path := spec.own_place(step.id)):
                found[dotted(path)] = quantity_text(step.value, step.unit, -1)
        return found

    @isolated
    def report_html(self) -> bytes:
        """The whole report, as a preview."""
        return contents_of(self._whole_record, ["html"], None)[0]["html"]

    @isolated
    def with_remedy(self, number: int) -> str:
        """The text with one of `remedies()` applied, counted from 0."""
        remedies = self.remedies()
        if not 0 <= number < len(remedies) or not remedies[number].changes:
            raise InputError(Fault("", None, "", "there is no such remedy", "take one that the advice lists"))
        remedy = remedies[number]
        text = edited(self.text, advice.keeping_choices(self._statements, remedy.scope))
        return edited(text, advice.applying(Statements(text, self.record), remedy))

    @isolated
    def with_choices_kept(self) -> str:
        """The text with the sizes that a search, sizing or the choice of the shift came to, in place of those."""
        return edited(self.text, advice.keeping_choices(self._statements))

    @property
    def has_choices(self) -> bool:
        return advice.has_choices(self._statements)

    @isolated
    def inputs(self) -> dict[str, Input]:
        """The numbers that a curve can run over, by their dotted keys."""
        return curves.inputs_of(self._statements)

    @isolated
    def curve_html(self, safety: str, key: str, start: float, end: float, *, progress: Progress | None = None) -> str:
        """One of `safeties()` over one of `inputs()`, from `start` to `end` in that input's unit."""
        record, over = self._panels.record, self.inputs().get(key)
        check = next((one for one in record.checks if one.id == safety), None)
        if check is None or over is None:
            raise InputError(Fault("", None, "", "this spec has no such safety or input", "choose both again"))
        tell = progress or (lambda *_: None)
        points = list(curves.points_over(self._statements, self.path, safety, over, (start, end), tell))
        figure = curves.figure_of(check, titled(check, record.gear_names), over, points)
        return self._panels.curve(figure, over.title, over.unit, points)
