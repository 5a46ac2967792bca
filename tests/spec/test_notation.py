"""The notation of drawings and textbooks: one meaning is read, and any other form is refused with its cause."""

import pytest

import reportgen
from reportgen.errors import BadValue
from reportgen.pair.inputs import parse_spec, stated_by
from reportgen.spec.kinds import Ratio
from reportgen.spec.numbers import Marks
from reportgen.spec.quantities import read_quantity
from tests.spec.test_reading import SPEC as TITLED_SPEC
from tests.support import ROOT, record_of

SPEC = TITLED_SPEC.partition("\n")[2]


def inputs_of(text):
    return stated_by(parse_spec(text, ROOT / "gears.yaml")).inputs


def under(section, line):
    return (
        SPEC.replace(f"{section}:\n", f"{section}:\n  {line}\n")
        if f"{section}:" in SPEC
        else f"{SPEC}{section}:\n  {line}\n"
    )


def refusal_of(text):
    with pytest.raises(reportgen.InputError) as refusal:
        inputs_of(text)
    return refusal.value


@pytest.mark.parametrize(
    ("unit", "value", "spellings"),
    [
        ("mm", 57.15, ["2 1/4 in", '2¼"', "2-1/4 in", "2 ¼ in.", "2 1/4”", "2 1/4''", "2,25 Zoll", "Ø57.15 mm"]),
        ("mm", 9.525, ["3/8 in", '⅜"', "375 thou", "9,525e0 мм", "0.375 дюйма"]),
        ("deg", 14.5, ["14 1/2 deg", "14½°", "14,5 Grad", "14,5 градусів", "14.5度"]),
        ("kW", 0.37285, ["1/2 hp", "0.5 H.P.", "372.85 Watt", "0,50693 к.с.", "0,50693 л. с."]),
        ("N*m", 290, ["2.9×10^5 N·mm", "2,9·10⁵ Нмм", "2.9 x 10^2 Nm", "2.9*10**2 N•m", "290 N∙m", "290 H·м"]),
        ("N*m", 290, ["290 Newtonmeter", "290 newton metres", "29.5718 kpm", "213.893 foot-pounds", "290 牛·米"]),
        ("", 1e-6, ["10^-6", "10⁻⁶", "1·10^(-6)", "1,0 х 10⁻⁶"]),
        ("1/min", 1480, ["1480 об/хв", "1480 хв⁻¹", "1480 об./хв.", "1480 r.p.m.", "1480 Umdr./min", "1480 转/分"]),
        ("1/min", 1480, ["1480 Umdrehungen pro Minute", "1480 rev per min", "154.985 рад/с", "1480 1/min"]),
        ("h", 20000, ["20000 Stunden", "20000 Std.", "20 000 год", "20000 годин", "20000 часов", "2·10⁴ h"]),
        ("cSt", 220, ["CLP 220", "CLP220", "ISO 220", "DIN 51517-3 CLP 220", "L-CKD 220", "ISO VG 220 (CLP)"]),
        ("degC", 80, ["80 Grad C", "80 degrees Celsius", "80 deg C", "80 °С", "176 Fahrenheit"]),
        ("um", 50.8, ["2 mil", "2 mils", "2 Mil", "2000 µin"]),
        ("N", 4448.22, ["1 kip", "1 kips", "1000 lb", "1000 lbf"]),
        ("N*m", 112.985, ["1 kip-in", "1000 lbf·in", "1000 in-lb", "1000 lb in"]),
        ("m/s", 5.08, ["1000 ft/min", "1000 fpm", "1000 feet per minute"]),
        ("kg/m**3", 7833.41, ["0.283 lb/in^3", "0.283 lb/in³", "0.283 lbm/in3", "489.024 lb/ft^3"]),
        ("MPa", 6.89476, ["1000 lb/in^2", "1 kip/in²"]),
        ("kg/mm", 0.0178580, ["1 lb/in"]),
        ("N/mm", 0.175127, ["1 lb/in"]),
        ("N/mm/um", 6.89476, ["1000 lbf/(in·mil)"]),
        ("MPa**0.5", 190.980, ["2300 √psi"]),
    ],
)
def test_spellings(unit, value, spellings):
    read = [read_quantity(text, unit, Marks()).value for text in spellings]
    assert read == pytest.approx([value] * len(spellings), rel=1e-5)


@pytest.mark.parametrize(
    ("text", "unit", "words"),
    [
        ("8/16 DP", "1/in", "not one number"),
        ("48/50 mm", "mm", "not one number"),
        ("160 ±0.02 mm", "mm", "tolerance"),
        ("160 mm js7", "mm", "tolerance"),
        ("1 год", "h", "years in Russian"),
        ("20 mil", "deg", "wrong kind"),
        ("0.283 lbf/in^3", "kg/m**3", "wrong kind"),
        ("100 lbm", "N", "wrong kind"),
        ("5 років", "h", "calendar"),
        ("2.9×105 Nm", "N*m", "not known"),
    ],
)
def test_forms_without_one_meaning(text, unit, words):
    with pytest.raises(BadValue, match=words):
        read_quantity(text, unit, Marks())


@pytest.mark.parametrize("ratio", ["3.5:1", '"3,5 : 1"', "7:2", "70/20", "3.5 to 1"])
def test_a_ratio_of_two_terms(ratio):
    assert inputs_of(f"sizing:\n  ratio: {ratio}\n").steps["i"].value == 3.5


@pytest.mark.parametrize(
    ("section", "line", "step", "value"),
    [
        ("pair", "kind: helical", "kind", "involute"),
        ("pinion", "hand: right hand", "hand", "right"),
        ("pinion", "hand: Left-Handed", "hand", "left"),
        ("pinion", "hand: rechtssteigend", "hand", "right"),
        ("lubricant", "viscosity_40: CLP 320", "nu_40", 320),
    ],
)
def test_other_words_for_a_choice(section, line, step, value):
    assert inputs_of(under(section, line)).steps[step].value == value


def test_spur_gears_are_not_sized_with_a_helix():
    assert inputs_of("pair: {kind: spur}\nsizing: {ratio: 3}").steps["beta"].value == 0


@pytest.mark.parametrize(("ring", "hands"), [("no", ("right", "left")), ("yes", ("left", "left"))])
def test_the_wheels_hand_gives_the_pinions(ring, hands):
    record = record_of(under("wheel", f"hand: left\n  internal: {ring}"))
    rows = (row for group in record.outline.drawing.groups for row in group.rows)
    assert next(row.texts for row in rows if row.label == "Hand of helix") == hands


def test_of_a_list_of_merges_the_first_wins():
    text = SPEC.replace("pinion:", "pinion: &first").replace(
        "  face_width: 28 mm", "  <<: [*first, {face_width: 9 mm}]"
    )
    values = inputs_of(text).values()
    assert (values["z_2"], values["b_2"]) == (50, 30)


@pytest.mark.parametrize(
    ("line", "is_told"),
    [
        ("title: Mill #A3", True),
        ("number: Order # 4711", True),
        ("customer: #one", True),
        ("title: Mill # to be confirmed", False),
        ("title: Mill  #draft", False),
        ("title: Mill#A3", False),
        ('title: "Mill #A3"', False),
    ],
)
def test_a_text_that_is_cut_at_a_number_sign_is_told(line, is_told):
    record = record_of(under("document", line))
    assert any("quotes" in finding.message for finding in record.findings) == is_told
    assert record.conclusion == "pass"


@pytest.mark.parametrize(
    ("section", "line", "words"),
    [
        ("pair", "transverse_module: 2.6 mm", "times the cosine"),
        ("pair", "axial_module: 12 mm", "times the sine"),
        ("pair", "transverse_diametral_pitch: 8 DP", "divided by the cosine"),
        ("pair", "circular_pitch: 8 mm", "divided by π"),
        ("pair", "transverse_pressure_angle: 21 deg", "its tangent"),
        ("pair", "working_pressure_angle: 22 deg", "follows from the centre distance"),
        ("pair", "lead_angle: 78 deg", "90°"),
        ("pair", "backlash: 0.1 mm", "is a result"),
        ("pair", "driven: wheel", "the other gear"),
        ("pair", "base_helix_angle: 11 deg", "keys that this version takes"),
        ("pair", "centre_distance_error: 20 um", "keys that this version takes"),
        ("pinion", "pitch_diameter: 48 mm", "are results"),
        ("pinion", "root_diameter: 42 mm", "are results"),
        ("pinion", "diameter: 48 mm", "are results"),
        ("pinion", "outer_diameter: 53 mm", "is tip_diameter"),
        ("pinion", "tip_radius: 26 mm", "keys that this version takes"),
        ("pinion", "root_relief: 10 um", "keys that this version takes"),
        ("pinion", "roughness: {root_Ra: 3 um}", "6 times Ra"),
        ("pinion", "material: {tensile_strength: 900 MPa}", "based on sigma_Hlim"),
        ("pinion", "material: {sigma_HP: 900 MPa}", "are results"),
        ("pinion", "material: {sigma_Flimb: 900 MPa}", "as sigma_FE"),
        ("pair", "web: {thickness: 9 mm}", "divided by the face width"),
        ("wheel", "torque: 900 Nm", "load.wheel_torque"),
        ("wheel", "rpm: 400", "load.wheel_speed"),
        ("wheel", "shaft: {diameter: 50 mm}", "only the pinion's"),
        ("load", "output_torque: 900 Nm", "which gear"),
        ("load", "starting_torque: 900 Nm", "peak_torque"),
        ("load", "spectrum: [{share: 1, wheel_torque: 9 Nm}]", "pinion's load"),
        ("lubricant", "viscosity_50: 120 cSt", "40 or 100"),
        ("lubricant", "dynamic_viscosity: 40 cP", "divided by the density"),
        ("given", "sigma_FE_1: 800 MPa", ""),
        ("given", "Y_FS_1: 4.2", ""),
    ],
)
def test_no_hint_leads_to_another_quantity(section, line, words):
    try:
        inputs_of(under(section, line))
    except reportgen.InputError as refusal:
        assert "did you mean" not in str(refusal) and words in str(refusal)
    else:
        assert not words


@pytest.mark.parametrize(
    ("section", "line", "meant"),
    [
        ("pair", "presure_angle: 20 deg", "pressure_angle"),
        ("pair", "centredistanse: 90 mm", "centre_distance"),
        ("pair", "Achsabstand: 90 mm", "centre_distance"),
        ("pinion", "diameter_tip: 53 mm", "tip_diameter"),
        ("pinion", "bearing_span: 90 mm", "pinion.shaft.bearing_span"),
        ("load", "pinion_torque: 90 Nm", "torque"),
        ("load", "weel_torque: 90 Nm", "wheel_torque"),
        ("load", "T_2: 90 Nm", "wheel_torque"),
        ("load", "lfie: 90 h", "life"),
    ],
)
def test_a_slip_or_another_word_gets_its_hint(section, line, meant):
    assert f"did you mean {meant}?" in str(refusal_of(under(section, line)))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (SPEC.replace("50", "rack"), "racks are not covered"),
        (SPEC.replace("50", "∞"), "racks are not covered"),
        (SPEC.replace("wheel", "rack"), "racks are not covered"),
        (under("pair", "kind: spur"), "no helix angle"),
        (under("pair", "kind: helical").replace("  helix_angle: 12°\n", ""), "need a helix angle"),
        (under("pair", "kind: herringbone"), "double_helical: yes"),
        (under("pair", "kind: bevel"), "not covered"),
        (under("pair", "kind: planetary"), "each mesh"),
        (SPEC.replace("12°", "12° RH"), "pinion.hand"),
        (under("load", "{torque: 1.200 Nm, power: 186 kW, speed: 1480 rpm}"), "did you mean 1200 Nm?"),
        (under("pair", "kind: internal"), "internal: true"),
        (under("wheel", "hand: left").replace("teeth: 19", "teeth: 19\n  hand: left"), "opposite hands"),
        (under("wheel", "tip_diameter: -120 mm"), "without a sign"),
        (under("pinion", "profile_shift: 0.75 mm"), "divide it by the normal module"),
        (under("pinion", "thickness_allowance: 7-B"), "not name a complete series"),
        (under("pinion", "thickness_allowance: DIN 3967 35 cd"), "not a series of DIN 3967"),
        (under("pinion", "thickness_allowance: -0.07/-0.11 mm"), "as a list"),
        (under("lubricant", "viscosity_100: ISO VG 220"), "at 40 °C"),
        (under("lubricant", "viscosity: CLP 220"), "at 40 °C"),
        (under("lubricant", "viscosity_40: CLP PG 220"), "synthetic"),
        (under("lubricant", "viscosity_40: SAE 90"), "not an ISO viscosity grade"),
        (under("lubricant", "fzg_stage: 12+"), "write 12"),
        (under("load", "application_factor: moderate shock"), "from 1 to 10"),
        ("sizing: {ratio: '1:3.5'}", "driving: wheel"),
    ],
    ids=lambda value: value[-28:],
)
def test_a_refusal_names_its_cause(text, words):
    (fault,) = refusal_of(text).faults
    assert words in str(fault)


@pytest.mark.parametrize(
    ("old", "new", "line"),
    [
        ("teeth: 19", "teeth：19", 5),
        ("face_width: 30", "face_width： 30", 6),
        ("pinion:", "pinion：", 4),
        ("pair:", "pair：", 1),
        ("28 mm\n", "28 mm\nload:\n  power：3 kW\n", 11),
        ("28 mm\n", "28 mm\nload: {power：3 kW}\n", 10),
        ("28 mm\n", "28 mm\nload: {power: 3 kW，speed: 9 rpm}\n", 10),
        ("  face_width: 28", "\u3000face_width: 28", 9),
    ],
)
def test_a_full_width_sign_is_named_with_its_line(old, new, line):
    assert any(
        fault.line == line and "full-width" in fault.cause for fault in refusal_of(SPEC.replace(old, new)).faults
    )


def test_a_full_width_colon_may_stand_in_a_text():
    assert record_of(under("document", "title: 减速器：高速级")).document["title"] == "减速器：高速级"


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [("1480 min–1", "1/min", 1480), ("29.6 кГм", "N*m", 29.6 * 9.80665), ("2 kip-in", "N*m", 2 * 4448.222 * 0.0254)],
)
def test_units_of_older_and_american_papers(text, unit, value):
    assert read_quantity(text, unit, Marks()).value == pytest.approx(value)


@pytest.mark.parametrize("text", ["3½:1", "3 1/2 : 1", "3½ to 1", "7/2"])
def test_a_ratio_with_a_fraction(text):
    assert Ratio("", 1, 10).read(text, Marks()).value == 3.5


@pytest.mark.parametrize(
    ("changes", "step", "value"),
    [
        ({"pair.accuracy": "7级"}, "A", 7),
        ({"wheel.material": {"treatment": "渗碳淬火", "hardness": "Rc 58-62"}}, "HRC_2", 58),
        ({"wheel.material": {"treatment": "渗碳淬火", "hardness": "60 Rc"}}, "treatment_2", "case-hardened"),
        ({"wheel.material": {"treatment": "调质", "hardness": "240 HB"}}, "treatment_2", "through-hardened"),
        ({"wheel.material": {"treatment": "高频淬火", "hardness": "52 HRC"}}, "treatment_2", "induction-hardened"),
    ],
)
def test_words_of_chinese_and_american_drawings(changes, step, value):
    assert record_of("pump-drive", changes)[step].value == value


@pytest.mark.parametrize(
    ("document", "is_told"),
    [
        ("title: &Co gear", True),
        ("title: !Wichtig Getriebe", True),
        ("title: '&Co gear'", False),
        ("title: Smith &Co", False),
        ("title: &name Mill, project: *name", False),
    ],
)
def test_a_text_that_loses_its_first_word_is_told(document, is_told):
    gears = "pair: {normal_module: 2 mm}\npinion: {teeth: 20, face_width: 20 mm}\nwheel: {teeth: 41, face_width: 20 mm}"
    record = record_of(f"{gears}\ndocument: {{{document}}}")
    assert any(finding.code == "text_cut" for finding in record.findings) == is_told
