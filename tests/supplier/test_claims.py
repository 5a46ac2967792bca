"""A supplier's figures. Those of the wind turbine stage are KISSsoft's, or follow from them by hand."""

import math
import random

import pytest

import reportgen
from reportgen.reporting.html.pages import Pages
from reportgen.reporting.terminal.summary import summary
from tests.support import changed, codes, example, random_ring, random_spec, rating_of, record_of

FACTORS = {"K_v": 1.092, "K_Hbeta": 1.15, "K_Halpha": 1.069, "K_Falpha": 1.069}


def judged(claims, changes=None, spec="wind-turbine"):
    record = record_of(spec, {"claims": claims, "given": FACTORS} | (changes or {}))
    return record, {claim.id: f"{claim.status} {claim.cause}".strip() for claim in record.claims}


def test_published_figures_agree():
    claims = {"d_a_1": "380.747 mm", "F_t": "240.1 kN", "sigma_H_1": "107.3 ksi", "S_F_1": "3.26", "m_n": "14 mm"}
    record, statuses = judged(claims)
    assert set(statuses.values()) == {"agrees"} and record.verdict == "pass"
    assert list(statuses) == ["m_n", "d_a_1", "F_t", "sigma_H_1", "S_F_1"]


@pytest.mark.parametrize(
    ("step", "inside", "outside"),
    [
        ("sigma_H0", "573.60 MPa", "573.70 MPa"),  # 570.79 and 0.5 % is 573.64
        ("sigma_H0", "574 MPa", "575 MPa"),
        ("d_b_1", "320.057 mm", "320.060 mm"),  # 320.026 and 0.01 % is 320.058
        ("d_f_1", "319.79 mm", "319.81 mm"),  # 319.623, 0.032, and 0.14 for a shift of 0.48 ± 0.005
    ],
)
def test_the_limit_of_agreement(step, inside, outside):
    assert judged({step: inside})[1] == {step: "agrees"}
    assert judged({step: outside})[1] == {step: "differs unexplained"}


def test_a_shift_with_more_digits_explains_less():
    assert judged({"d_f_1": "319.70 mm"}, {"pinion.profile_shift": "0.4800"})[1] == {"d_f_1": "differs unexplained"}


@pytest.mark.parametrize(
    ("cause", "claims"),
    [
        ("application_factor_omitted", {"S_H_1": f"{1.8095 * 1.25**0.5:.3f}", "S_F_1": f"{3.2568 * 1.25:.3f}"}),
        ("life_factors_omitted", {"S_H_1": f"{1.8095 / 0.85:.3f}", "S_F_2": f"{3.0905 / 0.870:.2f}"}),
        ("din_helix_factor", {"S_H_1": f"{1.8095 / math.cos(math.radians(10)):.3f}"}),
        ("other_edition", {"sigma_H_1": f"{739.61 * 1.2**0.5:.1f} MPa", "Y_beta": f"{0.91667 / 0.95511:.3f}"}),
        ("other_edition", {"f_falpha_2": f"{2**0.5 * (0.55 * 14 + 5):.0f} um"}),
        ("tip_shortening", {"d_a_1": f"{380.747 + 2 * 0.938:.2f} mm", "d_a_2": f"{1395.376 + 2 * 0.938:.2f} mm"}),
        ("unit_slip", {"F_t": f"{240064 / 4.44822:.0f} N", "d_1": "13.432 mm", "eta_mesh": "99.6"}),
        ("unit_slip", {"alpha_wt": "0.39891 deg"}),
        ("unexplained", {"S_F_1": "5.47"}),
        ("unexplained", {"S_H_1": "2.023", "d_1": "13.432 mm"}),
    ],
)
def test_causes(cause, claims):
    record, statuses = judged(claims)
    assert statuses == dict.fromkeys(statuses, f"differs {cause}") and statuses.keys() == claims.keys()
    assert record.verdict == "fail" and "claim_differs" in codes(record)


def test_the_root_form_as_a_cause():
    """STplus takes the root as cut; here its published stress meets a spec that does not."""
    record = record_of("fzg-type-c", {"rating.root_form": "nominal", "claims": {"S_F_1": "3.44645"}})
    assert [(claim.status, claim.cause) for claim in record.claims] == [("differs", "root_form")]


def test_two_errors_each_head_their_own_chain():
    claims = {
        "Z_E": "170.0 MPa^0.5",
        "sigma_H0": f"{570.79 * 170 / 189.812:.1f} MPa",
        "S_H_1": f"{1.8095 * 189.812 / 170:.3f}",
        "Y_X_1": "0.800",
        "S_F_1": f"{3.2568 * 0.8 / 0.91:.3f}",
        "S_F_2": "3.09",
    }
    record, statuses = judged(claims)
    assert statuses == {
        "Z_E": "differs unexplained",
        "sigma_H0": "follows Z_E",
        "S_H_1": "follows Z_E",
        "Y_X_1": "differs unexplained",
        "S_F_1": "follows Y_X_1",
        "S_F_2": "agrees",
    }
    assert [claim.id for claim in record.claims if claim.unsafe] == ["Z_E", "sigma_H0", "S_H_1"]


def test_a_misprint_that_went_no_further_is_not_blamed():
    claims = {"Z_H": "3.207", "sigma_H0": "570.8 MPa", "Z_L": "1.100", "S_H_1": f"{1.8095 * 1.1 / 1.02:.3f}"}
    assert judged(claims)[1]["S_H_1"] == "follows Z_L"


def test_a_second_error_behind_the_first_differs_too():
    record, statuses = judged({"Z_E": "170.0 MPa^0.5", "sigma_H0": "450.0 MPa"})
    assert statuses["sigma_H0"] == "differs unexplained"
    assert record.claims[1].recomputed == pytest.approx(570.79 * 170 / 189.812, rel=1e-3)


def test_a_coarse_figure_is_carried_with_its_rounding():
    assert judged({"K_v": "1.3", "S_F_1": f"{3.2568 * 1.092 / 1.34:.3f}"})[1]["S_F_1"] == "follows K_v"
    assert judged({"K_v": "1.3", "S_F_1": f"{3.2568 * 1.092 / 1.38:.3f}"})[1]["S_F_1"] == "differs unexplained"


def test_a_figure_too_coarse_to_tell_gets_a_warning():
    record, statuses = judged({"S_H_1": "2"})
    assert statuses == {"S_H_1": "agrees"} and "claim_coarse" in codes(record)


def test_another_method_is_not_checked_but_is_carried_on():
    record, statuses = judged({"mu_m": {"value": "0.030", "method": "Niemann"}, "P_VZ": "15.635 kW"})
    assert statuses == {"mu_m": "not checked", "P_VZ": "follows mu_m"}
    assert record.verdict == "pass" and "claim_unsafe" in codes(record)


def test_what_the_spec_gives_no_basis_for_is_not_checked():
    record, statuses = judged({"S_H_1": "1.4", "Theta_C": "1 mm"}, {"load": None, "given": None})
    assert set(statuses.values()) == {"not checked"} and record.verdict == "pass"
    assert [claim.note for claim in record.claims] == [
        "The spec does not state a load.",
        "The calculation of this pair has no such step.",
    ]


@pytest.mark.parametrize(
    ("claims", "words"),
    [
        ({"SH1": "1.8"}, "no step with this id"),
        ({"d_a_1": "380.7"}, "no unit"),
        ({"treatment_1": "nitrided"}, "not a number"),
        ({"mu_m": {"method": "Niemann"}}, "missing"),
        ({"S_H_1": ["1.8", "1.9"]}, "does not fit"),
    ],
)
def test_refusals(claims, words):
    with pytest.raises(reportgen.InputError, match=words):
        judged(claims)


def test_the_example_leads_with_verdict_unsafe_figures_and_questions():
    record = record_of(example("supplier"))
    page = Pages(record).render(for_print=False)
    order = [
        "the design fails on safety factor for pitting",
        "On the unsafe side",
        "Questions to send back",
        "All figures",
    ]
    assert sorted(order, key=page.index) == order
    assert [claim.id for claim in record.claims if claim.status == "differs"] == ["Z_beta"]
    assert "din_helix_factor" in summary(record, "supplier", with_checks=True)


def test_the_suppliers_text_stays_text():
    record, _ = judged({"mu_m": {"value": "0.03", "method": "<b>`K_v`</b> \x1b[2J"}})
    assert "&lt;b&gt;`K_v`&lt;/b&gt; \\x1b[2J" in Pages(record).render(for_print=False)
    assert "\x1b" not in summary(record, "supplier", with_checks=True)


def as_claim(step):
    return f"{step.value:.5e} {step.unit}".replace("**", "^")


@pytest.mark.parametrize("spec", [*map(random_spec, range(5)), random_ring(1), "conchoidal", "crossed"])
def test_an_error_planted_in_any_step_is_found_there_and_nowhere_else(spec):
    """The supplier is this program with one value given, so the test is of the tracing and not of the formulas."""
    spec = changed(spec, {})
    honest = rating_of(spec)
    factors = [s for s in honest.behind_verdict() if s.kind == "formula" and s.value and s.id[:2] in ("K_", "Y_", "Z_")]
    wrong = random.Random(len(honest.steps)).choice(factors or [honest["F_t" if "F_t" in honest else "d_1"]])
    theirs = rating_of(spec, {"given": spec.get("given", {}) | {wrong.id: f"{1.07 * wrong.value} {wrong.unit}"}})
    claims = {s.id: as_claim(s) for s in theirs.steps if s.kind in ("formula", "given") and s.id in honest}
    judged = rating_of(spec, {"claims": claims}).claims
    assert [claim.id for claim in judged if claim.status == "differs"] == [wrong.id]
    assert {claim.cause for claim in judged if claim.status == "follows"} <= {wrong.id}


def test_claims_on_a_sized_pair_are_compared_with_the_pair_that_was_chosen():
    record = record_of("sizing", {"claims": {"S_H_1": "9.99", "u": "99.0"}})
    assert [(claim.computed, claim.status) for claim in record.claims] == [
        (record[step].value, "differs") for step in ("u", "S_H_1")
    ]


def test_a_hand_calculation_from_rounded_factors_follows():
    factors = {"Y_F_1": 1.2, "Y_S_1": 2.3, "Y_beta": 0.92}
    stress = 240064 / (360 * 14) * math.prod(factors.values())
    assert judged(factors | {"sigma_F0_1": f"{stress:.1f} MPa"})[1]["sigma_F0_1"] == "follows Y_F_1"


def test_a_cause_that_earlier_figures_contradict_is_not_named():
    contact_ratio = {"eps_alpha": "1.557"}  # By hand, with the tips not shortened.
    assert judged(contact_ratio)[1]["eps_alpha"] == "differs tip_shortening"
    assert judged(contact_ratio | {"d_a_1": "380.747 mm"})[1]["eps_alpha"] == "differs unexplained"


@pytest.mark.parametrize(
    "claims",
    [{"eta_mesh": "0.9990"}, {"K_A": "1"}, {"K_v": "1"}, {"s_an_1": "11.00 mm"}, {"s_anmin_1": "2.80 mm"}],
)
def test_figures_that_flatter_differ_and_are_unsafe(claims):
    (claim,) = judged(claims)[0].claims
    assert (claim.status, claim.unsafe) == ("differs", True)


def test_nothing_follows_from_an_absurd_figure():
    assert judged({"Z_H": "0", "S_H_1": "1.30"})[1]["S_H_1"].startswith("differs")


def test_a_rings_figures_may_have_the_sign_of_the_standard():
    record = record_of("ring-gear", {"claims": {"z_2": "-93", "u": "-2.583", "d_a_2": "-1906.081 mm"}})
    assert [claim.status for claim in record.claims] == ["agrees"] * 3


def test_a_figure_beside_a_mere_recommendation_does_not_differ():
    record, statuses = judged({"CHD_opt": "9.9 mm"})
    assert statuses["CHD_opt"] == "not checked"
    assert "recommendation" in record.claims[0].note


def test_a_coarse_figure_that_rests_on_their_own_may_lie_anywhere_within_its_rounding():
    """At its line load, KISSsoft has a friction of 0.0295 to 0.0305. Ours, at 3 % more, is 0.0298."""
    claims = {"w_Bt": {"value": "1425.897 N/mm", "method": "theirs"}, "mu_mC": "0.030", "theta_fla": "16.25 K"}
    _, statuses = judged(claims, {"given": FACTORS | {"K_Hbeta": 1.183}, "lubricant.fzg_stage": 14})
    assert (statuses["mu_mC"], statuses["theta_fla"]) == ("agrees", "follows w_Bt")
