"""What the page can ask for. The browser holds the text that is being edited, and the file holds the truth."""

import secrets
import tempfile
import threading
from dataclasses import dataclass
from typing import Generic, TypeVar

import reportgen
from reportgen import editing
from reportgen.web.folder import Folder
from reportgen.web.questions import Question
from reportgen.web.streaming import Answer, Progress

OF_FILES = ("start", "example", "read", "save", "pdf")
OF_TEXT = ("edit", "calculate")
OF_RESULTS = ("advice", "details", "step", "remedy", "keep_choices", "curve", "preview")
NAMES = (*OF_FILES, *OF_TEXT, *OF_RESULTS)

_FIRST_EXAMPLE = "pump-drive"
_Kept = TypeVar("_Kept")


class _Latest(Generic[_Kept]):
    """Keeps the last few things that the page may come back to."""

    def __init__(self, most: int) -> None:
        self._most, self._lock = most, threading.Lock()
        self._kept: dict[str, _Kept] = {}

    def keep(self, thing: _Kept) -> str:
        ticket = secrets.token_hex(8)
        with self._lock:
            self._kept[ticket] = thing
            self._kept = dict(list(self._kept.items())[-self._most :])
        return ticket

    def get(self, ticket: str) -> _Kept | None:
        return self._kept.get(ticket)


@dataclass(frozen=True)
class Made:
    name: str
    data: bytes


class Jobs:
    """Each method in `NAMES` answers the requests to `api/NAME`."""

    def __init__(self, folder: Folder) -> None:
        self._folder = folder
        self._results: _Latest[editing.Results] = _Latest(6)
        self.made: _Latest[Made] = _Latest(4)

    def start(self, _: Question, __: Progress) -> Answer:
        folder = self._folder
        name = str(folder.root).encode(errors="replace").decode()
        examples = dict(sorted(reportgen.examples().items(), key=lambda example: example[0] != _FIRST_EXAMPLE))
        return {"folder": name, "first": folder.first, "specs": folder.specs(), "examples": examples}

    def example(self, asked: Question, _: Progress) -> Answer:
        with self._folder.writing:
            path = reportgen.init(asked.text("example"), self._folder.free_path(asked.text("example"), ".yaml"))
        return {"name": self._folder.name_of(path)}

    def read(self, asked: Question, _: Progress) -> Answer:
        stored = editing.read(self._folder.spec(asked.text("name")))
        shown = self._results.get(asked.text("ticket"))
        return {"version": stored.version, "text": stored.text, "outdated": bool(shown and shown.is_outdated())}

    def save(self, asked: Question, _: Progress) -> Answer:
        path = self._folder.spec(asked.text("name"))
        try:
            with self._folder.writing:
                return {"version": editing.save(path, asked.text("text"), replacing=asked.text("version")).version}
        except editing.ChangedMeanwhile:
            return {"changed": True}

    def edit(self, asked: Question, _: Progress) -> Answer:
        """The fields are left out if the page has those of this form already."""
        text = editing.edited(asked.text("text"), asked.edits())
        form = editing.form_of(text)
        fields = {} if form.name == asked.text("form") else {"fields": form.fields}
        return {"text": text, "form": form.name, "values": form.values} | fields

    def calculate(self, asked: Question, progress: Progress) -> Answer:
        results = editing.Results(asked.text("text"), self._folder.spec(asked.text("name")), progress=progress)
        record = results.record
        return {
            "ticket": self._results.keep(results),
            "conclusion": record.concluded,
            "verdict": results.verdict_html(with_advice=False),
            "advice_follows": results.may_have_advice,
            "safeties": results.safeties(),
        }

    def _results_for(self, asked: Question, progress: Progress) -> editing.Results:
        """Those that the page shows. If they are no longer kept, the text is calculated again."""
        kept = self._results.get(asked.text("ticket"))
        return kept or editing.Results(asked.text("text"), self._folder.spec(asked.text("name")), progress=progress)

    def advice(self, asked: Question, progress: Progress) -> Answer:
        return {"verdict": self._results_for(asked, progress).verdict_html()}

    def details(self, asked: Question, progress: Progress) -> Answer:
        results = self._results_for(asked, progress)
        return {
            "teeth": results.teeth_html(),
            "in_use": results.values_in_use(),
            "inputs": results.inputs(),
            "has_choices": results.has_choices,
        }

    def step(self, asked: Question, progress: Progress) -> Answer:
        results, step = self._results_for(asked, progress), asked.text("step")
        return {"html": results.step_html(step), "key": results.key_of(step)}

    def remedy(self, asked: Question, progress: Progress) -> Answer:
        return {"text": self._results_for(asked, progress).with_remedy(int(asked.number("number")))}

    def keep_choices(self, asked: Question, progress: Progress) -> Answer:
        return {"text": self._results_for(asked, progress).with_choices_kept()}

    def curve(self, asked: Question, progress: Progress) -> Answer:
        what = asked.text("safety"), asked.text("key"), asked.number("start"), asked.number("end")
        return {"html": self._results_for(asked, progress).curve_html(*what, progress=progress)}

    def preview(self, asked: Question, progress: Progress) -> Answer:
        return {"made": self.made.keep(Made("preview.html", self._results_for(asked, progress).report_html()))}

    def pdf(self, asked: Question, progress: Progress) -> Answer:
        """It is made from the file, and is handed over only if it has the results that the page shows."""
        path = self._folder.spec(asked.text("name"))
        with tempfile.TemporaryDirectory() as scratch:
            report = reportgen.report(path, scratch, formats="pdf", short=asked.flag("short"), progress=progress)
            made = Made(report.files[0].name, report.files[0].read_bytes())
        shown = self._results_for(asked, progress).record
        if (report.record.spec_text, report.record.fingerprint) != (shown.spec_text, shown.fingerprint):
            return {"changed": True}
        return {"made": self.made.keep(made), "file": made.name, "notices": report.notices}
