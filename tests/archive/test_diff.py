"""What changed between two specs or reports, and through which input."""

import json
from dataclasses import replace

import pdfplumber
import pytest

import reportgen
from reportgen.engine.changes import PROGRAM
from reportgen.reporting.html.pages import Pages
from reportgen.reporting.wording.changes import text_of
from tests.archive import edits
from tests.support import changed, example, record_of, write


@pytest.fixture(scope="module")
def pump():
    return record_of("pump-drive", {})


def through(changes):
    return {change.id: change.through for change in changes.steps}


def test_each_step_is_traced_to_the_inputs_that_reach_it(pump):
    changes = reportgen.diff(pump, record_of("pump-drive", {"load.power": "62 kW", "pinion.profile_shift": 0.35}))
    assert [(one.id, one.old, one.new) for one in changes.inputs] == [("x_1", 0.25, 0.35), ("P", 45, 62)]
    moved = through(changes)
    assert (moved["d_a_1"], moved["F_t"], moved["S_H_1"], "d_1" in moved) == (("x_1",), ("P",), ("x_1", "P"), False)
    assert [one.step for one in changes.findings_new] == ["S_H_1", "S_H_2"]
    text = text_of(changes, "old", "new")
    headings = ["changed from PASS to FAIL", "Changed inputs", "Changed checks", "pass → fail", "Other changed results"]
    assert sorted(headings, key=text.index) == headings
    assert len(moved) > 150 > 100 > text.count("\n")
    assert max(map(len, text.split("\n"))) <= 120
    assert all(f" {name} " in text for name in moved)
    assert "Nominal tangential load" in text_of(changes, "old", "new", in_full=True)


@pytest.mark.parametrize(
    ("name", "change"),
    [
        ("pump-drive", {"rating.standard": "ISO 6336:2006"}),
        ("pump-drive", {"wheel.material": "EN-GJS-700-2"}),
        ("pump-drive", {"given": {"K_v": 1.3}}),
        ("pump-drive", {"pinion.profile_shift": None, "wheel.profile_shift": 0.1}),
        ("undercut", {"pinion.profile_shift": 0.45}),
        ("conchoidal", {"pinion.profile_shift": 0.2}),
        ("crossed", {"pinion.arc_radius": "60 mm"}),
    ],
)
def test_no_step_moves_without_a_cause(name, change):
    changes = reportgen.diff(record_of(name, {}), record_of(name, change))
    stated = {one.id for one in changes.inputs}
    assert changes.steps
    assert [one.id for one in changes.steps if one.old and one.new and not stated.intersection(one.through)] == []


def test_a_given_value_stops_what_would_pass_through_it():
    old, new = (record_of("pump-drive", {"given": {"K_v": 1.1}, "load.speed": f"{n} rpm"}) for n in (1480, 1500))
    assert "K_v" not in through(reportgen.diff(old, new))


def test_a_choice_is_told_from_an_input():
    old, new = (record_of("search", {"search.minimise": goal}) for goal in ("P_VZ", "b"))
    changes = reportgen.diff(old, new)
    assert [(one.id, one.old, one.new) for one in changes.inputs] == [("search.minimise", "P_VZ", "b")]
    assert "b_1" in {one.id for one in changes.choices}
    assert "b_1" in through(changes)["S_H_1"]


def test_a_changed_row_of_a_table_is_a_changed_input(tmp_path):
    spec = example("spectrum")
    spec["load"]["spectrum"][3]["torque"] = "1050 N*m"
    changes = reportgen.diff(record_of("spectrum", {}), record_of(spec))
    assert [(one.id, "torque 1050 N*m" in one.new) for one in changes.inputs] == [("load.spectrum, row 4", True)]
    assert set(through(changes).values()) == {("load.spectrum",)}
    spec, table = reportgen.init("inspection", tmp_path), tmp_path / "inspection.csv"
    old = reportgen.report(spec, tmp_path, formats=["json"]).files[0]
    table.write_text(table.read_text().replace("7.64", "7.14"))
    changes = reportgen.diff(old, spec)
    assert [(one.id, "7.14" in one.new) for one in changes.inputs] == [("inspection.csv, row 8", True)]
    assert set(through(changes).values()) == {("inspection.measurements",)}


def test_another_spelling_changes_nothing_and_a_title_no_calculation(pump):
    assert reportgen.diff(pump, record_of("pump-drive", {"load.power": "45000 W"})).same
    changes = reportgen.diff(pump, record_of("pump-drive", {"document.title": "Other"}))
    assert (changes.same, changes.same_calculation, changes.document[0].new) == (False, True, "Other")


def test_a_step_that_another_version_computed_otherwise(pump):
    steps = tuple(replace(one, value=one.value * 2) if one.id in ("Z_H", "sigma_H0") else one for one in pump.steps)
    old = replace(pump, steps=steps, program="other", versions={"reportgen": "0.0.1"})
    changes = reportgen.diff(old, pump)
    assert through(changes) == {"Z_H": (PROGRAM,), "sigma_H0": (PROGRAM,)}
    assert "made by reportgen 0.0.1" in text_of(changes, "old", "new")


def test_specs_and_reports_compare_alike(made):
    changes = reportgen.diff(made / "a.yaml", made / "b.yaml")
    for old, new in (("a.pdf", "b.html"), ("a.json", "b.yaml")):
        assert reportgen.diff(made / old, made / new) == changes
    assert reportgen.verify(made / "b.json").record.changes == changes


def test_the_report_sets_the_changes_and_the_revisions(made):
    with pdfplumber.open(made / "b.pdf") as pdf:
        text = " ".join(" ".join(page.extract_text() for page in pdf.pages[1:4]).split())
    for words in (
        "B 2026-12-14 Wider <b>gears</b>",
        "Compared with UC-012, revision A of 2026-12-01",
        edits.members_of(made / "a.json")["fingerprint"],
        "The verdict has changed from CONDITIONAL to FAIL",
        "83.166 mm 86 mm +3.4 %",
        "New error.",
    ):
        assert words in text


def test_text_of_the_previous_report_stays_text(pump):
    markup = "<img src=x>`<b>`"
    old = record_of("wind-turbine", {"document.number": markup, "pinion.material.name": markup})
    old = replace(old, findings=(reportgen.Finding(code="odd", severity="info", message=markup),))
    page = Pages(replace(pump, changes=reportgen.diff(old, pump))).render(for_print=False)
    assert ("<img src=x" in page, page.count("&lt;img src=x&gt;") > 2) == (False, True)


def test_an_edited_report_is_no_basis(made, tmp_path):
    members = json.loads((made / "a.json").read_bytes())
    edits.step(members, "d_1")["value"] = 25
    with pytest.raises(reportgen.InputError, match="was edited"):
        reportgen.report(made / "b.yaml", tmp_path, previous=edits.saved(members, tmp_path / "old.json"))


def test_edited_changes_are_caught(made, tmp_path):
    members = edits.members_of(made / "b.json")
    members["changes"]["inputs"][0]["new"] = 84
    assert reportgen.verify(edits.saved(members, tmp_path / "r.json", redone=True)).steps == ("d_a_2",)


def test_the_previous_report_may_be_the_one_that_is_replaced(tmp_path):
    for width, notices in (("20 mm", None), ("25 mm", 0), ("25 mm", 1)):
        spec = write(changed("undercut", {"pinion.face_width": width, "document.revision": width}), tmp_path)
        previous = None if notices is None else tmp_path / "gears.json"
        written = reportgen.report(spec, tmp_path, formats=["json"], previous=previous)
        assert len(written.notices) == (notices or 0)
    assert "Nothing has changed" in written.notices[0]
