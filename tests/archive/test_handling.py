"""What ordinary handling does to a report, and what a fingerprint and a diff must tell apart."""

import codecs
import json
import re

import pytest

import reportgen
from tests.support import ROOT, changed, example, record_of


@pytest.fixture
def written(tmp_path):
    return reportgen.report(ROOT / "specs" / "undercut.yaml", tmp_path, formats=["json", "html"]).files


def test_numbers_spelled_otherwise_and_a_byte_order_mark_are_no_edit(written):
    record, page = written
    text, count = re.subn(r"(?<=[ \[])0\.0(?=[,\]\n])", "-0.0", json.dumps(json.loads(record.read_bytes()), indent=2))
    record.write_text(text)
    page.write_bytes(codecs.BOM_UTF8 + page.read_bytes())
    assert count and [reportgen.verify(path).outcome for path in written] == ["intact", "intact"]


def test_one_edited_number_accuses_one_step(written):
    members = json.loads(written[0].read_bytes())
    next(step for step in members["steps"] if step["id"] == "d_1")["value"] += 1
    written[0].write_text(json.dumps(members))
    problems = reportgen.verify(written[0]).parts[0].problems
    assert [problem.steps for problem in problems if "its expression gives" in problem.message] == [("d_1",)]


def test_a_bin_that_does_no_damage_is_part_of_the_fingerprint():
    *heavy, light = example("spectrum")["load"]["spectrum"]
    spectra = ([*heavy, light | {"torque": torque}] for torque in ("400 Nm", "0.4 kNm", "410 Nm"))
    first, same, other = (record_of("spectrum", {"load.spectrum": bins}).fingerprint for bins in spectra)
    assert first == same != other


def test_a_further_wrong_claim_does_not_end_the_finding_on_the_first():
    old = record_of(example("supplier"))
    new = record_of(changed("supplier", {"claims.K_v": "1.12", "claims.P_VZ.method": "a guess"}))
    changes = reportgen.diff(old, new)
    assert {change.id for change in changes.inputs} == {"claims.K_v", "claims.P_VZ"}
    assert not changes.findings_gone
