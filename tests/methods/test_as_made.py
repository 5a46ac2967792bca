"""Chamfers, topping, spans and series. The listings that confirm them are in tests/references."""

import math

import numpy as np
import pytest

import reportgen
from reportgen.methods.thickness.fields import WIDTHS
from reportgen.methods.thickness.series import THINNING, TOLERANCES
from tests.references.gears import rack
from tests.references.stplus import listing, of_series, ramp
from tests.samples_teeth import NOTCH, PLAIN, RATED, RING
from tests.support import changed, codes, example, misses, record_of, values_of


def test_a_tip_that_the_ramp_leaves_thin_is_told():
    spec = changed(PLAIN, {"pinion.tool": ramp(0.55)})
    assert "thin_tip" in codes(record_of(spec)) - codes(record_of(PLAIN))


@pytest.mark.parametrize(("name", "change"), [("pump-drive", -0.6), ("ring-gear", 0.6), ("wind-turbine", -0.6)])
def test_a_chamfered_gear_carries_like_one_that_ends_at_its_form_circle(name, change):
    tip = values_of(example(name))["d_a_2"]
    chamfered = values_of(name, {"wheel.tip_diameter": f"{tip} mm", "wheel.tip_chamfer": "0.3 mm"})
    shortened = values_of(name, {"wheel.tip_diameter": f"{tip + change} mm"})
    for step in ("eps_alpha", "zeta_f_1", "Z_B", "Y_F_1", "Y_F_2", "H_V"):
        assert chamfered[step] == pytest.approx(shortened[step])
    assert chamfered["c_2"] == pytest.approx(shortened["c_2"] - 0.3)


@pytest.mark.parametrize("changes", [{"gears.tip_chamfer": "0.3 mm"}, {"gears.tool": ramp(0.7)}])
def test_the_figure_of_the_teeth_shows_the_chamfer(changes):
    record = record_of(PLAIN, changes)
    pinion = next(figure for figure in record.figures if figure.id == "teeth").lines[0]
    centre = record["d_w_1"].value / 2
    on_tip = [(x, y) for x, y in pinion.points if math.hypot(x, y + centre) > record["d_a_1"].value / 2 - 1e-3]
    land = math.dist(*on_tip[:2]) * math.cos(math.radians(record["beta_a_1"].value))
    assert land == pytest.approx(record["s_aKE_1"].value, abs=0.005)


@pytest.mark.parametrize(
    ("typed", "diameter", "upper", "lower"),
    [
        ("DIN 3967 cd25", 150, -0.095, -0.145),
        ("25cd", 456, -0.13, -0.19),
        ("CD 25", 72, -0.07, -0.11),
        ("cd25", 1320, -0.24, -0.34),
        ("d24", 42, -0.044, -0.064),
        ("d25", 162, -0.08, -0.13),
        ("e26", 108, -0.04, -0.1),
        ("27cd", 102, -0.07, -0.17),
    ],
)
def test_the_series_as_kisssoft_and_stplus_print_them(typed, diameter, upper, lower):
    values = values_of(
        PLAIN,
        {
            "pair.helix_angle": None,
            "wheel.teeth": diameter // 3,
            "pinion.teeth": 14,
            "wheel.thickness_allowance": typed,
        },
    )
    assert (values["E_sns_2"], values["E_sni_2"]) == pytest.approx((upper, lower))


@pytest.mark.parametrize(
    "tolerance", ["js6", "ISO 286 JS 6", "±0.016 mm", "16 um", "+/- 0.016 mm", ["0.016 mm", "-0.016 mm"]]
)
def test_the_backlash_of_kisssoft_with_a_housing_of_js6(tolerance):
    spec = listing(6, 0, (1.25, 0.38), of_series(25, 0.2485), of_series(76), centre_distance="303 mm")
    record = record_of(spec, {"gears.thickness_allowance": "cd25", "pair.centre_distance_tolerance": tolerance})
    assert not misses(record, "j_wt_min 0.213, j_wt_max 0.347, j_n_min 0.200, j_n_max 0.326")


@pytest.mark.parametrize("spec", [PLAIN, RING])
def test_the_backlash_within_a_tolerance_is_that_of_housings_at_its_ends(spec):
    spec = changed(spec, {"gears.thickness_allowance": "-0.1 mm"})
    distance = values_of(spec)["a"]
    toleranced = values_of(spec, {"pair.centre_distance_tolerance": ["-0.03 mm", "0.05 mm"]})
    at_ends = [values_of(spec, {"pair.centre_distance": f"{distance + by:.6f} mm"})["j_n_min"] for by in (-0.03, 0.05)]
    assert (toleranced["j_n_min"], toleranced["j_n_max"]) == pytest.approx(sorted(at_ends), abs=2e-4)


def test_a_tolerance_that_jams_the_teeth_fails():
    thin = changed(PLAIN, {"gears.thickness_allowance": "-0.03 mm"})
    assert "negative_backlash" in codes(record_of(thin, {"pair.centre_distance_tolerance": "0.1 mm"}))


@pytest.mark.parametrize(
    "left_open", [{}, {"pinion.profile_shift": None}, {"wheel.profile_shift": None}, {"gears.profile_shift": None}]
)
@pytest.mark.parametrize("with_distance", [False, True])
def test_the_spans_of_a_pair_give_that_pair_back(left_open, with_distance):
    spec = changed(PLAIN, {"gears.thickness_allowance": "cd26"})
    drawn = values_of(spec)
    changes = dict(left_open)
    for number, name in (("1", "pinion"), ("2", "wheel")):
        limits = [f"{drawn[f'W_k{end}_{number}']:.7f} mm" for end in ("min", "max")]
        changes |= {f"{name}.span": limits, f"{name}.span_teeth": int(drawn[f"k_{number}"])}
    if with_distance:
        changes["pair.centre_distance"] = f"{drawn['a']:.7f} mm"
    values = values_of(spec, changes)
    for step in ("x_1", "x_2", "a", "E_sns_1", "E_sni_1", "E_sns_2", "E_sni_2"):
        assert values[step] == pytest.approx(drawn[step], abs=1e-5)


def test_a_much_thinned_tooth_is_rated_as_cut_unless_the_spec_says_otherwise():
    """0.05 modules are 0.15 mm here. The series a thins this wheel by 0.25 mm, and e by 0.056 mm."""
    for allowance, form in (
        ("-0.16 mm", "generated"),
        ("-0.14 mm", "nominal"),
        ("a25", "generated"),
        ("e25", "nominal"),
    ):
        spec = changed(RATED, {"wheel.thickness_allowance": allowance})
        safeties = {one: values_of(spec, {"rating.root_form": one})["S_F_2"] for one in ("nominal", "generated", None)}
        assert safeties[None] == safeties[form]
        assert safeties["generated"] < safeties["nominal"]


def test_the_default_root_follows_a_module_that_is_calculated():
    spec = changed(
        RATED, {"pair.normal_module": None, "pair.diametral_pitch": "8 DP", "wheel.thickness_allowance": "-0.2 mm"}
    )
    values = values_of(spec)
    assert values["x_F_2"] == values["x_E_2"] < 0


def test_a_grinding_notch_raises_the_root_stress_of_its_gear():
    plain, notched = values_of(RATED), values_of(RATED, {"pinion.grinding_notch": NOTCH})
    # The root of 0.1 / 0.4 is 0.5, and 1.3 / (1.3 - 0.3) is 1.3.
    assert notched["sigma_F_1"] == pytest.approx(1.3 * plain["sigma_F_1"])
    assert notched["S_F_2"] == plain["S_F_2"]


@pytest.mark.parametrize(
    ("cycles", "factor"), [(3e5, 1.6), (6e5, 1.6), (2e6, 1.464), (1e7, 1.3), (1e9, 1), (1e10, 0.85)]
)
def test_the_life_curve_with_limited_pitting(cycles, factor):
    """KISSsoft prints the first four."""
    values = values_of(RATED, {"rating.limited_pitting": "yes", "load.life": f"{cycles / 60_000:.9f} h"})
    assert values["Z_NT_1"] == pytest.approx(factor, abs=5e-4)


@pytest.mark.parametrize("hours", [50, 3000, 40_000])
def test_a_spectrum_of_one_bin_follows_the_curve_with_limited_pitting(hours):
    spec = changed(RATED, {"rating.limited_pitting": "yes", "load.life": f"{hours} h"})
    torque = f"{values_of(spec)['T_1']} Nm"
    one_bin = values_of(spec, {"load.power": None, "load.spectrum": [{"share": "100 %", "torque": torque}]})
    assert one_bin["S_H_1"] == pytest.approx(values_of(spec)["S_H_1"], rel=1e-6)


def test_nitrided_flanks_get_no_credit_for_limited_pitting():
    spec = changed(
        RATED, {"gears.material": {"treatment": "nitrided", "sigma_Hlim": "1250 MPa", "sigma_Flim": "420 MPa"}}
    )
    record = record_of(spec, {"rating.limited_pitting": "yes"})
    assert record["S_H_1"].value == values_of(spec)["S_H_1"]
    assert "key_unused" in codes(record)


@pytest.mark.parametrize("option", [{"rating.limited_pitting": "yes"}, {"rating.contact_pattern": "favourable"}])
def test_an_option_that_decides_is_a_credit(option):
    spec = changed("pump-drive", {"load.life": "2000 h"})
    plain, favoured = (min(one["S_H_1"], one["S_H_2"]) for one in (values_of(spec), values_of(spec, option)))
    record = record_of(spec, option | {"rating.min_pitting_safety": round((plain + favoured) / 2, 4)})
    assert "credit_decides" in codes(record)


SPAN = {"pinion.span_teeth": 3, "pinion.span": "23.4 mm"}


@pytest.mark.parametrize(
    ("changes", "key", "words"),
    [
        ({"pinion.tip_chamfer": "0.3 x 45°"}, "pinion.tip_chamfer", "radial height"),
        ({"pinion.tip_chamfer": "6 mm"}, "pinion.tip_chamfer", "no involute flank"),
        ({"pinion.tip_chamfer": "0.2 mm", "pinion.tool": ramp(0.8)}, "pinion.tip_chamfer", "keep one"),
        ({"pinion.tool": {"ramp_height": 0.8}}, "pinion.tool", "ramp_angle"),
        ({"pinion.tool": ramp("2 mm")}, "pinion.tool.ramp_height", "divide it by the normal module"),
        ({"pinion.tool": {"ramp_height": 0.8, "ramp_angle": "15 deg"}}, "pinion.tool.ramp_angle", "cuts no chamfer"),
        ({"pinion.tool": {"protuberance": 0.1}}, "pinion.tool.protuberance", "unit"),
        ({"pinion.tool": {"protuberance": "1 mm"}}, "pinion.tool.protuberance", "fifth of a module"),
        ({"pinion.tool": {"dedendum": 1}, "pinion.cutter": {"teeth": 30}}, "pinion.tool", "keep one"),
        ({"wheel.internal": "yes", "wheel.tool": {"dedendum": 1}}, "wheel.tool", "shaper cutter"),
        ({"pinion.thickness_allowance": "ce25"}, "pinion.thickness_allowance", "not a series"),
        ({"pinion.thickness_allowance": "cd"}, "pinion.thickness_allowance", "like cd25"),
        ({"pinion.thickness_allowance": ["cd25", "-0.1 mm"]}, "pinion.thickness_allowance", "series alone"),
        ({"pinion.span": "23.4 mm"}, "pinion", "span_teeth"),
        (SPAN | {"pinion.span_teeth": 4}, "pinion.span", "number of teeth"),
        (SPAN | {"pinion.span_teeth": 4, "pinion.profile_shift": None}, "pinion.span", "number of teeth"),
        (SPAN | {"pinion.thickness_allowance": "-0.3 mm"}, "pinion.span", "contradicts"),
        (SPAN | {"gears.profile_shift": None, "shift": {"goal": "sliding"}}, "pinion.span", "finished gear"),
        ({"pair.centre_distance_tolerance": "H7"}, "pair.centre_distance_tolerance", "±0.028 mm"),
        ({"pair.centre_distance_tolerance": "js7", "wheel.teeth": 400}, "pair.centre_distance_tolerance", "500 mm"),
        ({"pair.centre_distance_tolerance": "+0.05 mm"}, "pair.centre_distance_tolerance", "one limit"),
    ],
)
def test_what_cannot_be_made_or_is_unclear_is_refused(changes, key, words):
    with pytest.raises(reportgen.InputError) as refusal:
        record_of(PLAIN, changes)
    assert refusal.value.faults[0].key.startswith(key)
    assert words in str(refusal.value)


@pytest.mark.parametrize(
    "changes",
    [
        {"pinion.tip_chamfer": "0.2 mm"},
        {"pinion.tool": {"dedendum": 1}},
        {"wheel.cutter": {"teeth": 30}},
        {"pair.centre_distance_tolerance": "0.02 mm"},
        SPAN,
    ],
)
@pytest.mark.parametrize("name", ["conchoidal", "crossed"])
def test_special_gears_refuse_these_keys(name, changes):
    with pytest.raises(reportgen.InputError, match="does not apply"):
        record_of(name, changes)


PROTUBERANCE = {"pinion.tool": {"protuberance": "0.16 mm", "grinding_stock": "0.12 mm"}}


def test_a_protuberance_does_not_hide_a_tip_in_the_fillet():
    spec = changed(PLAIN, {"wheel.tip_diameter": "159.7 mm"})
    assert "interference" in codes(record_of(spec))
    assert "interference" in codes(record_of(spec, PROTUBERANCE))


def test_a_tip_in_the_undercut_of_a_protuberance_shortens_the_path():
    record = record_of(PLAIN, PROTUBERANCE)
    assert codes(record) & {"undercut", "interference"} == {"undercut"}
    assert record["eps_alpha"].value < values_of(PLAIN)["eps_alpha"]


def test_a_chosen_shift_keeps_the_chamfered_land_and_the_flank_above_the_undercut():
    tool = {"gears.tool": {"protuberance": "0.02 mm"}, "pair.basic_rack": rack(1, 1.4, 0.3)}
    choice = {"gears.profile_shift": None, "shift": {"goal": "sliding"}}
    record = record_of(PLAIN, choice | tool | {"pinion.tip_chamfer": "0.5 mm"})
    assert record["s_aKE_1"].value == pytest.approx(0.4 * 3)
    assert record["d_Nfa_1"].value >= record["d_FfE_1"].value


@pytest.mark.parametrize(
    ("varied", "words"),
    [
        ({"pinion.thickness_allowance": ["cd25", "e25"]}, "numbers only"),
        ({"pinion.grinding_notch.depth": ["0.1 mm", "0.2 mm"]}, "state radius"),
        ({"pinion.shaft.diameter": ["40 mm", "50 mm"]}, "no effect by itself"),
    ],
)
def test_a_search_refuses_what_it_cannot_vary(varied, words):
    with pytest.raises(reportgen.InputError, match=words):
        record_of(RATED, {"search": {"vary": varied, "maximise": "S_F_1"}})


@pytest.mark.parametrize(
    ("key", "values"),
    [
        ("wheel.tip_chamfer", ["0.4 mm", "0.1 mm"]),
        ("wheel.tool.dedendum", [0.8, 0.95]),
        ("wheel.cutter.teeth", [200, 80]),
        ("wheel.thickness_allowance", ["-0.3 mm", "-0.2 mm"]),
    ],
)
def test_a_searched_candidate_is_the_same_pair_typed_alone(key, values):
    spec = changed(RATED, {"pair.basic_rack": "C"})
    found = values_of(spec, {"search": {"vary": {key: values}, "maximise": "S_F_2"}})
    assert found["S_F_2"] == pytest.approx(max(values_of(spec, {key: value})["S_F_2"] for value in values))


@pytest.mark.parametrize(
    ("theirs", "step", "cause"),
    [
        ({"rating.root_form": "generated-lower"}, "S_F_1", "root_form"),
        ({"rating.limited_pitting": "yes"}, "S_H_1", "limited_pitting"),
        ({"rating.contact_pattern": "favourable"}, "K_Hbeta", "contact_pattern"),
        ({"gears.tip_chamfer": None}, "eps_alpha", "chamfer_omitted"),
    ],
)
def test_a_suppliers_other_option_is_named_as_the_cause(theirs, step, cause):
    spec = changed(RATED, {"gears.tip_chamfer": "0.2 mm", "gears.thickness_allowance": ["-0.05 mm", "-0.2 mm"]})
    record = record_of(spec, {f"claims.{step}": round(values_of(spec, theirs)[step], 4)})
    assert [claim.cause for claim in record.claims] == [cause]


@pytest.mark.parametrize(
    "made",
    [{"pinion.tool": {"grinding_stock": "0.1 mm"}, "pinion.grinding_notch": NOTCH}, {"pinion.cutter": {"teeth": 20}}],
)
def test_a_given_value_is_not_blamed_for_the_rules_of_other_tools(made):
    assert "given_decides" not in codes(record_of(RATED, made | {"given.K_Hbeta": 2.5}))


@pytest.mark.parametrize(("table", "direction"), [(THINNING, -1), (TOLERANCES, 1), (WIDTHS, 1)])
def test_the_tables_grow_with_the_size_and_run_in_the_order_of_their_series(table, direction):
    values = np.array([row for row in table.values() if any(row)], dtype=float)
    by_size, by_series = values[:, 1:] / values[:, :-1], (values[1:] / values[:-1]) ** direction
    assert ((by_size > 1) & (by_size < 1.7)).all()
    assert ((by_series > 1) & (by_series < 2.3)).all()
