"""The keys of a pair's spec: those of its title block and its overrides, and between them those of every method."""

from reportgen.methods import catalogue
from reportgen.spec.inputs import InputSteps
from reportgen.spec.keys import Key, KeyTree, Place
from reportgen.spec.kinds import Choice, Text

_DOCUMENT = (
    Key("title", "Title", Text()),
    Key("number", "Document number", Text()),
    Key("revision", "Revision", Text()),
    Key("date", "Date", Text()),
    Key("project", "Project", Text()),
    Key("customer", "Customer", Text()),
    Key("author", "Prepared by", Text()),
    Key("checker", "Checked by", Text()),
    Key("approver", "Approved by", Text()),
    Key("logo", "Logo: a PNG, JPEG or SVG file in or below the spec's folder", Text(), note="Up to 5 MB"),
    Key("notes", "Notes", Text()),
    Key(
        "revisions",
        "Table of revisions",
        rows=200,
        keys=(
            Key("revision", "Revision", Text(), required=True),
            Key("date", "Date", Text()),
            Key("description", "What changed", Text()),
            Key("author", "Changed by", Text()),
        ),
    ),
    Key(
        "units",
        "Units that the report is printed in",
        Choice(
            ("SI", "US"), {"metric": "SI"} | dict.fromkeys(("U.S.", "US customary", "inch", "inches", "imperial"), "US")
        ),
        note="SI, unless stated. See [US units](reports.md#us-units)",
    ),
    Key(
        "paper", "Size of the PDF's pages", Choice(("A4", "letter"), {"US letter": "letter"}), note="A4, unless stated"
    ),
)
_FIRST = Place(
    "",
    (
        Key("format", "Format of the spec", Choice(("1",)), note="Optional. 1 is the only format so far"),
        Key("document", "Title block", keys=_DOCUMENT, note="Printed as typed"),
    ),
)
_LAST = Place(
    "",
    (
        Key(
            "accept",
            "Warnings that an engineer accepts, by their code, each with the reason",
            entries="codes",
            note="See [The conclusion](conclusion.md#accepting-a-warning)",
        ),
        Key(
            "given",
            "Values that replace steps, by step id",
            entries="steps",
            note="See [Given values](spec.md#given-values)",
        ),
        Key(
            "claims",
            "A supplier's figures to check, by step id",
            entries="claims",
            note="See [Checking a supplier](supplier.md)",
        ),
    ),
)

KEYS = KeyTree([_FIRST, *(place for keys in catalogue.all_keys() for place in keys.places), _LAST])
INPUT_STEPS = InputSteps(KEYS)
