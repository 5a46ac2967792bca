"""Parts of the report for a page that shows them while a spec is typed."""

from collections.abc import Sequence
from typing import Any

from reportgen.engine.exhibits import Figure
from reportgen.engine.expression import parse
from reportgen.engine.gears import local_id, scope_of
from reportgen.engine.record import Record
from reportgen.reporting import fonts
from reportgen.reporting.html.figures import Sheet
from reportgen.reporting.html.pages import Pages, built_in_environment
from reportgen.reporting.wording.meshes import place_of

_OF_THE_TEETH = ("teeth", "tooth-forms")
"""The ids of the figures that show them."""
_ON_SCREEN = {"for_print": False, "font": fonts.data_uri}


def style_sheet() -> str:
    """The report's own styles, with its fonts."""
    return built_in_environment().get_template("panels/styles.css").render(_ON_SCREEN)


class Panels:
    def __init__(self, record: Record) -> None:
        self._pages = Pages(record)
        self.record = self._pages.record
        """In the units that are printed."""

    def _rendered(self, name: str, **own: Any) -> str:
        template = self._pages.environment.get_template(f"panels/{name}.html")
        return template.render(self._pages.context | _ON_SCREEN | own)

    def verdict(self, *, advice_follows: bool) -> str:
        return self._rendered("verdict", advice_follows=advice_follows)

    def drawings(self) -> str:
        """The teeth of each mesh. Gears without such a figure show the drawings that they have."""
        drawings = [figure for figure in self.record.figures if figure.kind == "drawing"]
        shown = [one for one in drawings if local_id(one.id) in _OF_THE_TEETH] or drawings
        sheets = [
            (place_of(self.record, scope_of(one.id)), Sheet(one, 0, self._pages.prose.within(scope_of(one.id))))
            for one in shown
        ]
        return self._rendered("drawings", sheets=sheets)

    def step_showing(self, name: str) -> str | None:
        """The step behind a printed number, by the name that marks it."""
        if name in self.record:
            return name
        check_id, _, part = name.rpartition(".")
        check = next((check for check in self.record.checks if check.id == check_id), None)
        if check is None:
            return None
        limits = [step for step in parse(check.expression).names if step != check.step and step in self.record]
        return limits[0] if part == "limit" and len(limits) == 1 else check.step

    def step(self, step_id: str) -> str:
        record = self.record
        found = (
            block
            for chapter in self._pages.chapters
            for section in chapter.sections
            for block in section.blocks
            if any(step.id == step_id for step in block.steps)
        )
        block = next(found, None)
        sources = [record[name] for name in record[step_id].depends_on if name in record]
        users = [step for step in record.steps if step_id in step.depends_on]
        return self._rendered("step", own=record[step_id], block=block, sources=sources, users=users)

    def curve(self, figure: Figure, title: str, unit: str, points: Sequence[object]) -> str:
        """Each point has `at`, `check`, `conclusion` and `remark`."""
        sheet = Sheet(figure, 0, self._pages.prose)
        return self._rendered("curve", sheet=sheet, input_title=title, input_unit=unit, points=points)
