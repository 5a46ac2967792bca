"""A made-up report. By hand, for module 4 mm, 20/40 teeth and shifts of ±0.25: d = 80/160 mm, d_a = d + 8 (1 + x),
d_f = d - 8 (1.25 - x); 100 N·m at 1500 rpm is 15.708 kW and 2500 N. The rating's figures only mark their places."""

import re

import pytest

from tests.supplier.imported import Imported, edited, refusal

REPORT = """KISSsoft Release 03/2016 B
CALCULATION OF A SPUR GEAR PAIR
Gear 1: 7, 8, 9
Calculation method: ISO 6336:2006 Method B
Power (kW) [P] 15.708
Speed (1/min) [n] 1500.0 750.0
Torque (Nm) [T] 100.0 200.0
Application factor [KA] 1.50
Life (h) [H] 20000.00
Center distance (mm) [a] 120.000
Normal module (mm) [mn] 4.0000
Pressure angle (°) [alfn] 20.0000
Helix angle (°) [beta] 0.0000
Number of teeth [z] 20 40
Facewidth (mm) [b] 42.00 40.00
Accuracy [Q-ISO 1328:1995] 6 6
Material
Gear 1: 16 MnCr 5, Case-carburized steel, case-hardened
Gear 2: 42 CrMo 4, Through hardened steel, alloyed, nitrided
Surface hardness HRC 59 HV 550
Root limit (N/mm²) [σFlim] 430.00 370.00
Flank limit (N/mm²) [σHlim] 1500.00 1000.00
Dedendum [hfP*] 1.250 1.250
Root radius [rofP*] 0.380 0.200
Addendum [haP*] 1.000 1.000
Protuberance [hprP*] 0.000 0.000
Type of profile modification: none, but for running-in
Tip relief (µm) [Ca] 2.0 4.0
Lubricant base: Mineral-oil base
Profile shift coefficient [x] 0.2500 -0.2500
Alteration of the tips (mm) [k*mn] 0.000 0.000
Reference diameter (mm) [d] 80.000 160.000
Tip diameter (mm) [da] 90.000 166.000
Tip form diameter (mm) [dFa] 90.000 166.000
Root diameter (mm) [df] 72.000 148.000
Transverse contact ratio [eps_a] 1.608
Force (N) [Ft] 2500.0
Dynamic factor [KV] 1.100
User specified value of KHb:
Face load factor - flank [KHb] 1.200
Load cycles (in mio.) [NL] 1800.000 900.000
Calculated with profile shift [x] 0.2500 -0.2500
Safety [SF=sigFG/sigF] 5.10 4.20
Elasticity (√N/mm²) [ZE] 189.812
Single tooth contact factor [ZB,ZD] 1.03 1.00
Lubricant factor at this life [ZL] 1.020 1.020
Some pitting is permitted: No
Safety [SHBD=sigHG/sigHBD] 1.90 1.30
Coefficient of friction [mym] 0.099
Tooth thickness allowance (mm) [As.e/i] -0.070 / -0.110 -0.095 / -0.145
Normal backlash (mm) [jnw] 0.250 / 0.150
Runout (µm) [Fr] 22.00 30.00
Friction (by Niemann) [mum] 0.050
End of report.
"""

PLANETARY = """KISSsoft Release 03/2016 B
CALCULATION OF A SPUR PLANETARY GEAR STAGE
Number of planets [p] (1) 3 (1)
Speed (1/min) [n] 1000.0 0.0
Difference in speed of planet and carrier (1/min) [n2] 1050.0
Torque (Nm) [T] 900.0 0.0 2100.0
Distribution factor [Kgam] 1.10
Center distance (mm) [a] 50.000
Normal module (mm) [mn] 2.0000
Number of teeth [z] 30 20 -70
Facewidth (mm) [b] 31.00 32.00 33.00
Inner diameter (mm) [di] 10.00 12.00
External diameter (mm) [di] 170.00
Profile shift coefficient [x] 0.0000 0.0000 0.0000
Operating pitch diameter (mm) [dw] 60.000 40.000 / 40.001 140.000
Internal toothing: with pinion type cutter (z0=
 25, x0= 0.100)
Transverse contact ratio [eps_a] 1.605 1.900
Dynamic factor [KV=max(KV12,KV23)] 1.06
Alternating bending factor [YM] 1.000 0.700 1.000
End of report.
"""


def as_rtf(text):
    body = re.sub(r"[^\x00-\x7f]", lambda letter: f"\\u{ord(letter[0])}?", text).replace(" [", "\\tab [")
    return "{\\rtf1\\ansi{\\pict\\pngblip " + "0a" * 500 + "}" + body.replace("\n", "\\par\n") + "}"


@pytest.fixture(scope="module")
def pair():
    return Imported(REPORT)


def test_choices_are_inputs_and_results_are_claims_with_their_digits(pair):
    assert pair["pinion.profile_shift"] == "0.2500"
    assert pair["wheel.profile_shift"] is None
    assert pair["claims.x_2"] == "-0.2500"
    assert (pair["load.torque"], pair["claims.P"], pair["claims.T_2"]) == ("100.0 Nm", "15.708 kW", "200.0 Nm")
    assert (pair["given"], pair.claimed("K_v")) == ({"K_Hbeta": "1.200"}, "1.100")
    assert [pair.claimed(step) for step in ("S_H_1", "S_F_2", "Z_B")] == ["1.90", "4.20", "1.03"]
    assert pair["claims.N_L_2"] == "900.000e6"
    assert pair["wheel.thickness_allowance"] == ["-0.095 mm", "-0.145 mm"]
    assert (pair["pinion.basic_rack"], pair["wheel.basic_rack.root_radius"]) == ("A", "0.200")
    assert [pair[f"wheel.material.{key}"] for key in ("name", "treatment")] == ["42 CrMo 4", "nitrided"]


def test_the_spec_gives_the_geometry_worked_by_hand(pair):
    record = pair.record()
    assert [record[step].value for step in ("d_a_1", "d_f_2", "F_t")] == pytest.approx([90, 148, 2500])


def test_a_symbol_of_another_meaning_and_a_result_of_running_in_are_not_taken(pair):
    assert pair["claims.F_r"] is pair["claims.h_1"] is pair["pinion.tip_relief"] is None
    assert pair["claims.mu_m"] == {"value": "0.050", "method": "Niemann's friction law"}
    assert pair["claims.j_n_min.value"] == "0.150 mm"


@pytest.mark.parametrize(
    "content",
    [
        as_rtf(REPORT),
        REPORT.replace("\n", "\r\n").encode("utf-16"),
        re.sub(r"(?<=[0-9])\.(?=[0-9])", ",", REPORT),
        edited(REPORT, "[alfn]", "[αn]", "[beta]", "[β]", "[eps_a]", "[εα]", "[σHlim]", "[sigHlim]", "KHb", "KHβ"),
    ],
    ids=["rtf", "utf-16", "decimal commas", "other spellings"],
)
def test_other_forms_give_the_same_spec(pair, content):
    assert Imported(content).spec == pair.spec


def test_units_are_read_from_the_line():
    lines = (
        "Torque (Nm) [T] 100.0 200.0",
        "Torque (ft*lbf) [T] 73.756 147.512",
        "(mm) [b] 42.00 40.00",
        "(in) [b] 2.0 1.5",
    )
    module = ("Normal module (mm) [mn] 4.0000", "Normal module (in) [mn] 0.1575\nPitch (1/in) [Pnd] 6.3500")
    record = Imported(edited(REPORT, *lines, *module)).record()
    assert [record[step].value for step in ("T_1", "b_2", "m_n")] == pytest.approx([100, 38.1, 4], rel=1e-5)


def test_a_larger_gear_1_becomes_the_wheel(pair):
    turned = re.sub(r"(?m)] (\S+) (\S+)$", r"] \2 \1", REPORT)
    turned = Imported(edited(turned, "Gear 1: 16", "Gear 2: 16", "Gear 2: 42", "Gear 1: 42"))
    for path in ("pinion.teeth", "pinion.material.name", "load", "claims"):
        assert turned[path] == pair[path]
    assert "gear 2, is the pinion" in turned.said


def test_tips_are_inputs_where_the_alteration_is_the_suppliers_own(pair):
    assert (pair["pair.tip_shortening"], pair["claims.d_a_1"]) == ("no", "90.000 mm")
    altered = Imported(edited(REPORT, "[k*mn] 0.000", "[k*mn] -0.200", "90.000 166", "89.600 166"))
    assert (altered["pinion.tip_diameter"], altered["claims.d_a_1"]) == ("89.600 mm", None)


@pytest.mark.parametrize(
    ("old", "new", "named", "resting", "free"),
    [
        ("ISO 6336:2006 Method B", "DIN 3990:1987 Method C", "DIN 3990", "S_H_1", "eps_alpha"),
        ("ISO 6336:2006 Method B", "AGMA 2001-D04", "AGMA", "K_v", "F_t"),
        ("[hprP*] 0.000", "[hprP*] 0.300", "Protuberance", "S_F_1", "eps_alpha"),
        ("A SPUR GEAR", "A DOUBLE HELICAL GEAR", "Double helical", "S_H_1", "d_1"),
        ("Material\n", "Calculation with load spectrum\nMaterial\n", "Load spectrum", "S_F_1", "F_t"),
        ("Q-ISO 1328:1995", "Q-DIN 3961:1978", "ISO 1328", "K_v", "d_1"),
        (
            "Through hardened steel, alloyed, nitrided",
            "Thermoplastic POM, untreated",
            "steel and cast iron",
            "S_F_2",
            "d_1",
        ),
    ],
)
def test_what_we_cannot_model_is_named_and_marks_its_claims(old, new, named, resting, free):
    result = Imported(edited(REPORT, old, new))
    assert named in result.said
    assert named in result["document.notes"]
    assert result.method(resting)
    assert not result.method(free)


def test_film_factors_at_limited_life_rest_on_another_method(pair):
    assert "interpolated" not in pair.method("Z_L")
    assert "interpolated" in Imported(edited(REPORT, "[H] 20000.00", "[H] 10.00")).method("Z_L")


SCUFFED = edited(
    REPORT,
    "Application factor",
    "Gear driving (+) / driven (-) + -\nLubrication type Oil injection lubrication\nApplication factor",
    "Tooth thickness allowance",
    """Helical load factor [Kbg] 1.100
3. SCUFFING LOAD CAPACITY
Calculation method according to: ISO TR 13989:2000
Lubrication factor (for a spray) [XS] 1.200
Load stage [FZGtest] FZG - Test A / 8.3 / 90 (ISO 14635 - 1) 12
Structure factor (relative) [XWrelT] 1.000
Ca taken as optimal (0=no, 1=yes) 0 0
Force/facewidth (N/mm) [wBt] 100.000
Kbg = 1.100, wBt*Kbg = 110.000
Flash temperature criterion
Flash factor [XM] 1.581
Coefficient of friction [mym] 0.088
Integral temperature criterion
Mean flash temperature (°C) [theflaint] 20.00
Thermal flash factor (°K*N^-.75*s^.5*m^-.5*mm) [XM] 50.058
State of running-in (complete) [XE] 1.000
Mean coefficient of friction [mym] 0.044
Integral temperature (°C) [theint] 116.80
Safety to be reached [SSmin] 1.800
Safety (integral) [SSint] 3.000
4. WORKSHOP
Geometry factor [XBE] 9.999
Tooth thickness allowance""",
)


def test_scuffing_comes_from_the_integral_temperature_alone():
    result = Imported(SCUFFED)
    assert result["lubricant"] == {"fzg_stage": "12", "supply": "spray"}
    assert (result["rating.min_scuffing_safety"], result["rating.run_in"]) == ("1.800", "yes")
    claims = [result.claimed(step) for step in ("mu_mC", "X_M", "w_Bt", "theta_fla", "theta_int", "S_int", "X_BE")]
    assert claims == ["0.044", "50.058", "110.000 N/mm", "20.00 K", "116.80 degC", "3.000", None]
    assert "Not modelled" not in result["document.notes"]


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("A / 8.3 / 90", "A / 16.6 / 90", "A/8.3/90"),
        (" - 1) 12", " - 1)", "A/8.3/90"),
        ("Mineral-oil base", "Synthetic oil based on Polyglycol", "mineral oil only"),
        ("Integral temperature criterion", "", "no section on the integral"),
    ],
)
def test_scuffing_that_our_method_does_not_cover(old, new, cause):
    result = Imported(edited(SCUFFED, old, new))
    assert result["lubricant.fzg_stage"] is result["claims.S_int"] is None
    assert cause in result["document.notes"]


@pytest.mark.parametrize(
    "change", [("[XWrelT] 1.000", "[XWrelT] 1.500"), ("yes) 0 0", "yes) 1 1"), ("ISO TR 13989:2000", "DIN 3990:1987")]
)
def test_scuffing_with_a_factor_that_we_lack_is_not_checked(change):
    assert Imported(edited(SCUFFED, *change)).method("S_int")


def test_scuffing_factors_without_a_key_are_given():
    result = Imported(edited(SCUFFED, "[XE] 1.000", "[XE] 1.400", "Oil injection", "Immersed"))
    assert (result["rating.run_in"], result["given.X_E"], result["given.X_S"]) == ("no", "1.400", "1.200")


def test_sun_and_planet():
    """The carrier turns at 300 rpm. A planet takes 300 N·m of the sun's, times 20/30."""
    result = Imported(PLANETARY, 1)
    assert (result["pinion.teeth"], result["wheel.teeth"], result["wheel.meshes_per_turn"]) == ("20", "30", "3")
    assert (result["load.torque"], result["load.speed"]) == ("200 Nm", "1050 1/min")
    assert (result["pinion.reversed_bending"], result["wheel.reversed_bending"]) == ("yes", None)
    assert result["given"] == {"K_v": "1.06", "K_gamma": "1.10"}
    assert [result.claimed(step) for step in ("d_w_1", "d_w_2", "eps_alpha")] == ["40.000 mm", "60.000 mm", "1.605"]


def test_a_user_specified_dynamic_factor_is_that_of_its_mesh():
    line = "User specified value of KV:\nDynamic factor [KV] 1.01 1.05"
    result = Imported(edited(PLANETARY, "Dynamic factor [KV=max(KV12,KV23)] 1.06", line), 2)
    assert result["given.K_v"] == "1.05"
    assert "masses" not in result.said


def test_planet_and_ring():
    result = Imported(PLANETARY, 2)
    assert [result[f"wheel.{key}"] for key in ("teeth", "internal", "outer_diameter")] == ["70", "yes", "170.00 mm"]
    assert result["wheel.cutter"] == {"teeth": "25", "profile_shift": "0.100"}
    assert (result["pinion.inner_diameter"], result["load.torque"]) == ("12.00 mm", "200 Nm")
    assert [result.claimed(step) for step in ("d_w_1", "eps_alpha")] == ["40.001 mm", "1.900"]


@pytest.mark.parametrize(
    ("content", "stage", "cause"),
    [
        (REPORT[:900], None, "cut short"),
        (as_rtf(REPORT)[:2500], None, "cut short"),
        (REPORT * 2, None, "several reports"),
        (REPORT, 2, "no stage 2"),
        (PLANETARY, None, "2  a planet and the ring: 20/70 teeth"),
        (REPORT.replace("SPUR GEAR", "BEVEL GEAR"), None, "bevel"),
        (REPORT.replace("Number of teeth", "Zähnezahl"), None, "not in English"),
        (REPORT.replace("[z] 20 40", "[z] 20 30 40"), None, "train of gears"),
        (REPORT.replace("[z] 20 40", "[z] 20"), None, "single gear"),
        ("KISSsoft Release 2020\nShaft calculation\nEnd of report.", None, "no cylindrical pair"),
        (as_rtf("Dear Sir,\nour offer"), None, "not a KISSsoft report"),
    ],
    ids=lambda value: str(value)[-20:],
)
def test_refusals(content, stage, cause):
    assert cause in refusal(content, stage)
