"""A gearbox as its user types, checks and files it."""

import json
import re

import jsonschema
import pytest

import reportgen
from reportgen.gearbox.keys import KEYS
from reportgen.pair.keys import KEYS as PAIR_KEYS
from reportgen.reporting.html.pages import Pages
from reportgen.schema import schema
from tests.gearbox.specs import TWO_STAGES
from tests.support import ROOT, changed, codes, example, record_of, text_of, values_of, write

PAIR_STAGE = TWO_STAGES["stages"][0]


def test_what_stands_at_the_top_holds_where_a_stage_states_none():
    values = values_of(
        TWO_STAGES,
        {
            "lubricant": {"viscosity_40": "320 cSt", "viscosity_100": "30 cSt", "temperature": "60 degC"},
            "roughness": {"flank_Ra": "0.5 um", "root_Rz": "10 um"},
            "accuracy": {"grade": 6, "standard": "ISO 1328-1:1995"},
            "stages.1.lubricant": {"viscosity_40": "150 cSt"},
            "stages.1.pair.accuracy": 5,
            "stages.2.ring.material": {"treatment": "through-hardened", "hardness": "300 HBW"},
            "stages.2.ring.roughness.flank_Rz": "12 um",
        },
    )
    assert (values["s1.nu_40"], values["s1.theta_oil"], values["s2.planet_ring.nu_100"]) == (150, 60, 30)
    assert values["s1.nu_100"] < 16
    assert (values["s1.A"], values["s1.accuracy_standard"], values["s2.sun_planet.A"]) == (5, "ISO 1328-1:1995", 6)
    assert [values[f"s2.planet_ring.{step}"] for step in ("Ra_1", "Ra_2", "Rz_F_2")] == [0.5, 2, 10]
    assert values["s2.planet_ring.sigma_Hlim_2"] < 900 and "s2.planet_ring.material_2" not in values


def test_a_value_given_for_one_mesh_replaces_that_for_both():
    values = values_of(TWO_STAGES, {"stages.2.given": {"sun_planet.K_Hbeta": 1.5, "K_Hbeta": 1.2, "K_gamma": 1.3}})
    assert [values[f"s2.{mesh}.K_Hbeta"] for mesh in ("sun_planet", "planet_ring")] == [1.5, 1.2]
    assert values["s2.planet_ring.K_gamma"] == 1.3


@pytest.mark.parametrize(
    ("changes", "key", "told"),
    [
        ({"stages.2.planetary.fixed": "sun"}, "stages.2.planetary.fixed", "other two members"),
        (
            {"stages.2.planetary.fixed": "ring", "stages.2.planetary.driven": "ring"},
            "stages.2.planetary.driven",
            "two of",
        ),
        ({"stages.2.planet.teeth": None}, "stages.2.planet.teeth", "missing"),
        ({"stages.2.sun.material": "18CrNiMo7-7"}, "stages.2.sun.material", "catalogue"),
        ({"material": "18CrNiMo7-7"}, "material", "catalogue"),
        ({"stages.2.ring.profile_shift": 0.5}, "stages.2.ring.profile_shift", "one centre distance"),
        ({"stages.2.ring.outer_diameter": "300 mm"}, "stages.2.ring.outer_diameter", "no rim"),
        ({"stages.2.pinion": {"teeth": 20}}, "stages.2.pinion", "start a new stage"),
        ({"stages.1.pair.kind": "crossed"}, "stages.1.pair.kind", "parallel shafts"),
        ({"given": {"K_Hbeta": 1.2}}, "given.K_Hbeta", "s1.K_Hbeta"),
        ({"given": {"s3.K_v": 1.2}}, "given.s3.K_v", "no stage 3"),
        ({"given": {"s1.sun_planet.K_v": 1.2}}, "given.s1.sun_planet.K_v", "not a planetary"),
        ({"given": {"s1.K_v": 1.2}, "stages.1.given.K_v": 1.1}, "stages.1.given.K_v", "twice"),
        ({"stages.1.given.T_1": "10 Nm"}, "stages.1.given.T_1", "depend on this step"),
        ({"stages.2.given": {"sun_planet.K_gamma": 1}}, "stages.2.given.sun_planet.K_gamma", "give s2.K_gamma"),
        ({"stages.2.given": {"planet_ring.d_a_1": "130 mm"}}, "stages.2.given.planet_ring.d_a_1", "depend on this"),
        ({"stages.2.given.Y_M_2": 0.8}, "stages.2.given.Y_M_2", "name the mesh"),
        ({"stages.2.claims.T_perm": "900 Nm"}, "stages.2.claims.T_perm", "name the mesh"),
        ({"stages.2.claims": {"sun_planet.n_1": "425 rpm"}}, "stages.2.claims.sun_planet.n_1", "n_sun"),
        ({"stages.2.planet.reversed_bending": False}, "stages.2.planet.reversed_bending", "both flanks"),
        ({"stages": None, "stage": [PAIR_STAGE]}, "stage", "did you mean stages"),
        ({"sizing": {"ratio": 20}}, "stages.2.planetary", "pairs only"),
        ({"stages": None, "sizing": {"ratio": 200, "stages": 2}}, "sizing.ratio", "more stages"),
        ({"stages": [PAIR_STAGE] * 21}, "stages", "more than 20"),
    ],
)
def test_a_refusal_names_the_key_and_the_line_of_the_gearboxs_spec(changes, key, told):
    text = text_of(json.loads(json.dumps(changed(TWO_STAGES, changes))))
    with pytest.raises(reportgen.InputError, match=told) as refusal:
        record_of(text)
    fault = refusal.value.faults[0]
    assert fault.key == key
    assert any(name in text.splitlines()[fault.line - 1] for name in key.split(".")[-2:] if not name.isdigit())


def test_findings_and_advice_name_stage_and_gear_and_a_warning_can_be_accepted():
    record = record_of(TWO_STAGES, {"stages.2.ring.material": "C45 normalized", "accept.no_shaft_data": "Measured"})
    error = next(found for found in record.findings if found.severity == "error")
    assert error.message.startswith("Stage 2, planet and ring: The ring's safety factor for pitting")
    assert all(found.accepted for found in record.findings if found.code == "no_shaft_data")
    remedy = next(one for one in record.advice.remedies if one.title == "Material")
    material = remedy.words.removesuffix(" for the ring")
    again = record_of(TWO_STAGES, {"stages.2.ring.material": material})
    assert again.verdict == "pass" and again[remedy.check.step].value == pytest.approx(remedy.check.value)


def test_without_a_load_there_are_the_ratios_and_the_geometry():
    record = record_of(TWO_STAGES, {"load": None})
    assert record.conclusion == "pass" and record["i_total"].value == pytest.approx(80 / 23 * 108 / 22)
    assert "geometry only" in Pages(record).render(for_print=False)


def test_one_mesh_without_a_material_leaves_the_gearbox_incomplete():
    record = record_of(TWO_STAGES, {"stages.2.ring.material": {"elastic_modulus": "206 GPa"}})
    assert record.conclusion == "incomplete" and "T_perm" not in record


def test_a_suppliers_figures_are_judged_mesh_by_mesh_and_losses_accuse_nobody():
    ours = values_of(TWO_STAGES)
    claims = {
        "i_total": -17.075,
        "T_out": f"{0.96 * ours['T_out']:.0f} Nm",
        "eta_total": 0.95,
        "s2.n_sun": "425.5 rpm",
        "s2.planet_ring.S_F_2": round(ours["s2.planet_ring.S_F_2"], 2),
    }
    record = record_of(TWO_STAGES, {"claims": claims})
    assert [claim.status for claim in record.claims] == ["agrees", "not checked", "not checked", "agrees", "agrees"]
    wrong = record_of(TWO_STAGES, {"claims": {"i_total": 18}, "stages.1.claims.S_H_1": 2.5})
    assert {claim.id for claim in wrong.claims if claim.status == "differs"} == {"i_total", "s1.S_H_1"}
    assert "claim_differs" in codes(wrong)


def test_a_suppliers_own_load_sharing_explains_their_safeties():
    theirs = values_of(TWO_STAGES, {"stages.2.given.K_gamma": 1.0})["s2.sun_planet.S_F_1"]
    claims = {
        "K_gamma": 1.0,
        "sun_planet.S_F_1": round(theirs, 3),
        "sun_planet.F_pin": "1 N",
        "sun_planet.T_inperm": "1 Nm",
    }
    record = record_of(TWO_STAGES, {"stages.2.claims": claims})
    assert "claim_differs" not in codes(record)
    assert next(claim.status for claim in record.claims if claim.id == "s2.sun_planet.S_F_1") == "follows"


def test_page_one_does_not_claim_scuffing_for_a_mesh_where_it_is_not_checked():
    record = record_of(TWO_STAGES, {"lubricant.fzg_stage": 12, "stages.2.material": "16MnCr5"})
    assert record["s2.planet_ring.material_2"].value == "16MnCr5" != record["s1.material_1"].value
    page = Pages(record).render(for_print=False).partition("end-of-summary")[0]
    assert "scuffing where that is checked" in page and "mesh load factor 1.1 (assumed)" in page


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({}, "All gears: 18CrNiMo7-6, case-hardened."),
        ({"stages.2.ring.material": "42CrMo4 nitrided"}, "Ring of stage 2: 42CrMo4 nitrided. All others: 18CrNiMo7-6"),
        ({"stages.2.ring.material": {"elastic_modulus": "206 GPa"}}, "Ring of stage 2: not stated. All others: 18Cr"),
    ],
)
def test_page_one_names_each_material_once(changes, said):
    page = Pages(record_of(TWO_STAGES, changes)).render(for_print=False).partition('id="end-of-summary')[0]
    assert said in re.sub("<[^>]*>", "", page)


def test_a_step_is_explained_back_to_the_input(tmp_path):
    path = write(TWO_STAGES, tmp_path)
    text = reportgen.explain(path, "s2.sun_planet.T_1")
    assert "T_sun" in text and "s1.T_out" in text and "P = 45 kW" in text
    with pytest.raises(reportgen.InputError, match=r"s1\.S_H_1, s2\.sun_planet\.S_H_1"):
        reportgen.explain(path, "S_H_1")


def test_a_report_verifies_compares_and_has_its_parts_once(tmp_path):
    old = reportgen.report(write(TWO_STAGES, tmp_path, "old.yaml"), tmp_path, formats=["json"]).files[0]
    spec = write(changed(TWO_STAGES, {"stages.1.wheel.teeth": 79}), tmp_path)
    written = reportgen.report(spec, tmp_path, formats=["html", "json"], previous=old)
    assert [reportgen.verify(file).outcome for file in written.files] == ["intact", "intact"]
    moved = next(change for change in written.record.changes.steps if change.id == "s2.planet_ring.S_H_2")
    assert moved.through == ("s1.z_2",)
    page = written.files[0].read_text(encoding="utf-8")
    for once in ("symbols", "references", "derivations", "figure-layout", "figure-safeties", "figure-s2.section"):
        assert page.count(f'id="{once}"') == 1
    assert page.partition("end-of-summary")[0].count('<tr class="mesh-') == 3


def test_the_short_form_of_five_meshes_has_sixteen_pages_at_the_most(tmp_path, pango):
    import pypdf

    (pdf,) = reportgen.report(ROOT / "specs/nrel-gearbox.yaml", tmp_path, formats=["pdf"], short=True).files
    assert len(pypdf.PdfReader(pdf).pages) <= 16 and reportgen.verify(pdf).outcome == "intact"


def test_the_schema_tells_a_gearbox_from_a_pair():
    validator = jsonschema.Draft7Validator(json.loads(schema()))
    assert validator.is_valid(changed(TWO_STAGES, {"given": {"s2.sun_planet.K_v": 1.1}}))
    assert validator.is_valid({"sizing": {"ratio": 20, "stages": 2}, "material": "C45"})
    assert not validator.is_valid(changed(TWO_STAGES, {"stages.2.sun.teth": 20}))
    assert not validator.is_valid(example("pump-drive") | {"material": "C45"})


def test_the_manual_names_every_key_that_only_a_gearbox_has():
    page = (ROOT / "docs/gearbox.md").read_text(encoding="utf-8")
    own = {key.name for key in KEYS.by_path.values()} - {key.name for key in PAIR_KEYS.by_path.values()}
    assert own and all(f"`{name}`" in page for name in own)
