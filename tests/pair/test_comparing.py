"""One pair under several standards. A comparison must show what a spec with that standard would give."""

import math
import tempfile
from pathlib import Path

import numpy as np
import pytest

import reportgen
from reportgen.pipeline import read_spec, record_from
from tests.support import changed, codes, first_values_of, random_spec, record_of, write

DIN, ISO_2006, ISO_2019 = "DIN 3990:1987", "ISO 6336:2006", "ISO 6336:2019"
AGMA = "AGMA 2001-D04"
SAFETIES = ("S_H_1", "S_H_2", "S_F_1", "S_F_2")


def compared(spec, changes=None):
    """The record of a report, which has the tables that a check leaves out."""
    with tempfile.TemporaryDirectory() as folder:
        return record_from(read_spec(write(changed(spec, changes or {}), Path(folder))))


def table(record, name, scope=""):
    return next(one for one in record.tables if one.id == f"{scope}standards-{name}")


def safeties_by(record, standard, scope=""):
    safeties = table(record, "safeties", scope)
    at = [column.heading for column in safeties.columns].index(standard)
    return [row[at] for row in safeties.rows]


def shares(record, number=1):
    """The factors by which each influence changes the four safeties, and its reason."""

    def ratio(text):
        return 1 + float(text.replace("−", "-").split()[0]) / 100 if text else 1

    return {row[0]: ([*map(ratio, row[1:-1])], row[-1]) for row in table(record, f"differences-{number}").rows}


def by_itself(spec, standard):
    values = first_values_of(spec, {"rating.standard": standard, "rating.compare": None})
    return pytest.approx([values[step] for step in SAFETIES], abs=5.1e-4)


@pytest.fixture(scope="module")
def example():
    return compared("din3990")


def test_each_column_is_the_rating_by_that_standard(example):
    for standard in (DIN, ISO_2006, ISO_2019):
        assert safeties_by(example, standard) == by_itself("din3990", standard)


def test_the_curves_of_the_helical_gain_pass_through_a_pair_with_a_stated_centre_distance(example):
    figure = next(one for one in example.figures if one.id == "helical-gain")
    for mark, line in zip(figure.marks, figure.lines[-2:], strict=True):
        assert np.interp(mark.at[0], *zip(*line.points, strict=True)) == pytest.approx(mark.at[1], rel=2e-3)


def test_the_verdict_stays_with_the_first_standard(example):
    alone = record_of("din3990", {"rating.compare": None})
    assert (example.conclusion, example.checks) == ("pass", alone.checks)
    assert [(step.id, step.value) for step in example.steps] == [(step.id, step.value) for step in alone.steps]
    (note,) = (one for one in example.findings if one.code == "other_standard")
    assert f"By {ISO_2006} and {ISO_2019}, that is less than the spec requires" in note.message
    assert example.fingerprint == record_of("din3990", {}).fingerprint


def test_the_shares_by_hand(example):
    to_2019, cosine = shares(example, 2), math.cos(math.radians(11))
    assert to_2019["Helix angle"][0] == pytest.approx([cosine, cosine, cosine**3, cosine**3], abs=6e-4)
    assert to_2019["Single pair contact"][0] == pytest.approx([1.2**-0.5, 1.2**-0.5, 1, 1], abs=6e-4)
    assert to_2019["Size"][0] == pytest.approx([1 / 0.99, 1 / 0.99, 1, 1], abs=6e-4)
    # The pinion turns 2.016e9 times, on the way from 5e7 to 1e10 cycles, where ISO's curve has fallen to 0.85.
    assert to_2019["Life"][0][0] == pytest.approx(0.85 ** (math.log(2.016e9 / 5e7) / math.log(200)), abs=6e-4)


def test_only_what_acts_on_this_pair_is_said():
    spur = shares(compared("fzg-type-c", {"rating.standard": ISO_2006, "rating.compare": DIN}))
    assert spur.keys().isdisjoint(("Helix angle", "Size", "Rim", "Form of the root"))
    assert "centre distance" in spur["Lubricant film"][1]
    stated = shares(compared("din3990", {"given.f_ma": "20 um"}))["Load across the face"][1]
    assert ("mesh stiffness" in stated, "f_ma" in stated) == (True, False)


@pytest.mark.parametrize("seed", range(20, 24))
def test_the_shares_multiply_to_the_whole_and_each_has_a_reason(seed):
    record = compared(random_spec(seed), {"rating.compare": DIN})
    *each, (whole, _) = shares(record).values()
    assert [math.prod(column) for column in zip(*(ratios for ratios, _ in each), strict=True)] == pytest.approx(
        whole, rel=4e-3
    )
    assert all(reason for _, reason in each)


@pytest.mark.parametrize(("name", "other"), [("pump-drive", AGMA), ("agma-drive", ISO_2019), ("agma-drive", DIN)])
def test_agma_in_both_directions(name, other):
    record = compared(name, {"rating.compare": other, "rating.enclosure": "precision", "rating.root_form": "generated"})
    options = changed(name, {"rating.enclosure": "precision", "rating.root_form": "generated"})
    assert safeties_by(record, other) == by_itself(options, other)
    assert "key_unused" not in codes(record)
    assert all(reason for title, (_, reason) in shares(record).items() if title != "Together")


def test_the_shares_toward_agma_by_hand():
    record = compared("pump-drive", {"rating.compare": AGMA})
    iso, agma = first_values_of("pump-drive", {}), first_values_of("pump-drive", {"rating.standard": AGMA})
    found = {title: ratios for title, (ratios, _) in shares(record).items()}
    # Case-hardened steel of grade 1 has 180 and 55 ksi, and that of the catalogue 1500 and 425 MPa.
    flank, root = 180 * 6.894757 / 1500, 55 * 6.894757 / (2 * 425)
    assert found["Strength of the material"] == pytest.approx([flank, flank, root, root], abs=6e-4)
    nominal = agma["Z_E"] * math.sqrt(agma["F_tw"] / (agma["d_w_1"] * agma["b"] * agma["Z_I"]))
    assert found["Geometry of the teeth"][0] == pytest.approx(iso["Z_B"] * iso["sigma_H0"] / nominal, abs=6e-4)
    unread, assumed = (remark for _, remark in table(record, "provisos").rows)
    assert ("pinion.roughness.root_Rz" in unread, "grade (1)" in assumed) == (True, True)


def test_stress_numbers_of_agma_do_not_stand_in_for_endurance_limits():
    material = {"treatment": "case-hardened", "s_ac": "200 ksi", "s_at": "60 ksi"}
    record = record_of("agma-drive", {"gears.material": material, "rating.compare": DIN})
    (finding,) = (one for one in record.findings if one.code == "no_comparison")
    assert "does not state pinion.material.sigma_Hlim" in finding.message


def test_sized_gears_are_not_sized_again():
    record = compared("sizing", {"rating.standard": DIN, "rating.compare": ISO_2006})
    fixed = {"sizing": None, "shift": None, "given.a_calc": None}
    for section in record.outline.as_spec:
        for key, step in section.steps.items():
            fixed[f"{section.name}.{key}"] = f"{record[step].value!r} {record[step].unit}"
    assert safeties_by(record, ISO_2006) == by_itself(changed("sizing", fixed), ISO_2006)


def test_a_spectrum_is_summed_again():
    record = compared("spectrum", {"rating.compare": DIN})
    assert safeties_by(record, DIN) == by_itself("spectrum", DIN)
    assert "Life curve and other bins" in shares(record)


def test_a_gearbox_compares_the_meshes_that_each_standard_rates():
    """Under AGMA, a planetary mesh must not take its mate's dynamic factor from ISO."""
    gearbox = changed("nrel-gearbox", {})
    del gearbox["stages"][0]
    gearbox = changed(gearbox, {"load.speed": "47.6 rpm"})
    record = compared(gearbox, {"rating.compare": [DIN, AGMA]})
    mixed = record_of(gearbox, {"stages.1.rating.standard": AGMA, "stages.2.rating.standard": DIN})
    for scope, standard in (("s1.sun_planet.", AGMA), ("s2.", DIN)):
        expected = [mixed[scope + step].value for step in SAFETIES]
        assert safeties_by(record, standard, scope) == pytest.approx(expected, abs=5.1e-4)
    (refusal,) = (one for one in record.findings if one.code == "no_comparison")
    assert (refusal.message.startswith("Stage 1: There is no comparison with DIN"), refusal.bearing) == (True, "none")


def test_what_only_the_other_rating_has_is_told():
    changes = {"rating.long_life_factor": 0.9, "wheel.inner_diameter": "228 mm", "rating.compare": DIN}
    remarks = " ".join(remark for _, remark in table(compared("pump-drive", changes), "provisos").rows)
    assert "without rating.long_life_factor" in remarks
    assert "DIN 3990 has no factor" in remarks


@pytest.mark.parametrize(
    ("name", "standard"), [("ring-gear", DIN), ("undercut", DIN), ("pump-drive", ISO_2019), ("mill-drive", AGMA)]
)
def test_a_comparison_that_cannot_be_made_changes_no_conclusion(name, standard):
    record = compared(name, {"rating.compare": standard})
    assert ("no_comparison" in codes(record), record.conclusion) == (True, record_of(name, {}).conclusion)
    assert "standards" not in [chapter.id for chapter in record.chapters]


@pytest.mark.parametrize(
    ("name", "standards"), [("pump-drive", [DIN, "BS 436"]), ("conchoidal", DIN), ("crossed", DIN)]
)
def test_refusals(name, standards):
    with pytest.raises(reportgen.InputError, match=r"rating\.compare"):
        record_of(name, {"rating.compare": standards})


@pytest.mark.parametrize(("ours", "theirs"), [(ISO_2019, DIN), (DIN, AGMA), (AGMA, ISO_2006)])
def test_a_suppliers_figures_that_fit_another_standard(ours, theirs):
    spec = changed("din3990", {"rating.compare": None, "rating.standard": ours})
    figures = first_values_of(spec, {"rating.standard": theirs})
    claims = {step: f"{figures[step]:.3f}" for step in ("K_v", "K_Hbeta", *SAFETIES)}
    differing = [claim for claim in record_of(spec, {"claims": claims}).claims if claim.status == "differs"]
    assert {(claim.cause, theirs in claim.note) for claim in differing} == {("other_standard", True)}
    wrong = record_of(spec, {"claims": claims | {"S_F_2": f"{1.1 * figures['S_F_2']:.3f}"}})
    assert "other_standard" not in {claim.cause for claim in wrong.claims}


def test_the_annex_is_printed_and_verifies(tmp_path):
    spec = write(changed("din3990", {}), tmp_path)
    reportgen.report(spec, tmp_path, formats=["html"])
    assert "Where the differences come from" in (tmp_path / "gears.html").read_text(encoding="utf-8")
    assert reportgen.verify(tmp_path / "gears.html").outcome == "intact"
