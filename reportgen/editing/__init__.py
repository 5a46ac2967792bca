"""For programs that edit a spec, and show its results as it is typed. The names below are public."""

from reportgen.editing.changing import Edit, edited
from reportgen.editing.curves import Input
from reportgen.editing.form import Field, Form, form_of
from reportgen.editing.restoring import is_report, restore
from reportgen.editing.results import Results, Safety
from reportgen.editing.saving import ChangedMeanwhile, Stored, read, save
from reportgen.reporting.html.panels import style_sheet

__all__ = [
    "ChangedMeanwhile",
    "Edit",
    "Field",
    "Form",
    "Input",
    "Results",
    "Safety",
    "Stored",
    "edited",
    "form_of",
    "is_report",
    "read",
    "restore",
    "save",
    "style_sheet",
]
