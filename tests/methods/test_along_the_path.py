"""Load sharing, the flash temperature, micropitting and the case depth."""

import math

import numpy as np
import pytest

import reportgen
from reportgen.pair.inputs import read_spec, stated_by
from tests.samples import DOUBLE
from tests.support import changed, codes, record_of, values_of, write

BOTH = {"lubricant.fzg_stage": 12, "lubricant.micropitting_stage": 8, "rating.min_flash_safety": 2}
KISSSOFT = {"K_v": 1.092, "K_Hbeta": 1.15, "K_Halpha": 1.069, "B_M": 13.78}


def omitted(record):
    return {gap.subject.lower(): gap.reason for gap in record.not_checked}


def calculated(spec, folder):
    stated = stated_by(read_spec(write(spec, folder)))
    return stated.run(stated.inputs.values(), stated.given, {}).calculation


class ByHand:
    """Both methods once more, point by point, from the geometry and the load factors."""

    def __init__(self, v):
        self.v = v
        self.length, self.shared = v["g_alpha"], v["g_alpha"] - v["p_bt"]
        self.pitch_point = v["rho_C_1"] - v["rho_Nf_1"]
        self.load = v["K_A"] * v["K_gamma"] * v["K_v"] * v["K_Hbeta"] * v["K_Halpha"] * v["F_t"] / v["b"]
        self.cos_t, self.base_helix = math.cos(math.radians(v["alpha_t"])), math.radians(v["beta_b"])
        self.deflection = v["K_A"] * v["F_t"] / (v["b"] * self.cos_t * v["c_gamma_alpha"])
        self.relief = min(min(v.get("C_a_1", 0), v.get("C_a_2", 0)) / self.deflection, 1) * (v["A"] <= 6)
        self.modulus, self.roughness = 206_000 / 0.91, (v["Ra_1"] + v["Ra_2"]) / 2
        self.supply = 1.2 if v["lubrication"] == "spray" else 1

    def share(self, place, relief):
        v, from_end = self.v, min(place, self.length - place)
        t = min(from_end / self.shared, 1)
        if v["beta"] and v["eps_gamma"] > 2:
            plain, ideal = 1 / v["eps_alpha"], 2 * min(2 * t, 1) / (v["eps_alpha"] + 1)
        else:
            plain, ideal = 1 if t > 1 - 1e-12 else (max(v["A"], 7) - 2) / 15 + t / 3, t
        if v["beta"]:
            buttressed = 0.2 * v["rho_C_1"] * math.sin(self.base_helix)
            plain *= 1 + 0.3 * min(v["eps_beta"], 1) * max(1 - from_end / buttressed, 0)
        return (1 - relief) * plain + relief * ideal

    def contact(self, place):
        """The transverse relative radius in mm, and the two rolling speeds in m/s."""
        first = self.v["rho_Nf_1"] + place
        second = self.v["g_T"] - first
        turning = math.pi * self.v["n_1"] / 30_000
        return first * second / (first + second), turning * first, turning * second / self.v["u"]

    def flash_safety(self):
        v = self.v
        radius, rolling, _ = self.contact(self.pitch_point)
        rolling = min(2 * rolling, 100 * math.sin(math.radians(v["alpha_wt"])))
        roughness = self.roughness * (0.6 if v["run_in"] == "yes" else 1)
        friction = 0.06 * (self.load / rolling / radius) ** 0.2 * v["eta_oil"] ** -0.05 * roughness**0.25

        def flash(place):
            radius, one, other = self.contact(place)
            before = max((self.pitch_point - place) * (-1 if v["driving"] == "wheel" else 1), 0)
            approach = 1 + max(self.deflection - v["C_aS"], 0) / 50 * (before / self.length) ** 3
            sliding = abs(one**0.5 - other**0.5) * (1000 / (2 * math.pi)) ** 0.5
            line_load = self.share(place, self.relief) * self.load
            return 2.52 * friction * self.modulus**0.25 / 21.75 * approach * line_load**0.75 * sliding / radius**0.25

        curve = [flash((at + 0.5) * self.length / 2000) for at in range(2000)]
        hottest = max(*curve, *map(flash, (0, self.shared, v["p_bt"], self.length)))
        limit = 80 + 2.25 * v["eta_oil"] ** -0.05 * v["n_FZG"] ** 2
        return (limit - v["theta_oil"]) / (0.47 * self.supply * np.mean(curve) + hottest)

    def viscosity(self, temperature):
        """In Pa·s."""
        cold, hot = (math.log10(math.log10(self.v[step] + 0.7)) for step in ("nu_40", "nu_100"))
        along = math.log((temperature + 273.15) / 313.15) / math.log(373.15 / 313.15)
        return (10**10 ** (cold + along * (hot - cold)) - 0.7) * (self.v["rho_15"] - 0.7 * (temperature - 15)) / 1e6

    def film(self, bulk, friction, stress, radius, one, other):
        def pressure(temperature):
            return 2.657e-8 * self.viscosity(38) ** 0.1348 * (1 + 516 * (1 / (temperature + 273) - 1 / 311))

        modulus = self.modulus
        hot = (
            bulk
            + 886.2
            * friction
            * stress
            * abs(one**0.5 - other**0.5)
            * (0.008 * radius * stress / modulus) ** 0.5
            / 12.427
        )
        material, load = 1e6 * pressure(bulk) * modulus, 2 * math.pi * stress**2 / modulus**2
        speed = self.viscosity(bulk) * (one + other) / (2000 * modulus * radius)
        sliding = pressure(hot) * self.viscosity(hot) / (pressure(bulk) * self.viscosity(bulk))
        return 1600 * radius * material**0.6 * speed**0.7 * load**-0.13 * sliding**0.22

    def friction(self, load, rolling, radius, oil, roughness):
        thickness = (1000 * self.viscosity(oil)) ** -0.05
        return 0.045 * (load / rolling / radius) ** 0.2 * thickness * 2.2 * (roughness / radius) ** 0.25

    def micropitting_safety(self):
        v, cos_b, relief = self.v, math.cos(self.base_helix), math.floor(self.relief)
        radius, rolling, _ = self.contact(self.pitch_point)
        load, longer = self.load / self.cos_t, max(v["eps_1"], v["eps_2"])
        friction = self.friction(load * v["K_Bgamma"], 2 * rolling, radius / cos_b, v["theta_oil"], self.roughness)
        heat = 7400 * (v["P"] * friction * v["H_V"] / (v["a"] * v["b"])) ** 0.72 * self.supply / 1.2
        bulk = v["theta_oil"] + heat / (1 + relief * (0.24 * longer + 0.71 * longer**2))
        films = []
        for place in (
            0,
            self.shared / 2,
            self.shared,
            self.pitch_point,
            v["p_bt"],
            self.length - self.shared / 2,
            self.length,
        ):
            radius, *speeds = self.contact(place)
            if stress := math.sqrt(self.modulus / (2 * math.pi) * load * self.share(place, relief) * cos_b / radius):
                films.append(self.film(bulk, friction, stress, radius / cos_b, *speeds))
        torque, oil = (70.0, 98.9, 132.5, 171.6, 215.6, 265.1)[int(v["n_GF"]) - 5], v["theta_oilGFT"]
        friction = self.friction(2.4388 * torque, 6.583, 8.382, oil, 0.5)
        bulk = oil + 7400 * (0.23562 * torque * friction * 0.1948 / (91.5 * 14)) ** 0.72
        in_test = self.film(bulk, friction, 1476 * math.sqrt(1.05 * torque / 265.1), 3.907, 1.056, 4.782)
        return min(films) / self.roughness / (1.4 * in_test / 0.5)


@pytest.mark.parametrize("helix", [0, 1.5, 4, 18])
@pytest.mark.parametrize(
    "changes",
    [
        {"gears.tip_relief": None, "rating.run_in": False, "lubricant.micropitting_stage": 5},
        {"pair.driving": "wheel", "pinion.profile_shift": 0.6, "lubricant.supply": "bath"},
        {"gears.tip_relief": "45 um", "lubricant.micropitting_temperature": "60 degC"},
        {"pair.accuracy.grade": 9, "pinion.profile_shift": -0.2, "load.speed": "7000 rpm"},
    ],
)
def test_branches_that_no_published_figure_reaches(helix, changes, tmp_path):
    pair = {"pair.centre_distance": None, "pair.helix_angle": f"{helix} deg"}
    values = calculated(changed("flash-temperature", BOTH | pair | changes), tmp_path).values
    by_hand = ByHand(values)
    assert values["S_fl"] == pytest.approx(by_hand.flash_safety(), rel=1e-3)
    assert values["S_lambda"] == pytest.approx(by_hand.micropitting_safety(), rel=1e-5)


@pytest.mark.parametrize("relief", [0, 0.4, 1])
def test_two_spur_pairs_together_carry_the_whole_load(relief, tmp_path):
    calculation = calculated(changed("flash-temperature", {}), tmp_path)
    entering = np.linspace(0.001, 0.999, 9) * calculation.values["g_AB"]
    places = np.array([entering, entering + calculation.values["p_bt"]])
    shares = calculation.vary({"g_Y": places, "q_CaB": relief}, "X_Gamma_Y").values["X_Gamma_Y"]
    assert shares.sum(axis=0) == pytest.approx(1)


def test_a_relief_keeps_the_mean_load_of_wide_helical_teeth(tmp_path):
    calculation = calculated(changed("micropitting", {}), tmp_path)
    places = np.linspace(0, calculation.values["g_alpha"], 4001)
    shares = calculation.vary({"g_Y": places, "q_CaB": 1.0}, "X_Gamma_Y").values["X_Gamma_Y"]
    assert shares.mean() * calculation.values["eps_alpha"] == pytest.approx(1, rel=1e-3)


def test_arrays_and_variations_agree_with_single_designs(tmp_path):
    """The hottest point and the thinnest film move from place to place among these."""
    stated = stated_by(read_spec(write(changed("flash-temperature", BOTH), tmp_path)))
    inputs = stated.inputs.values()
    varied = {"P": np.array([300.0, 900, 2500, 900]), "x_1": np.array([0.3, -0.1, 0.3, 0.7])}
    together = stated.run(inputs | varied, {}, {}).calculation.values
    first = stated.run(inputs, {}, {}).calculation
    for at in range(4):
        own = {step: float(column[at]) for step, column in varied.items()}
        alone = stated.run(inputs | own, {}, {}).calculation.values
        for step in ("S_fl", "S_lambda"):
            assert together[step][at] == pytest.approx(alone[step])
            assert first.vary(own, step).values[step] == pytest.approx(alone[step])


def test_the_worst_bin_of_a_spectrum_decides():
    loads = [("1200 Nm", "500 rpm"), ("1100 Nm", "4000 rpm"), ("300 Nm", "40 rpm")]
    lenient = BOTH | {"rating.min_micropitting_safety": 0.1}
    bins = [{"share": "20 %", "torque": torque, "speed": speed} for torque, speed in loads]
    record = record_of("spectrum", lenient | {"load.spectrum": bins})
    for safety, worst, at in (("S_fl", "theta_Bbins", 1), ("S_lambda", "lambda_GFbins", 2)):
        alone = values_of("spectrum", lenient | {"load": dict(zip(("torque", "speed"), loads[at], strict=True))})
        assert record[worst].row == f"that of bin {at + 1}"
        assert record[safety].value == pytest.approx(alone[safety])
    slow = next(found for found in record.findings if found.message.startswith("In bin 3: the method for micro"))
    assert slow.bearing == "condition"


def test_a_thin_film_fails_and_its_advice_holds():
    hot = {"lubricant.micropitting_stage": 6, "lubricant.temperature": "80 degC"}
    record = record_of("micropitting", hot)
    assert [check.step for check in record.checks if not check.passed] == ["S_lambda"]
    words = {remedy.title: remedy.words for remedy in record.advice.remedies}
    finer = {"gears.roughness.flank_Ra": words["Flank roughness Ra"].removeprefix("at most ")}
    assert record_of("micropitting", hot | finer).verdict == "pass"


def test_a_hot_contact_fails():
    record = record_of("flash-temperature", {"lubricant.fzg_stage": 7, "gears.tip_relief": None})
    assert "S_fl" in [check.step for check in record.checks if not check.passed]
    assert "FZG load stage of the oil" in [remedy.title for remedy in record.advice.remedies]


def test_a_contact_too_hot_for_any_film_fails():
    assert values_of("micropitting", {"load.power": "90 MW", "load.speed": "3000 rpm"})["S_lambda"] == 0


def test_the_permissible_load_keeps_the_film():
    spec = changed("micropitting", {"rating.min_micropitting_safety": 3.3})
    power = values_of(spec)["P_perm"]
    assert values_of(spec, {"load.power": f"{power} kW"})["S_lambda"] == pytest.approx(3.3, rel=1e-4)


def test_other_materials_must_give_their_factor():
    nitrided = {"wheel.material": "31CrMoV9"}
    with pytest.raises(reportgen.InputError, match=r"micropitting_stage.*W_W"):
        record_of("micropitting", nitrided)
    values = values_of("micropitting", nitrided | {"given": {"W_W": 0.5}})
    assert values["lambda_GFP"] == pytest.approx(0.7 * values["lambda_GFT"])


@pytest.mark.parametrize(
    ("spec", "reason"),
    [
        (changed("ring-gear", BOTH), "outside this calculation"),
        (
            changed("pump-drive", BOTH | {"pair.basic_rack": {"addendum": 1.45, "dedendum": 1.7, "root_radius": 0.2}}),
            "under 2",
        ),
        (changed("pump-drive", {"rating.min_flash_safety": 2, "rating.min_micropitting_safety": 2}), "_stage"),
    ],
)
def test_what_the_methods_do_not_cover_is_not_checked(spec, reason):
    record = record_of(spec)
    assert "S_fl" not in record and "S_lambda" not in record
    for subject in ("scuffing", "micropitting"):
        assert [reason in why for what, why in omitted(record).items() if subject in what] == [True]


def test_two_helices_are_rated_like_one_under_half_the_load():
    factors = {"given": {"K_v": 1.1, "K_Hbeta": 1.2, "K_Halpha": 1.1}, "rating.min_micropitting_safety": 1}
    single = values_of("pump-drive", BOTH | factors | {"gears.face_width": "40 mm", "load.power": "40 kW"})
    double = values_of("pump-drive", BOTH | factors | DOUBLE | {"gears.face_width": "80 mm", "load.power": "80 kW"})
    assert [double["S_fl"], double["S_lambda"]] == pytest.approx([single["S_fl"], single["S_lambda"]])


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"wheel.tip_relief": "80 um"}, "over twice"),
        ({"load.speed": "200 rpm", "load.power": "90 kW"}, "above 2 m/s"),
        ({"pair.helix_angle": "27 deg", "pair.centre_distance": None}, "up to 25°"),
        ({"pinion.meshes_per_turn": 4, "rating.min_flash_safety": 4}, "that of one mesh"),
    ],
)
def test_the_limits_of_the_methods_are_conditions(changes, words):
    record = record_of("flash-temperature", BOTH | {"rating.min_micropitting_safety": 0.1} | changes)
    assert [found.bearing for found in record.findings if words in found.message] == ["condition"]


def test_a_correct_supplier_is_not_doubted_and_a_hopeful_one_is():
    oil = {"lubricant.micropitting_stage": 10, "rating.min_flash_safety": 2, "given": KISSSOFT}
    claims = {"S_fl": "4.156", "theta_Bmax": "169.50 degC", "S_lambda": "7.360", "h_GF": "0.632 um"}
    assert "claim_differs" not in codes(record_of("wind-turbine", oil | {"claims": claims}))
    (claim,) = record_of("wind-turbine", oil | {"claims": {"h_GF": "0.750 um"}}).claims
    assert claim.status == "differs" and claim.unsafe


@pytest.mark.parametrize(("asked", "chapters"), [(True, 1), (False, 0)])
def test_the_tip_relief_can_be_asked_for_alone(asked, chapters):
    record = record_of("pump-drive", {"rating.recommend_tip_relief": asked})
    assert [chapter.id for chapter in record.chapters].count("load-sharing") == chapters
    assert ("C_effB" in record.outline.results) == asked


@pytest.mark.parametrize(("module", "depth"), [(1, 0.3), (6, 0.9), (10, 1.5), (20, 2.33)])
def test_the_case_depth_follows_the_module(module, depth):
    gears = {"pinion": {"teeth": 20, "face_width": "20 mm"}, "wheel": {"teeth": 50, "face_width": "20 mm"}}
    spec = {"pair": {"normal_module": f"{module} mm"}, **gears}
    assert "CHD_opt" not in record_of(spec, {"gears.material": "31CrMoV9"})
    assert values_of(spec, {"wheel.material": "16MnCr5"})["CHD_opt"] == pytest.approx(depth)


def test_no_tip_relief_is_recommended_for_a_ring():
    record = record_of("ring-gear", {"rating.recommend_tip_relief": True})
    assert "C_effB" not in record and "external" in omitted(record)["tip relief"]
