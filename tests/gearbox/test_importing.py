"""Whole gearboxes from made-up REXS models, and from short reports with the figures of the NREL 5 MW gearbox."""

import pytest

import reportgen
from reportgen.cli import main
from tests.supplier.imported import edited
from tests.supplier.rexs_models import planetary_stage, set_flanks, speed, torque, two_stages

PLANETARY = """KISSsoft Release 03/2017 A, in short
Calculation method: ISO 6336:2006 Method B
Planets [p] (1) 3 (1)
Transmitted power (kW) [P] 5000.000
Speeds (1/min) [n] 294.5 0.0
Difference in speed of planet and carrier (1/min) [n2] 123.4
Speed of the carrier (1/min) [nSteg] 47.8
Torques (Nm) [T] 162105.5 0.0 837545.3
Torque of the carrier (Nm) [TSteg] 999650.881
Factor for the application [KA] 1.25
Distribution among the planets [Kgam] 1.10
Gear driving (+) / driven (-): - +/- +
Centre distance (mm) [a] 584.000
Module (mm) [mn] 21.0000
Pressure angle (°) [alfn] 20.0000
Helix angle (°) [beta] 0.0000
Teeth [z] 18 36 -93
Widths (mm) [b] 550.00 550.00 550.00
Profile shifts [x] 0.3890 0.5039 0.1171
Reference circles (mm) [d] 378.000 756.000 1953.000
End of report.
"""
PAIR = """KISSsoft Release 03/2017 A, in short
Calculation method: ISO 6336:2006 Method B
Transmitted power (kW) [P] 5000.000
Speeds (1/min) [n] 1165.9 294.5
Torques (Nm) [T] 40953.0 162105.5
Factor for the application [KA] 1.25
Gear driving (+) / driven (-): + -
Centre distance (mm) [a] 861.000
Module (mm) [mn] 14.0000
Pressure angle (°) [alfn] 20.0000
Helix angle (°) [beta] 10.0000
Teeth [z] 24 95
Widths (mm) [b] 360.00 360.00
Profile shifts [x] 0.4800 0.6691
End of report.
"""


@pytest.fixture
def imported(tmp_path):
    def run(*contents):
        files = [tmp_path / f"stage-{number}.dat" for number, _ in enumerate(contents, 1)]
        for file, content in zip(files, contents, strict=True):
            file.write_text(content, encoding="utf-8")
        written = reportgen.import_gearbox(files, tmp_path)
        return reportgen.check(written.spec, figures=False), "\n".join(written.notices)

    return run


def values(record, steps):
    return pytest.approx([record[step].value for step in steps.split()], rel=1e-3)


def with_status(record, status):
    return [claim.id for claim in record.claims if claim.status == status]


def test_a_model_of_two_stages(imported):
    record, _ = imported(two_stages().xml())
    assert values(record, "i_total n_in T_in T_out s2.z_1") == [6, 1200, 10, 60, 25]
    assert with_status(record, "agrees") == ["s1.x_2", "s2.x_2"]


def test_the_stages_stand_in_the_order_of_the_power(imported):
    box = two_stages()
    box[box.input].update(torque(-10.0))
    record, _ = imported(box.xml())
    assert values(record, "n_in T_in n_out s1.z_2") == [200, 60, 1200, 50]
    assert record["s1.driving"].value == "wheel"


def test_without_loads_the_faster_end_drives(imported):
    box = two_stages()
    box[box.input].clear()
    box.stages.reverse()
    record, said = imported(box.xml())
    assert values(record, "i_total s1.z_2") == [6, 60]
    assert "faster end" in said
    assert "load: the speed at the input" in said


def test_load_cases_stand_at_the_input(imported):
    box = two_stages()
    for share, moment in ((70.0, 10.0), (30.0, 25.0)):
        box.cases.append({box.unit: {"operating_time_fraction": (share, "%")}, box.input: torque(moment)})
    assert values(imported(box.xml())[0], "s2.n_bins T_in s2.T_1") == [2, 25, 75]


def test_a_planetary_model_and_a_planted_error(imported):
    model = planetary_stage()
    model[model.ring_gear]["reference_circle_diameter"] = 161.0, "mm"
    record, _ = imported(model.xml())
    assert values(record, "i_total s1.p s1.T_carrier s1.K_gamma") == [5, 3, 450, 1.1]
    assert with_status(record, "differs") == ["s1.planet_ring.d_2"]


def test_a_planet_smaller_than_its_sun_keeps_its_own_figures(imported):
    model = planetary_stage()
    for part, (kind, attributes) in model.parts.items():
        if kind.endswith("gear"):
            teeth = attributes["number_of_teeth"] = {20: 30, 30: 21, 80: 72}[attributes["number_of_teeth"]]
            attributes["reference_circle_diameter"] = 2.0 * teeth, "mm"
            set_flanks(model, part, addendum_modification_coefficient={30: -0.1, 21: 0.1, 72: -0.1}[teeth])
        if kind == "cylindrical_stage":
            attributes["center_distance"] = 51.0, "mm"
    record, _ = imported(model.xml())
    assert values(record, "s1.sun_planet.z_1 s1.sun_planet.x_1 i_total") == [30, -0.1, 3.4]
    assert {claim.status for claim in record.claims} == {"agrees"}
    assert {"s1.sun_planet.x_1", "s1.sun_planet.d_2", "s1.planet_ring.x_2"} <= set(with_status(record, "agrees"))


def branched():
    box = two_stages()
    box.mesh(box.gears[2], box.gear(box.add("shaft"), 50), 75.0)
    return box


def tapped():
    box = two_stages()
    box.add("external_load", box.shafts[1], **torque(12.0))
    return box


def with_bevel():
    box = two_stages()
    box.parts[box.stages[0]] = "bevel_stage", {}
    return box


def side_by_side():
    box = two_stages()
    box.mesh(box.gear(box.add("shaft"), 20), box.gear(box.add("shaft"), 20), 40.0)
    return box


def stepped():
    model = planetary_stage()
    shaft = next(roles["shaft"] for kind, roles in model.relations if kind == "planet_shaft")
    model.mesh(model.gear(shaft, 28), model.gear(model.add("shaft"), 78, kind="ring_gear"), 50.0, model.stage)
    return model


def differential():
    model = planetary_stage()
    model[model.brake]["is_engaged"] = False
    model[model.ring].update(speed(100.0))
    return model


@pytest.mark.parametrize(
    ("model", "cause"),
    [
        (branched, "branches"),
        (tapped, "between two stages"),
        (with_bevel, "is a bevel stage"),
        (side_by_side, "not all joined"),
        (stepped, "compound planets"),
        (differential, "no member that is held"),
    ],
)
def test_what_a_spec_cannot_describe_is_refused(imported, model, cause):
    with pytest.raises(reportgen.InputError, match=f"(?s){cause}.*--stage N"):
        imported(model().xml())


def test_reports_are_joined_by_their_speeds(imported):
    record, said = imported(PLANETARY, PAIR)
    assert values(record, "T_in s1.n_sun n_out T_out s1.K_gamma") == [999651, 294.5, 1165.9, 40953, 1.1]
    assert (record["s1.driving"].value, record["s2.driving"].value) == ("carrier", "wheel")
    assert "In stage-2.dat the pinion drives" in said
    assert {"s1.T_ring", "s1.planet_ring.x_2", "s2.T_1", "s2.n_1"} <= set(with_status(record, "agrees"))
    assert not with_status(record, "differs")


@pytest.mark.parametrize(("share", "is_found"), [(0.98, False), (1.2, False), (0.7, True)])
def test_a_stage_that_is_rated_for_too_little_is_found(imported, share, is_found):
    load = f"{5000 * share:.3f}", f"{40953 * share:.1f} {162105.5 * share:.1f}"
    record, _ = imported(PLANETARY, edited(PAIR, "5000.000", load[0], "40953.0 162105.5", load[1]))
    assert bool(with_status(record, "differs")) == is_found


def test_the_greater_application_factor_stands_for_all(imported):
    record, said = imported(PLANETARY, edited(PAIR, "[KA] 1.25", "[KA] 1.50"))
    assert values(record, "s1.sun_planet.K_A s2.K_A") == [1.5, 1.5]
    assert "differ in their application factor" in said
    assert not with_status(record, "differs")


@pytest.mark.parametrize(
    ("contents", "cause"),
    [
        ((PLANETARY, edited(PAIR, "1165.9 294.5", "2000.0 505.3")), "cannot follow stage-1.dat"),
        ((PAIR, PAIR), "same"),
        ((edited(PLANETARY, "294.5 0.0", "294.5 20.0"),), "all turn"),
        ((PAIR, two_stages().xml()), "goes with no other file"),
    ],
    ids=["speeds", "twice", "differential", "mixed"],
)
def test_reports_that_make_no_gearbox_are_refused(imported, contents, cause):
    with pytest.raises(reportgen.InputError, match=cause):
        imported(*contents)


def test_the_command(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "box.rexs").write_text(two_stages().xml())
    assert main(["import", "box.rexs", "box.rexs"]) == 2
    assert "add --gearbox" in capsys.readouterr().err
    assert main(["import", "--gearbox", "*.rexs"]) == 0
    assert "stages:" in (tmp_path / "box-gearbox.yaml").read_text(encoding="utf-8")


def test_the_rounded_speed_of_a_slow_carrier_accuses_nobody(imported):
    """At 1/20 of the power, the carrier makes 2.388 rpm and the sun 14.727."""
    slow = edited(PLANETARY, "5000.000", "250.000", "294.5 0.0", "14.7 0.0", "123.4", "6.2", "47.8", "2.4")
    record, _ = imported(slow)
    assert values(record, "n_in n_out") == [2.388, 14.727]
    assert not with_status(record, "differs")


@pytest.mark.parametrize(
    ("speeds", "signs", "fixed", "driving"),
    [("0.0 294.5", "+ -/+ -", "sun", "carrier"), ("246.7 -47.75", "+ -/+ -", "carrier", "sun")],
)
def test_another_member_may_be_fixed(imported, speeds, signs, fixed, driving):
    report = edited(PLANETARY, "294.5 0.0", speeds, "- +/- +", signs, "Transmitted power (kW) [P] 5000.000\n", "")
    # Seen from the carrier, the sun still makes 246.7 rpm.
    record, _ = imported(edited(report, "[nSteg] 47.8", f"[nSteg] {0.0 if fixed == 'carrier' else 246.7}"))
    assert (record["s1.fixed"].value, record["s1.driving"].value) == (fixed, driving)
    assert not with_status(record, "differs")
