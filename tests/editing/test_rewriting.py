"""An edit changes one value of a spec's text, and nothing else."""

import random
import re

import pytest
import yaml

from reportgen import InputError
from reportgen.editing import Edit, edited, form_of
from tests.support import ROOT

EXAMPLES = sorted((ROOT / "specs").glob("*.yaml"))
AWKWARD = [
    *("7 mm", "2,5 mm", "Mill #2", "a: b", "null", "~", "- x", "[1]", "{a}", "*star", "&and", "!tag", "'q'", '"q"'),
    *("first\nsecond", "ends:", "%", "@home", "Зубчатое колесо", "a\\b", "x\u2028y", "? what", "|", "<b>&amp;</b>"),
]


def after(text, key, value):
    return edited(text, [Edit([int(name) if name.isdigit() else name for name in key.split("/")], value)])


@pytest.mark.parametrize(
    ("before", "key", "value", "expected"),
    [
        ("load:\n  power: 45 kW    # rated\n", "load/power", "110 kW", "load:\n  power: 110 kW   # rated\n"),
        ("load: {power: 45 kW, speed: 9 rpm}", "load/power", "2,5 kW", 'load: {power: "2,5 kW", speed: 9 rpm}'),
        ("load: {power: 2,5 kW, speed: 9 rpm}", "load/power", "3 kW", "load: {power: 3 kW, speed: 9 rpm}"),
        ("load: {power: 2,5 kW, speed: 9 rpm}", "load/speed", "8 rpm", "load: {power: 2,5 kW, speed: 8 rpm}"),
        ("load: {power: 1 kW, speed: 9 rpm}", "load/power", None, "load: {speed: 9 rpm}"),
        ("load: {power: 1 kW, speed: 9 rpm}", "load/speed", None, "load: {power: 1 kW}"),
        ("load: {power: 1 kW,}", "load/life", "5 h", "load: {power: 1 kW, life: 5 h}"),
        ("load:\n    power: 1 kW\n# oil\n", "load/life", "5 h", "load:\n    power: 1 kW\n    life: 5 h\n# oil\n"),
        ("load:\n  power: 1 kW", "lubricant/supply", "spray", "load:\n  power: 1 kW\nlubricant:\n  supply: spray"),
        ("load:\n  power: 1 kW\nrating:\n  run_in: no\n", "rating/run_in", None, "load:\n  power: 1 kW\n"),
        ("load:\n  life: 5  # guess\n  power: 1\n", "load/life", None, "load:\n  # life: 5  # guess\n  power: 1\n"),
        ("document:\n  author:\n  date:\n", "document/author", "QA", "document:\n  author: QA\n  date:\n"),
        ("document:\n  title: T\n", "document/notes", "a\nb", "document:\n  title: T\n  notes: |\n    a\n    b\n"),
        ("document:\n  notes: >\n    old\n\npair:\n", "document/notes", "new", "document:\n  notes: new\n\npair:\n"),
        ("Pair:\n  Center Distance: 9 mm\n", "pair/centre_distance", "8 mm", "Pair:\n  Center Distance: 8 mm\n"),
        ("pair:\n  accuracy: 6\n", "pair/accuracy/grade", "5", "pair:\n  accuracy: 5\n"),
        ("wheel:\n  material: C45", "wheel/material/quality", "ME", "wheel:\n  material: {name: C45, quality: ME}"),
        ("wheel:\n  span: 9 mm\n", "wheel/span", ["9 mm", "8 mm"], "wheel:\n  span: [9 mm, 8 mm]\n"),
        ("given: {D_1: 1 mm}", "given/d_1", "2 mm", "given: {D_1: 1 mm, d_1: 2 mm}"),
        ("# only a comment\n", "load/power", "1 kW", "# only a comment\nload:\n  power: 1 kW\n"),
        ("stages:\n- sun: 1\n", "stages/2/ring/teeth", "50", "stages:\n- sun: 1\n- ring: {teeth: 50}\n"),
        ("stages:\n  - sun: 1\n", "stages/1", None, "stages: []\n"),
        ("stages: []\n", "stages/1", {}, "stages:\n  - {}\n"),
        ("stages:\n  - {}\n", "stages/1/sun/teeth", "9", "stages:\n  - sun: {teeth: 9}\n"),
        ("stages:\n  - sun: 1\n    ring: 2\n", "stages/1/sun", None, "stages:\n  - ring: 2\n"),
        ("stages:\n  - sun: 1\n    ring: 2\n  - sun: 3\n", "stages/1", None, "stages:\n  - sun: 3\n"),
        ("pinion: &g {teeth: 9}\nwheel: *g\n", "pinion/teeth", "8", "pinion: &g {teeth: 8}\nwheel: {teeth: 9}\n"),
        ("pinion: &g {teeth: 9}\nwheel: *g\n", "wheel/teeth", "8", "pinion: &g {teeth: 9}\nwheel: {teeth: 8}\n"),
        ("pinion: &g {}\nwheel: *g\nformat: 2", "format", "1", "pinion: &g {}\nwheel: *g\nformat: 1"),
    ],
)
def test_the_text_after_an_edit(before, key, value, expected):
    assert after(before, key, value) == expected


def test_a_merged_value_changes_for_one_gear_only():
    text = "pinion: &g\n  face_width: 9 mm\n  teeth: 9\nwheel:\n  <<: *g\n  teeth: 40\n"
    assert yaml.safe_load(after(text, "wheel/face_width", "8 mm")) == {
        "pinion": {"face_width": "9 mm", "teeth": 9},
        "wheel": {"face_width": "8 mm", "teeth": 40},
    }


@pytest.mark.parametrize("text", ["load: {power: 1 kW", "just words", "- a list"])
def test_a_text_that_is_no_spec_is_not_overwritten(text):
    with pytest.raises(InputError):
        after(text, "load/power", "2 kW")


def leaves(value, path=()):
    if isinstance(value, dict):
        return [leaf for name, inner in value.items() for leaf in leaves(inner, (*path, name))]
    if isinstance(value, list) and all(isinstance(row, dict) for row in value):
        return [leaf for number, row in enumerate(value, 1) for leaf in leaves(row, (*path, number))]
    return [(path, value.strip() if isinstance(value, str) else value)]


def read_by_pyyaml(text):
    return dict(leaves(yaml.load(text, yaml.BaseLoader)))


@pytest.mark.parametrize("example", EXAMPLES, ids=lambda path: path.stem)
def test_random_edits_keep_the_other_values_their_order_and_all_comments(example):
    text, rng = example.read_text(encoding="utf-8"), random.Random(example.stem)
    comments = re.findall(r"(?m)(?:^| )(# .*)", text)
    for _ in range(12):
        before = read_by_pyyaml(text)
        path, value = rng.choice(list(before)), rng.choice([*AWKWARD, None, None, None, None])
        if rng.random() < 0.2:
            path, value = (*path[:-1], "further"), value or "1"
        text = edited(text, [Edit(path, value)])
        now = read_by_pyyaml(text)
        assert now.pop(path, None) == value
        assert list(now.items()) == [item for item in before.items() if item[0] != path]
        assert all(comment in text for comment in comments)


def test_the_form_has_each_value_under_the_name_of_its_field():
    form = form_of("Pair: {Center distance: 9 mm, accuracy: 6, tip_shortening: true}\nwheel: {colour: red}")
    assert form.values == {
        "pair": {"centre_distance": "9 mm", "accuracy": {"grade": "6"}, "tip_shortening": "yes"},
        "wheel": {"colour": "red"},
    }
