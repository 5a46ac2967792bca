"""Specs as people type and save them: the right value, or a refusal with file, line, key and fix."""

import random

import pytest
import yaml
from hypothesis import given
from hypothesis import strategies as st

import reportgen
from reportgen.errors import BadValue
from reportgen.spec import tree
from reportgen.spec.numbers import Marks
from reportgen.spec.quantities import read_quantity
from tests.support import ROOT, record_of, values_of

SPEC = """\
document: {title: Förderband, number: 0815, revision: 01, author: NO}
pair:
  normal_module: 2.5 mm
  helix_angle: 12°
pinion:
  teeth: 19
  face_width: 30 mm
wheel:
  teeth: 50
  face_width: 28 mm
"""


@pytest.mark.parametrize(
    ("unit", "value", "spellings"),
    [
        (
            "mm",
            2.5,
            ["2,5 mm", "2.5mm", "2.5\u00a0MM", "+0.25 cm", "25e-1 mm", "2500 µm", "2500 μm", "2,5 мм", ".0025 m"],
        ),
        ("mm", 50.8, ["2 in", '2"', "2 inches"]),
        ("", -0.3, ["−0.3", "–0,3", "-.3", "-30 %"]),
        ("", 17, ["017", "17.0", "17."]),
        ("h", 175200, ["175 200 h", "175\u202f200 h", "175,200.0 h", "175.200,0 hours", "175'200 h", "1,752e5 h"]),
        ("1/min", 1500, ["1500 rpm", "1500 RPM", "1500 1/min", "1500/min", "1500 min^-1", "1500 min⁻¹", "1500 min-1"]),
        ("1/min", 1500, ["1 500 U/min", "1500 r/min", "1500 об/мин", "25 Hz", "157.079633 rad/s", "9000 deg/s"]),
        ("N*m", 100, ["100 Nm", "100 N m", "100 N·m", "100 N-m", "100 N.m", "0.1 kNm", "1e5 Nmm", "10.1971621 kgf*m"]),
        ("N*m", 100, ["73.7562149 lbf*ft", "73.7562149 lb-ft", "73.7562149 ft-lbs", "885.074579 in-lb"]),
        ("MPa", 1500, ["1500 N/mm2", "1500 N/mm²", "1.5 GPa", "15295.7432 kgf/cm^2", "217.556607 ksi", "1500 Mpa"]),
        ("kW", 75, ["75 KW", "75 kw", "0.075 MW", "100.576657 hp", "101.971621 PS"]),
        ("deg", 15.8, ["15.8°", "15,8º", "15°48'", "15° 48′ 00″", "0.275762022 rad"]),
        ("cSt", 220, ["220 mm²/s", "ISO VG 220", "VG220"]),
        ("degC", 80, ["80 °C", "80°c", "176 degF", "353.15 K"]),
        ("kg/m**3", 890, ["0.89 g/cm3", "0,89 kg/dm³"]),
        ("N/mm/um", 14, ["14 N/(mm·µm)", "14 N/mm/um"]),
        ("MPa**0.5", 190, ["190 √MPa", "190 MPa^0.5"]),
    ],
)
def test_spellings(unit, value, spellings):
    assert [read_quantity(text, unit, Marks()).value for text in spellings] == pytest.approx([value] * len(spellings))


@pytest.mark.parametrize(
    ("text", "unit"),
    [
        ("3", "mm"),
        ("0", "degC"),
        ("3 kg", "mm"),
        ("100 N", "N*m"),
        ("20 %", "deg"),
        ("0.3 deg", ""),
        ("0.3 mm", ""),
        ("15:48", "deg"),
        ("15°75'", "deg"),
        (".nan mm", "mm"),
        ("inf", ""),
        ("1e999", ""),
        ("1.2.3 mm", "mm"),
        ("3/4 mm", "mm"),
        ("2 3 mm", "mm"),
        ("20-25 mm", "mm"),
        ("5,000 kW", "kW"),
        ("20 years", "h"),
        ("200 mPa s", "cSt"),
    ],
)
def test_unreadable_values(text, unit):
    with pytest.raises(BadValue):
        read_quantity(text, unit, Marks())


def test_three_digits_after_a_mark_go_by_the_rest_of_the_file():
    commas = Marks.among(["2,5 mm", "0,315"])
    assert read_quantity("380,747 mm", "mm", commas).value == 380.747
    assert read_quantity("5.000 kW", "kW", Marks.among(["2.5 mm"])).value == 5
    for text, marks in (("5.000 kW", commas), ("5,000 kW", Marks.among(["2,5 mm", "0.3"]))):
        with pytest.raises(BadValue, match="5000 kW or 5"):
            read_quantity(text, "kW", marks)


@given(st.text("0123456789 .,e-+°'\"/*^()mNinkWs²¼×", max_size=14), st.sampled_from(["", "mm", "deg", "1/min", "degC"]))
def test_any_text_is_a_number_or_a_refusal(text, unit):
    try:
        assert abs(read_quantity(text, unit, Marks()).value) < float("inf")
    except BadValue as error:
        assert error.fix


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", " \r\n", "\r"])
def test_encodings_and_line_ends(encoding, line_end):
    record = record_of(SPEC.replace("\n", line_end).encode(encoding))
    assert record.document == {"title": "Förderband", "number": "0815", "revision": "01", "author": "NO"}
    assert (record["beta"].value, record["beta"].line) == (12, 4)


def test_cyrillic_code_page():
    record = record_of(SPEC.replace("Förderband", "Привід млина").encode("cp1251"))
    assert record.document["title"] == "Привід млина"
    assert "Windows-1251" in record.findings[-1].message


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("normal_module", "Normal Module"),
        ("normal_module: 2.5 mm", "diametral_pitch: 10.16 1/in"),
        ("pair:\n  normal_module: 2.5 mm\n  helix_angle: 12°", "pair: {normal_module: 2,5 mm, helix_angle: 12°}"),
        ("teeth: 19", "teeth:\t19\t# tabs between words"),
        ("  teeth: 19", "\u00a0\u00a0teeth:\u00a019"),
        ("pinion:\n", "load:\nformat: 1\npinion:\n"),
        ("wheel:\n", "wheel:\n  <<: {teeth: 7, internal: false}\n"),
    ],
)
def test_same_pair(old, new):
    assert values_of(SPEC.replace(old, new))["eps_gamma"] == pytest.approx(values_of(SPEC)["eps_gamma"])


def test_allowances_with_decimal_commas_in_either_order():
    values = values_of(SPEC + "  thickness_allowance: [-0,125 mm, -0,085 mm]\n")
    assert (values["E_sns_2"], values["E_sni_2"]) == (-0.085, -0.125)


def faults_of(text):
    with pytest.raises(reportgen.InputError) as refusal:
        record_of(text)
    assert all(fault.file.endswith("gears.yaml") and fault.fix for fault in refusal.value.faults)
    return refusal.value.faults


@pytest.mark.parametrize(
    ("old", "new", "line", "key", "words"),
    [
        ("2.5 mm", "2.5", 3, "pair.normal_module", "mm or in"),
        ("2.5 mm", "2.5 km", 3, "pair.normal_module", "not known"),
        ("2.5 mm", "25 m", 3, "pair.normal_module", "did you mean 25 mm"),
        ("2.5 mm", "", 3, "pair.normal_module", "no value"),
        ("2.5 mm", "[2.5 mm]", 3, "pair.normal_module", "does not fit"),
        ("  normal_module: 2.5 mm\n", "", 2, "pair.normal_module", "missing"),
        ("12°", "-12°", 4, "pair.helix_angle", "pinion.hand"),
        ("helix_angle", "helix_angel", 4, "pair.helix_angel", "helix_angle"),
        ("normal_module", "module", 3, "pair.module", "did you mean normal_module?"),
        ("teeth: 19", "teth: 19", 6, "pinion.teth", "did you mean teeth?"),
        ("wheel:", "whel:", 8, "whel", "did you mean wheel?"),
        ("helix_angle: 12°", "speed: 12 rpm", 4, "pair.speed", "load.speed"),
        ("12°", "12°\n  basic_rack: E", 5, "pair.basic_rack", "A, B, C, D"),
        ("12°", "12°\n  centre_distance: 70 mm", 5, "pair.centre_distance", "cannot mesh"),
        ("12°", "12°\n  centre_distance: 90 mm", 5, "pair.centre_distance", "profile_shift"),
        ("12°", "12°\n  accuracy: {grade: 12}", 5, "pair.accuracy.grade", "1 to 11"),
        ("teeth: 19", "teeth: 19.5", 6, "pinion.teeth", "whole"),
        ("teeth: 19", "teeth: 19\n  teeth: 21", 7, "pinion.teeth", "twice"),
        ("teeth: 50", "teeth: -50", 9, "wheel.teeth", "internal"),
        ("  teeth: 50\n", "", 8, "wheel.teeth", "missing"),
        ("  teeth: 19", "\tteeth: 19", 6, "teeth", "tab"),
        ("teeth: 19", "teeth: 19\n  tip_diameter: 40 mm", 7, "pinion.tip_diameter", "no flank"),
        ("teeth: 19", "teeth: 19\n  inner_diameter: 45 mm", 7, "pinion.inner_diameter", "no body"),
        ("teeth: 19", "teeth: 19\n  ball_diameter: 1 mm", 7, "pinion.ball_diameter", "falls through"),
        ("teeth: 19", "teeth: 19\n  profile_shift: -4", 7, "pinion.profile_shift", "no centre distance"),
        ("28 mm\n", "28 mm\n  material: 16MnCr\nload: {power: 1 kW}", 11, "wheel.material", "16MnCr5"),
        ("28 mm\n", "28 mm\n  material: 42CrMo4\nload: {power: 1 kW}", 11, "wheel.material", "42CrMo4 nitrided"),
        ("28 mm\n", "28 mm\n  load: {power: 1 kW}", 11, "wheel.load", "without an indent"),
        ("28 mm\n", "28 mm\nload: {K_A: 1.5}", 11, "load.K_A", "application_factor"),
        ("28 mm\n", "28 mm\nload: {life: 5 years}", 11, "load.life", "hours of running"),
        ("28 mm\n", "28 mm\nload: {power: 1 MW, torque: 4 kNm, speed: 1480 rpm}", 11, "load.power", "619.94"),
        ("28 mm\n", "28 mm\ngiven: {K_Hβ: 1.1}", 11, "given.K_Hβ", "K_Hbeta"),
        ("28 mm\n", "28 mm\ngiven: {F_betax: -5 um}", 11, "given.F_betax", "positive"),
        ("28 mm\n", "28 mm\n  material: Batch #2", 11, "wheel.material", "quotes"),
        ("teeth: 19", "teeth:19", 6, "teeth", "space after the colon"),
        ("28 mm\n", "28 mm\ngiven: {k_v: 1.1}", 11, "given.k_v", "K_v"),
        ("28 mm\n", "28 mm\ngiven: {Y_F: 1.1}", 11, "given.Y_F", "Y_F_1 or Y_F_2"),
        ("28 mm\n", "28 mm\ngiven: {K_v: 0.9}", 11, "given.K_v", "from 1"),
        ("28 mm\n", "28 mm\nload: {power: 9 kW, torque: 70 Nm, speed: 1500 rpm}", 11, "load.power", "10.996"),
        ("Förderband", "Belt, stage 2", 1, "document.stage 2", "quotes"),
        ("author: NO}", "author: NO", 1, "document", "close the bracket"),
        ("author: NO", "logo: ../logo.png", 1, "document.logo", "outside"),
        ("author: NO", "logo: gears.yaml", 1, "document.logo", "PNG"),
    ],
)
def test_refusals(old, new, line, key, words):
    (fault,) = faults_of(SPEC.replace(old, new, 1))
    assert (fault.line, fault.key) == (line, key)
    assert words in str(fault)


def test_shifts_that_contradict_the_centre_distance():
    text = SPEC.replace("12°", "12°\n  centre_distance: 90 mm").replace("  teeth", "  profile_shift: 0\n  teeth")
    assert "add up to" in faults_of(text)[0].cause


def test_all_faults_are_told_at_once():
    faults = faults_of(SPEC.replace(" mm", "").replace("teeth: 50", "teath: 50"))
    assert [fault.line for fault in faults] == [3, 7, 9, 10]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "empty"),
        ("# nothing\n", "empty"),
        ("- a list", "not a spec"),
        (b"%PDF-1.7\x00\x01\xff", "not a text file"),
        (SPEC + "---\n" + SPEC, "second YAML document"),
        (SPEC + "\x1b[31m", "control character"),
        ("#" * 1_000_001, "1 MB"),
        ("a: " + "[" * 5000, "32 deep"),
        ("a: &a [*a]", "aliases"),
        ("a0: &a0 x\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12)), "aliases"),
    ],
    ids=lambda value: repr(value)[:20],
)
def test_files_that_are_no_spec(text, words):
    assert words in faults_of(text)[0].cause


@pytest.mark.parametrize("seed", range(6))
def test_mutated_specs_end_in_a_record_or_a_refusal(seed):
    rng = random.Random(seed)
    text = (ROOT / "specs" / rng.choice(["pump-drive.yaml", "wind-turbine.yaml"])).read_text(encoding="utf-8")
    for _ in range(25):
        at = rng.choice([index for index, character in enumerate(text) if character in "0123456789:{}[],"])
        mutated = text[:at] + rng.choice(["", "0", "9", "99", "-", ":", ",", "{", "\n", "*", "&", "!"]) + text[at + 1 :]
        try:
            assert "NaN" not in record_of(mutated).to_json()
        except reportgen.InputError as error:
            assert all(fault.line and fault.fix for fault in error.faults)


def spelled(node):
    inner = node.value if isinstance(node.value, str) else [spelled(part) for part in parts_of(node)]
    quoted = bool(getattr(node, "style", ""))
    return type(node), inner, quoted, tree.line_of(node), node.start_mark.index, node.end_mark.index


def parts_of(node):
    return [part for item in node.value for part in (item if isinstance(item, tuple) else (item,))]


@pytest.mark.parametrize("seed", range(4))
def test_a_spec_reads_the_same_without_the_yaml_library_in_c(seed, monkeypatch):
    def read(text):
        try:
            return spelled(tree.compose(text, "gears.yaml"))
        except reportgen.InputError as error:
            return str(error)

    rng = random.Random(seed)
    text = (ROOT / "specs" / "wind-turbine.yaml").read_text(encoding="utf-8").replace("um", "µm")
    for _ in range(150):
        at = rng.choice([index for index, character in enumerate(text) if character in "0123456789 :{}[],"])
        mutated = text[:at] + rng.choice(["", *"-:,{\n*&!?#'%|>😀"]) + text[at + rng.randrange(2) :]
        monkeypatch.undo()
        quickly = read(mutated)
        monkeypatch.setattr(yaml, "__with_libyaml__", False)
        assert read(mutated) == quickly, mutated[at - 20 : at + 20]


@pytest.mark.skipif(not yaml.__with_libyaml__, reason="PyYAML lacks its parser in C")
def test_comments_keep_no_example_from_the_quick_parser(monkeypatch):
    monkeypatch.delattr(yaml.parser.Parser, "get_event")
    for path in (ROOT / "specs").glob("*.yaml"):
        assert tree.compose(path.read_text(encoding="utf-8") + "# Is this right?\n", path.name)
