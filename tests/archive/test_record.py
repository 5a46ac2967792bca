"""A JSON record alone: what is an edit, what is another version's doing, and what is no report at all."""

import dataclasses
import json
import math
import random
import re
import subprocess
import sys

import pytest

import reportgen
from reportgen import engine
from reportgen.archive.arithmetic import check_record
from reportgen.engine.digests import fingerprint_of
from reportgen.engine.loading import load_record
from reportgen.pair.steps import all_units
from tests.archive.edits import saved, step, told
from tests.support import ROOT, changed, record_of, text_of


@pytest.fixture
def verified(tmp_path):
    return lambda members, redone=False: reportgen.verify(saved(members, tmp_path / "r.json", redone))


def older(members):
    members["versions"]["reportgen"], members["program"] = "0.0.1", "0" * 16
    return members


def test_every_record_loads_as_it_was_and_follows_from_itself(records):
    for record in records[:30] + records[30::5]:
        members = json.loads(record.to_json())
        assert load_record(members) == record
        assert check_record(record, members).problems == ()


def test_every_unit_of_the_methods_loads(members):
    for at, unit in enumerate(set(all_units().values())):
        members["steps"].append({"id": f"extra{at}", "kind": "input", "title": "", "value": 1, "unit": unit})
    assert {one.unit for one in load_record(members).steps} >= set(all_units().values())


def test_a_given_value_anywhere_leaves_the_record_sound():
    rng, base = random.Random(1), record_of("undercut", {})
    steps = [one for one in base.steps if one.kind in ("solved", "lookup")] + rng.sample(base.steps[30:], 5)
    for one in steps:
        try:
            record = record_of("undercut", {"given": {one.id: f"{one.value * 1.001:.7g} {one.unit}"}})
        except reportgen.InputError:
            continue
        assert check_record(record, json.loads(record.to_json())).problems == (), one.id


def test_spacing_and_the_spelling_of_numbers_are_no_edit(members, verified):
    step(members, "z_1")["value"] = 12
    assert verified(dict(sorted(members.items()))).outcome == "intact"


@pytest.mark.parametrize("redone", [False, True])
@pytest.mark.parametrize("name", ["d_b_1", "eps_gamma", "phi_U_1", "b_2", "f_pt_1"])
def test_an_edited_number_is_named(members, verified, name, redone):
    step(members, name)["value"] *= 1.0001
    found = verified(members, redone)
    assert (found.outcome, name in found.steps) == ("edited", True)


def test_an_old_records_own_expressions_convict_it(members, verified):
    step(older(members), "d_b_1")["value"] += 0.01
    found = verified(members, redone=True)
    assert found.outcome == "edited"
    assert "d_b_1 is recorded as 22.563 mm, but its expression gives 22.553 mm" in told(found)


@pytest.mark.parametrize("redone", [False, True])
def test_an_edited_verdict(verified, redone):
    members = json.loads(record_of("undercut", {"wheel.tip_diameter": "86 mm"}).to_json())
    assert members["verdict"] == "fail"
    members["verdict"] = "pass"
    assert "The verdict is PASS, though the check of c_" in told(verified(members, redone))
    members["findings"] = []
    for check in members["checks"]:
        check["passed"] = True
    found = verified(older(members), redone)
    assert (found.outcome, "is recorded as passed, against its value" in told(found)) == ("edited", True)


@pytest.mark.parametrize("is_old", [False, True])
def test_a_whole_calculation_under_another_spec(members, verified, is_old):
    """Every step follows from its inputs, and only the spec can tell."""
    forged = json.loads(record_of("undercut", {"pinion.face_width": "25 mm"}).to_json())
    forged["spec_text"] = members["spec_text"]
    found = verified(older(forged) if is_old else forged, redone=True)
    assert (found.outcome, found.steps[0]) == ("edited", "b_1")
    assert "b_1 quotes '25 mm' for pinion.face_width, but the spec says '20 mm'" in told(found)


def with_another_formula(members):
    """As a version with another formula for the last step would have written it."""
    last = members["steps"][-1]
    assert last["kind"] in ("formula", "lookup")
    last.update(kind="formula", expression=f"Q(99, '{last['unit']}')", value=99.0, argument=None, row="")
    return last["id"]


def test_the_same_difference_is_an_edit_only_if_this_program_made_the_record(members, verified):
    name = with_another_formula(members)
    found = verified(members, redone=True)
    assert (found.outcome, found.steps) == ("edited", (name,))
    found = verified(older(members), redone=True)
    assert (found.outcome, found.steps) == ("computes otherwise", (name,))
    assert "made by reportgen 0.0.1" in " ".join(str(found).split())


def test_other_libraries_are_named(members, verified):
    with_another_formula(members)
    members["versions"]["NumPy"] = "1.0"
    found = verified(members, redone=True)
    assert (found.outcome, "NumPy 1.0" in " ".join(str(found).split())) == ("computes otherwise", True)


@pytest.mark.parametrize(
    "edit",
    [
        lambda members: members["findings"][0].update(message="All is well."),
        lambda members: members["steps"][-1].update(title="Another"),
        lambda members: members["figures"][0]["lines"][0]["points"].pop(),
        lambda members: members["not_checked"].clear(),
    ],
)
def test_edited_wording(members, verified, edit):
    edit(members)
    assert "digest" in told(verified(members))
    assert verified(members, redone=True).outcome == "edited"
    # Another version may word things as it likes.
    assert verified(older(members), redone=True).outcome == "intact"


def test_an_older_version_may_lack_steps_and_have_other_members(members, verified):
    gone = older(members)["steps"].pop()
    members["steps"][0]["colour"], members["unheard_of"] = "red", [1, {}]
    found = verified(members, redone=True)
    assert (found.outcome, f"calculates more: {gone['id']}" in str(found)) == ("intact", True)


def test_a_record_from_before_fingerprints(members, verified):
    for name in ("fingerprint", "digest", "program", "changes", "spec_base64", "revisions"):
        del members[name]
    found = verified(members)
    assert (found.outcome, "no fingerprint" in str(found)) == ("intact", True)


def test_a_spec_that_is_refused_today(members, verified):
    members["spec_text"] += "colour: red\n"
    assert verified(members, redone=True).outcome == "edited"
    found = verified(older(members), redone=True)
    assert (found.outcome, "refuses the spec. gears.yaml:" in told(found)) == ("computes otherwise", True)


ELSEWHERE = """
import sys, reportgen
from reportgen.engine.notation import FUNCTIONS
for name in ("tan", "atan", "acos", "exp", "log"):
    FUNCTIONS[name] = lambda x, exact=FUNCTIONS[name]: exact(x) * (1 + sys.float_info.epsilon)
sys.stdout.buffer.write(reportgen.check(sys.argv[1]).to_json().encode())
"""


@pytest.mark.parametrize("name", ["pump-drive", "least-wear", "conchoidal"])
def test_another_computers_last_bits_change_neither_fingerprint_nor_outcome(name, verified):
    spec = ROOT / "specs" / f"{name}.yaml"
    members = json.loads(subprocess.check_output([sys.executable, "-c", ELSEWHERE, spec], cwd=ROOT))
    elsewhere, here = load_record(members), reportgen.check(spec)
    assert (elsewhere.steps == here.steps, elsewhere.fingerprint) == (False, here.fingerprint)
    assert verified(members).problems == ()


def test_the_fingerprint_is_of_the_calculation(original):
    retitled = record_of(f"# A comment\n{text_of(changed('undercut', {'document.title': 'Other'}))}")
    assert retitled.fingerprint == original["fingerprint"]
    assert record_of("undercut", {"wheel.face_width": "20.0000001 mm"}).fingerprint != original["fingerprint"]


def test_the_manual_gives_the_format_and_the_rules(records):
    manual, rules = (ROOT / "docs/record.md").read_text(encoding="utf-8"), {}
    exec(re.search("```python\n(.*?)```", manual, re.S)[1], rules)
    for record in records[: len(reportgen.examples())]:
        members = json.loads(text := record.to_json())
        assert (rules["fingerprint"](members), rules["digest"](text)) == (members["fingerprint"], members["digest"])
    kinds = [
        kind
        for module in (engine.record, engine.changes, engine.checks, engine.exhibits, engine.outline, engine.provenance)
        for kind in vars(module).values()
    ]
    names = {member.name for kind in filter(dataclasses.is_dataclass, kinds) for member in dataclasses.fields(kind)}
    assert names - set(re.findall(r"[`\"](\w+)[`\"]", manual)) == set()


def test_a_tie_does_not_turn_on_its_last_bit(members):
    prints = set()
    for value in (math.nextafter(1.015625, 0), 1.015625, math.nextafter(1.015625, 2)):
        step(members, "eps_gamma")["value"] = value
        prints.add(fingerprint_of(members))
    assert len(prints) == 1
