"""The record through the Jinja2 templates."""

import itertools
import re
import traceback
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache, cached_property
from pathlib import Path
from string import ascii_uppercase
from typing import Any

import jinja2

from reportgen.archive.attachments import Layout
from reportgen.engine.digits import quantity_text
from reportgen.engine.exhibits import Table
from reportgen.engine.gears import local_id, scope_of, stem_of, titled
from reportgen.engine.record import Chapter, Record, Step
from reportgen.engine.units import unit_text
from reportgen.errors import Fault, InputError, printable
from reportgen.reporting import fonts
from reportgen.reporting.dates import date_of
from reportgen.reporting.html.annexes import annexes_of
from reportgen.reporting.html.figures import Sheet
from reportgen.reporting.html.marking import marked_value
from reportgen.reporting.html.prose import Prose, cells_of, filled, value_of
from reportgen.reporting.html.steps import Block, Blocks, paired
from reportgen.reporting.html.vocabulary import all_results, summary_functions
from reportgen.reporting.maths.formula import anchor
from reportgen.reporting.maths.symbols import symbol_of
from reportgen.reporting.maths.working import Workings
from reportgen.reporting.wording import changes, claims
from reportgen.reporting.wording.checks import origin_of, outline_in
from reportgen.reporting.wording.meshes import place_of
from reportgen.resources import TEMPLATES
from reportgen.us_units.shown import as_shown

_LONGEST_LISTING = 400
_FIRST_CALCULATION_CHAPTER = 3
"""After the inputs and the data for the drawing."""


@dataclass(frozen=True)
class SetSection:
    title: str
    blocks: list[Block]
    figures: list[Sheet]
    tables: list[tuple[int, Table]]


@dataclass(frozen=True)
class SetPart:
    """A single pair; or of a gearbox one mesh, or what lies outside its meshes."""

    scope: str
    place: str
    prose: Prose
    inputs: list[tuple[Step, ...]]
    assumptions: list[tuple[Step, ...]]

    @property
    def stated(self) -> list[tuple[Step, ...]]:
        return [steps for steps in self.inputs if any(step.key for step in steps)]


@dataclass(frozen=True)
class SetChapter:
    id: str
    number: int | str
    """A letter, for an annex."""
    title: str
    opening: str
    sections: list[SetSection]
    place: str
    """In a gearbox, the mesh that it belongs to."""
    prose: Prose


class Pages:
    """What the templates need of one record, worked out once for screen and print."""

    def __init__(self, record: Record, templates: Path | None = None, *, short: bool = False) -> None:
        record = as_shown(record)
        self.record, self.templates, self.short = record, templates, short
        self.layout: Layout = "own" if templates else "short" if short else "built-in"
        self.prose = Prose(record)
        self.environment = environment(templates) if templates else built_in_environment()
        self._workings = Workings(record)
        self._figure_numbers, self._table_numbers = itertools.count(1), itertools.count(1)
        self._figures = {figure.id: figure for figure in record.figures}
        self.overview = [self._sheet(name, self.prose) for name in outline_in(record).overview]
        self._leading = outline_in(record).comparison
        tables = {table.id: table for table in record.tables}
        self.comparison = [(next(self._table_numbers), tables[name]) for name in self._leading if name in tables]
        numbers, letters = itertools.count(_FIRST_CALCULATION_CHAPTER), iter(ascii_uppercase)
        self.chapters = [self._chapter(next(letters) if one.annex else next(numbers), one) for one in record.chapters]
        blocks = [block for chapter in self.chapters for section in chapter.sections for block in section.blocks]
        self.numbers = {step.id: block.number for block in blocks for step in block.steps}

    def render(self, *, for_print: bool) -> str:
        medium = {"for_print": for_print, "font": fonts.address if for_print else fonts.data_uri}
        page = rendered(self.environment, "report.html", self.context | self._of_annexes | medium, self.templates)
        return _without_dead_links(page) if self.short else page

    def _chapter(self, number: int | str, chapter: Chapter) -> SetChapter:
        record, count = self.record, itertools.count(1)
        scope, sections = scope_of(chapter.id), []
        for section in chapter.sections:
            # Outside the meshes, a section of a gearbox is that of one stage.
            stage, dot, _ = next(iter(section.steps), "").partition(".")
            prose = self.prose.within(scope or (stage + dot if dot else ""))
            groups = paired(
                [record[step] for step in section.steps], lambda step: (step.title, step.source, bool(step.row))
            )
            setter = Blocks(prose, self._workings)
            blocks = [setter.block(f"{number}.{next(count)}", group) for group in groups]
            sheets = [self._sheet(name, prose) for name in section.figures]
            own = [table for table in record.tables if table.id in section.tables and table.id not in self._leading]
            tables = [(next(self._table_numbers), table) for table in own]
            sections.append(SetSection(section.title, blocks, sheets, tables))
        place = place_of(record, scope)
        return SetChapter(chapter.id, number, chapter.title, chapter.opening, sections, place, self.prose.within(scope))

    def _sheet(self, figure: str, prose: Prose) -> Sheet:
        return Sheet(self._figures[figure], next(self._figure_numbers), prose)

    @cached_property
    def context(self) -> dict[str, Any]:
        record = self.record
        parts = {
            "record": record,
            "outline": outline_in(record),
            "short": self.short,
            "comparison": self.comparison,
            "overview": self.overview,
            "chapters": self.chapters,
            "annexes": annexes_of(record, sum(chapter.annex for chapter in record.chapters)),
            "numbers": self.numbers,
        }
        return parts | self._texts_of_spec() | self._lists_of_steps() | self._functions()

    def _texts_of_spec(self) -> dict[str, Any]:
        record = self.record
        logo = next((file for file in record.files if file.name == record.document.get("logo")), None)
        lines = printable(record.spec_text).rstrip("\n").split("\n")
        return {
            "document": {name: printable(text) for name, text in record.document.items()},
            "date": date_of(record.document.get("date", "")),
            "revisions": [{name: printable(text) for name, text in row.items()} for row in record.revisions],
            "logo": logo and f"data:{logo.media_type};base64,{logo.base64}",
            "spec_lines": lines[:_LONGEST_LISTING],
            "unlisted_lines": len(lines[_LONGEST_LISTING:]),
        }

    def _lists_of_steps(self) -> dict[str, Any]:
        record = self.record
        behind = record.chain([*(step.id for step in record.behind_verdict()), *all_results(record)])
        inputs = paired([step for step in record.steps if step.id not in self.numbers], lambda step: None)
        assumptions = paired([step for step in behind if _assumed(step)], lambda step: step.value)
        return {
            "inputs": inputs,
            "parts_of_gearbox": self._parts(inputs, assumptions),
            "given": [step for step in record.steps if step.kind == "given"],
            "assumptions": assumptions,
        }

    @cached_property
    def _of_annexes(self) -> dict[str, Any]:
        """Only a whole report needs these."""
        symbols = paired(self._numeric_steps(), lambda step: self.numbers.get(step.id))
        return {
            "symbols": sorted(symbols, key=lambda steps: _alphabetical(self.record.spelled(steps[0].id))),
            "trace": dict(self._trace()),
        }

    def _parts(self, inputs: list[tuple[Step, ...]], assumptions: list[tuple[Step, ...]]) -> dict[str, SetPart]:
        """By the scope of each mesh. The empty scope has all that belongs to none."""
        scopes = [mesh.scope for mesh in self.record.meshes]

        def own(groups: list[tuple[Step, ...]], scope: str) -> list[tuple[Step, ...]]:
            return [group for group in groups if (found if (found := scope_of(group[0].id)) in scopes else "") == scope]

        return {
            scope: SetPart(
                scope,
                place_of(self.record, scope),
                self.prose.within(scope),
                own(inputs, scope),
                own(assumptions, scope),
            )
            for scope in ("", *scopes)
        }

    def _functions(self) -> dict[str, Any]:
        record = self.record
        return {
            "filled": lambda text, show: filled(text, lambda step_id: show(record[step_id])),
            "anchor": anchor,
            "prose": self.prose.text,
            "symbol": self.prose.symbol,
            "value": lambda step, *how, **named: marked_value(record, step, value_of(step, *how, **named)),
            "bare": lambda step: marked_value(record, step, value_of(replace(step, unit=""), extra=-1)),
            "replaced": lambda step: value_of(replace(step, value=step.computed)),
            "unit": unit_text,
            "column": cells_of,
            "summary": summary_functions(record),
            "comparing": changes,
            "claims": claims,
            "printable": printable,
        }

    def _numeric_steps(self) -> list[Step]:
        """Of a step that several stages or meshes have, only the first."""
        first: dict[tuple[str, bool], Step] = {}
        for step in self.record.steps:
            if not isinstance(step.value, str):
                first.setdefault((local_id(step.id), bool(scope_of(step.id))), step)
        return list(first.values())

    def _trace(self) -> Iterator[tuple[str, list[object]]]:
        """The HTML page's script gets each step's symbol, title, value, place and inputs."""
        for step in self.record.steps:
            symbol = ("", "", "") if isinstance(step.value, str) else symbol_of(self.record.spelled(step.id))
            place = self.numbers.get(step.id) if step.kind != "given" else None
            where = f"step {place}" if place else printable(origin_of(step))
            value = printable(quantity_text(step.value, step.unit))
            yield step.id, [symbol, titled(step, self.record.gear_names), value, where, step.depends_on]


def _without_dead_links(page: str) -> str:
    """A short report names steps that it does not print."""
    anchors = set(re.findall(r' id="([^"<>]+)"', page))
    return re.sub(r'(<a\b[^<>]*?) href="#([^"<>]+)"', lambda link: link[0] if link[2] in anchors else link[1], page)


def _assumed(step: Step) -> bool:
    return step.kind == "default" or step.assumed


def _alphabetical(step_id: str) -> tuple[str, ...]:
    base, subscript, _ = symbol_of(stem_of(local_id(step_id)))
    return base.casefold(), base.swapcase(), subscript.casefold()


def environment(templates: Path | None = None) -> jinja2.Environment:
    """A user's file replaces the built-in one of its name, which it can extend as `reportgen/NAME`."""
    if templates is not None and not templates.is_dir():
        raise InputError(Fault(str(templates), None, "--templates", "there is no such folder", "check the path"))
    built_in = jinja2.FileSystemLoader(TEMPLATES)
    own = [jinja2.FileSystemLoader(templates, encoding="utf-8-sig")] if templates else []
    return jinja2.Environment(
        loader=jinja2.ChoiceLoader([*own, built_in, jinja2.PrefixLoader({"reportgen": built_in})]),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        # Folding constants takes longer than it saves in the one or two pages of a report.
        optimized=False,
    )


@cache
def built_in_environment() -> jinja2.Environment:
    """It keeps the compiled templates for the next page of this process."""
    return environment()


def print_styles(paper: str = "") -> str:
    """The built-in style sheet of the PDF."""
    context = {"for_print": True, "font": fonts.address, "document": {"paper": paper}}
    return built_in_environment().get_template("reportgen.css").render(context)


def rendered(environment: jinja2.Environment, name: str, context: dict[str, Any], templates: Path | None) -> str:
    try:
        return environment.get_template(name).render(context)
    except Exception as error:
        if templates is None:
            raise
        raise InputError(_template_fault(error, templates)) from None


def _template_fault(error: Exception, folder: Path) -> Fault:
    frames = [
        frame for frame in traceback.extract_tb(error.__traceback__) if Path(frame.filename).is_relative_to(folder)
    ]
    frames = [frame for frame in frames if not frame.filename.endswith(".py")]
    file, line = (frames[-1].filename, frames[-1].lineno) if frames else (str(folder), None)
    cause, fix = f"the template fails: {error}", "correct the template; docs/reports.md lists what it can use"
    if isinstance(error, jinja2.TemplateNotFound):
        cause = f"there is no template {error.name}"
    elif isinstance(error, RecursionError):
        cause, fix = "a template extends or includes itself", "name the built-in one as reportgen/NAME"
    elif isinstance(error, UnicodeDecodeError):
        cause, fix = "a template is not UTF-8", "save it as UTF-8"
    return Fault(file, line, "", cause, fix)
