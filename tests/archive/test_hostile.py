"""Records and files made to harm: each ends in a finding or a refusal."""

import copy
import json
import random

import pytest

import reportgen
from tests.archive.edits import saved, step, told

HOSTILE = [
    ("expression", "__import__('os').system('exit')"),
    ("expression", "d_1.real"),
    ("expression", "[d_1 for d_1 in 'ab']"),
    ("expression", "9 ** 9 ** 9 ** 9"),
    ("expression", "1" + "0" * 400),
    ("expression", "-" * 3000 + "1"),
    ("expression", "(" * 900 + "1" + ")" * 900),
    ("expression", "1 + " * 900 + "1"),
    ("expression", "d_1 + " * 100_000 + "1"),
    ("expression", "((1,), (2,)) * (1, 2)"),
    ("expression", "'a' * 9e9"),
    ("expression", "sin(d_1, d_1, d_1)"),
    ("expression", "min()"),
    ("expression", "Q(1, 'mm**9**9**9**9')"),
    ("expression", "Q(1, d_1)"),
    ("expression", "no_such_step"),
    ("expression", "1 \x00"),
    ("unit", "9**9**9**9"),
    ("unit", "(((((((minute**9)**9)**9)**9)**9)**9)**9)**9"),
    ("unit", "furlongs_per_gear"),
    ("unit", "dB"),
    ("unit", "mm/)"),
    ("unit", "kg"),
    ("value", float("nan")),
    ("value", 10**400),
    ("value", 1.7e308),
    ("value", True),
    ("value", "\x1b[2J"),
    ("title", "\ud800"),
    ("id", "d_1"),
    ("id", "<b>"),
    ("inputs", "d_1"),
    ("kind", "guessed"),
    ("at", [["nothing", 1, 2]]),
]


@pytest.mark.parametrize(("member", "value"), HOSTILE, ids=range(len(HOSTILE)))
def test_a_hostile_step_is_an_edit(members, tmp_path, member, value):
    step(members, "d_b_1")[member] = value
    found = reportgen.verify(saved(members, tmp_path / "r.json"))
    assert (found.outcome, "\x1b" in str(found)) == ("edited", False)


@pytest.mark.slow
def test_any_member_of_any_type_ends_in_a_finding_or_a_refusal(original, tmp_path):
    rng, outcomes = random.Random(0), set()
    for _ in range(40):
        members = node = copy.deepcopy(original)
        while True:
            key = rng.choice(list(node) if isinstance(node, dict) else range(len(node)))
            if not (isinstance(node[key], dict | list) and node[key] and rng.random() < 0.85):
                break
            node = node[key]
        before, node[key] = node[key], rng.choice([None, [], {}, "", "../x", -1, 1e300, True, [[]], "d_1"])
        if before == node[key]:
            continue
        path = saved(members, tmp_path / "r.json")
        try:
            found = reportgen.verify(path)
            outcomes.add(str(found).split()[1])
            reportgen.diff(path, path)
        except reportgen.InputError:
            outcomes.add("refused")
    assert outcomes == {"EDITED.", "refused"}


def test_a_key_that_stands_twice(original, tmp_path):
    (tmp_path / "r.json").write_text(json.dumps(original).replace('"verdict"', '"verdict": "fail", "verdict"'))
    assert "'verdict' is stated twice" in told(reportgen.verify(tmp_path / "r.json"))


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "not a report"),
        (b"pair: {}", "not a report"),
        (b'{"format": "other/1"}', "not a report"),
        (b"[" * 100_000, "not a report"),
        (b"\xff\xfe\x00", "not a report"),
        (b'{"format": "reportgen-record/9"}', "does not know the format"),
        (b'{"format": "reportgen-record/1", "steps": [', "damaged"),
        (b"<html>" + b'<a data-carries="' * 50_000, "carries no record"),
        (b"%PDF-1.7\nnothing", "damaged"),
    ],
    ids=range(9),
)
def test_not_one_of_our_reports(tmp_path, content, cause):
    (tmp_path / "file").write_bytes(content)
    with pytest.raises(reportgen.InputError, match=cause):
        reportgen.verify(tmp_path / "file")
