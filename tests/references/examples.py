"""Worked examples of standards, textbooks and open programs."""

from dataclasses import replace
from functools import cache

import numpy as np

from tests.references.agma_pair import FACTORS, calculated, width_for
from tests.references.agma_tables import RACKS, TABLES
from tests.references.figures import Figure, compared, reference
from tests.references.gears import HARDENED
from tests.samples_teeth import RATED
from tests.support import changed, record_of

STANDARDS = "Examples in standards, as others quote them"
OTHERS = "Textbooks and open programs"


def example_1(changes):
    gear = {"face_width": "100 mm", "material": HARDENED | {"sigma_Flim": "500 MPa"}, "tip_relief": "70 um"}
    gear["roughness"] = {"flank_Ra": "1 um", "root_Rz": "18 um"}
    shaft = {"diameter": "100 mm", "bearing_span": "125 mm", "offset": "0 mm"}
    spec = {
        "pair": {
            "normal_module": "8 mm",
            "helix_angle": "15.8 deg",
            "centre_distance": "500 mm",
            "basic_rack": "D",
        },
        "pinion": gear | {"teeth": 17, "profile_shift": 0.145, "shaft": shaft},
        "wheel": gear | {"teeth": 103},
        "load": {"torque": "9000 N*m", "speed": "360 rpm", "life": "50000 h"},
        "lubricant": {"viscosity_40": "320 cSt"},
    }
    return changed(spec, {"pair.tip_shortening": False, "pair.accuracy.grade": 5} | changes)


@reference(STANDARDS, "ISO/TR 6336-30:2017, example 1: pitting")
def iso_2017():
    record = record_of(example_1({"pair.accuracy.standard": "ISO 1328-1:1995", "rating.standard": "ISO 6336:2006"}))
    published = """F_t 127352, v 2.664, c_prime 12.37047, c_gamma_alpha 17.46485, K_v 1.003, K_Hbeta 1.16,
        K_Fbeta 1.12803, K_Halpha 1.000, Z_H 2.39533, Z_eps 0.803, Z_beta 1.01944, Z_L 1.04739, Z_v 0.96911,
        Z_R 0.96599, Z_NT_1 0.910, Z_NT_2 0.962, sigma_H0 1206.58, sigma_H_1 1301.35, S_H_1 1.02853,
        S_H_2 1.08696"""
    yield from compared(record, published, relative=0.001)


@reference(STANDARDS, "ISO/TR 6336-30:2022, example 1: pitting and root")
def iso_2022():
    changes = {"pinion.thickness_allowance": "-0.16 mm", "wheel.thickness_allowance": "-0.16 mm"}
    changes |= {"rating.flank_modification": "by-simulation", "rating.root_form": "generated"}
    published = """f_pt_1 8.5, f_pt_2 9.0, f_falpha 9.5, f_Hbeta_1 8.0, f_Hbeta_2 9.0, f_pb 8.41790,
        d_FfE_1 132.248, sigma_H0 1207, sigma_H_1 1299, S_H_1 1.03, S_H_2 1.09, sigma_F0_1 350, sigma_F0_2 339,
        sigma_F_1 395, sigma_F_2 382, sigma_FG_1 824, sigma_FG_2 860, S_F_1 2.09, S_F_2 2.25"""
    yield from compared(record_of(example_1(changes)), published, relative=0.002)


# DIN 3990-11:1989, example 1, as quoted in github.com/hanslhansl/din3990. That part has Z_L Z_v Z_R = 0.92.
PART_11 = """
pair: {normal_module: 16 mm, helix_angle: 7 deg, tip_shortening: no}
pinion:
  teeth: 23
  face_width: 480 mm
  profile_shift: 0.313
  material: {treatment: case-hardened, sigma_Hlim: 1500 MPa, sigma_Flim: 430 MPa}
  roughness: {flank_Rz: 6 um}
wheel:
  teeth: 113
  face_width: 480 mm
  profile_shift: -0.071
  material: {treatment: through-hardened, hardness: 266 HBW, sigma_Hlim: 740 MPa, sigma_Flim: 295 MPa}
  roughness: {flank_Rz: 12 um}
load: {power: 1500 kW, speed: 275.2 rpm, application_factor: 1.25, life: 50000 h}
rating: {standard: "DIN 3990:1987"}
given: {K_v: 1.0245, K_Hbeta: 1.27, K_Halpha: 1, Z_L: 1, Z_v: 1, Z_R: 0.92}
"""


@reference(STANDARDS, "DIN 3990-11:1989, example 1: pitting")
def din_part_11():
    record = record_of(PART_11)
    # It prints one decimal. We hold the result to two.
    for step, printed in (("S_H_1", "2.1"), ("S_H_2", "1.2")):
        (figure,) = compared(record, f"{step} {printed}0", relative=0.005)
        yield replace(figure, printed=printed)


def table_figures(table):
    dedendum, radius = RACKS[table.pressure_angle]
    rows = [row.split() for row in table.rows.split("|")]
    values = calculated(
        {
            "pair.pressure_angle": f"{table.pressure_angle} deg",
            "pair.basic_rack": {"addendum": 1, "dedendum": dedendum, "root_radius": radius},
            "pinion.profile_shift": table.pinion_shift,
            "wheel.profile_shift": -table.pinion_shift,
            "gears.thickness_allowance": "-0.024 mm",
            "rating.spur_load_point": table.load_point,
        },
        z_1=np.array([float(row[0]) for row in rows]),
        z_2=np.array([float(row[1]) for row in rows]),
        **width_for(2, table.helix_angle),
    )
    for at, row in enumerate(rows):
        for step, printed in zip(FACTORS, row[2:], strict=True):
            if printed != "-":
                yield Figure(step, printed, float(values[step][at]))


@cache
def agma_factors():
    return [figure for table in TABLES for figure in table_figures(table)]


def is_misprint(figure):
    """For 21 and 26 teeth at 25° and a helix of 20°, the neighbours of the printed 0.69 are 0.58 and 0.60."""
    return figure.printed == "0.69" and round(figure.ours, 2) == 0.59


@reference(STANDARDS, "AGMA 908-B89, tables of I")
def agma_i():
    return (figure for figure in agma_factors() if figure.step == "Z_I")


@reference(
    STANDARDS,
    "AGMA 908-B89, tables of J",
    remark="One value is left out: it is quoted as 0.69 between neighbours of 0.58 and 0.60, and we find 0.59",
)
def agma_j():
    for figure in agma_factors():
        if figure.step != "Z_I" and not is_misprint(figure):
            yield replace(figure, tolerance=0.007)


@reference(STANDARDS, "ANSI/AGMA 2101-E25, Annex B")
def agma_annex_b():
    """As afuentesaz/AGMAStandards quotes it from edition E25. The shift and the shaft's diameter enter no figure."""
    steel = {"treatment": "case-hardened", "agma_grade": 2}
    shaft = {"diameter": "55 mm", "bearing_span": "331.72 mm", "offset": "67.56 mm"}
    spec = {
        "pair": {"normal_module": "4.5 mm", "helix_angle": "11 deg", "centre_distance": "182.88 mm"},
        "pinion": {"teeth": 15, "face_width": "76.2 mm", "profile_shift": 0.5, "material": steel, "shaft": shaft},
        "wheel": {"teeth": 63, "face_width": "76.2 mm", "material": steel},
        "load": {"torque": "1494 N*m", "speed": "1450 rpm", "life": "10000 h"},
        "rating": {
            "standard": "ANSI/AGMA 2101-D04",
            "transmission_accuracy": "A6",
            "enclosure": "precision",
            "helix_modification": "crowning",
        },
        "given": {"Z_I": 0.231, "Y_J_1": 0.505, "Y_J_2": 0.521, "Z_E": "190 MPa**0.5"},
    }
    published = """K_v 1.078395, C_pf 0.108324, C_ma 0.105069, K_Hbeta 1.17938, Z_N_1 0.902401, Y_N_2 0.964201,
        sigma_H_1 1255.1146, sigma_F_1 306.2718, sigma_F_2 296.8662, S_H_1 1.114417, S_H_2 1.15182, S_F_1 1.38095,
        S_F_2 1.461569"""
    yield from compared(record_of(spec), published, relative=1e-4)


def through_hardened(hardness, teeth, width):
    return {"teeth": teeth, "face_width": width, "material": {"treatment": "through-hardened", "hardness": hardness}}


@reference(OTHERS, "Shigley, example 14-4, to AGMA 2001")
def shigley():
    """As acmeanvil/Cruncha and r3kste/pydome quote it."""
    spec = {
        "pair": {"diametral_pitch": "10 DP"},
        "pinion": through_hardened("240 HBW", 17, "1.5 in"),
        "wheel": through_hardened("200 HBW", 52, "1.5 in"),
        "load": {"power": "4 hp", "speed": "1800 rpm", "life": "925.926 h"},
        "rating": {"standard": "AGMA 2001-D04", "transmission_accuracy": "Q6", "reliability": "0.90"},
        "given": {"Z_I": 0.121, "Y_J_1": 0.3, "Y_J_2": 0.4, "K_s_1": 1.043, "K_s_2": 1.052, "Z_E": "2300 psi**0.5"},
    }
    published = """K_v 1.377, K_Hbeta 1.22, Z_W_2 1.005, s_at_1 31350 psi, s_ac_2 93500 psi, sigma_F_1 6417 psi,
        sigma_F_2 4854 psi, sigma_H_1 70360 psi, sigma_H_2 70660 psi, S_F_1 5.62, S_F_2 6.82, S_H_1 1.69, S_H_2 1.52"""
    yield from compared(record_of(spec), published, relative=2e-3)


@reference(OTHERS, "Mott, example 9-7, to AGMA 2001")
def mott():
    """As robertliu4/mech325-solver quotes it. The materials enter no figure."""
    spec = {
        "pair": {"diametral_pitch": "12 DP"},
        "pinion": through_hardened("380 HBW", 18, "1 in"),
        "wheel": through_hardened("360 HBW", 68, "1 in"),
        "load": {"power": "3 hp", "speed": "1750 rpm", "application_factor": 1.75},
        "rating": {"standard": "AGMA 2001-D04", "transmission_accuracy": "A11", "enclosure": "open"},
        "given": {"Z_E": "2300 psi**0.5"},
    }
    yield from compared(record_of(spec), "Z_I 0.104, sigma_H_1 122.9 ksi", relative=3e-3)


# GEARpie's report H501, in github.com/cfernandesFEUP/GEARpie. It takes the force at the working circle, and has its
# own deviations. It does not print the roughness: 4.8 µm is what its surface factor of the root implies.
GEARPIE = """
pair:
  normal_module: 3.5 mm
  helix_angle: 15 deg
  accuracy: {grade: 5}
  basic_rack: {addendum: 1, dedendum: 1.25, root_radius: 0.3}
pinion:
  teeth: 20
  face_width: 23 mm
  profile_shift: 0.1809
  material: {treatment: case-hardened, sigma_Hlim: 1500 MPa, sigma_Flim: 430 MPa}
  roughness: {flank_Rz: 4.8 um, root_Rz: 4.8 um}
wheel:
  teeth: 30
  face_width: 23 mm
  profile_shift: 0.0891
  material: {treatment: case-hardened, sigma_Hlim: 1500 MPa, sigma_Flim: 430 MPa}
  roughness: {flank_Rz: 4.8 um, root_Rz: 4.8 um}
load: {torque: 200 N*m, speed: 1500 rpm, application_factor: 1.25}
lubricant: {viscosity_40: 320 cSt}
rating: {standard: "DIN 3990:1987"}
given: {F_t: 5464.5 N, C_B: 1, B_k: 1, f_pb: 6.301 um, f_falpha: 6.949 um, f_eff: 5.828 um, f_ma: 4.132 um}
"""


@reference(OTHERS, "GEARpie, helical pair H501, to DIN 3990", remark="The roughness is inferred from its results")
def gearpie():
    """GEARpie prints S_F over its minimum of 1.4; 3.31 is its limit of 895.25 MPa over its stress."""
    published = """K_v 1.03, K_Hbeta 1.10, K_Fbeta 1.07, K_Halpha 1.02, Z_beta 0.98, sigma_H0 887.09,
        sigma_H_1 1092.42, sigma_H_2 1069.87, sigma_HG_1 1484.89, S_H_1 1.36, S_H_2 1.39, Y_F_1 1.48, Y_S_1 2.05,
        Y_beta 0.93, sigma_F_1 270.54, sigma_F_2 271.14, sigma_FG_1 895.25, S_F_1 3.31"""
    yield from compared(record_of(GEARPIE), published, relative=0.005)


@reference(OTHERS, "python-gearbox, nitrocarburized spur pair on a shaft")
def python_gearbox():
    """The worked example of its manual: a nitrocarburized spur pair."""
    steel = {"treatment": "nitrocarburized", "sigma_Hlim": "1500 MPa", "sigma_Flim": "460 MPa"}
    shaft = {"diameter": "35 mm", "bearing_span": "60 mm", "offset": "15 mm", "arrangement": "a"}
    spec = {
        "pair": {"normal_module": "2.5 mm", "accuracy": {"grade": 6}},
        "pinion": {"teeth": 22, "face_width": "34 mm", "material": steel, "shaft": shaft},
        "wheel": {"teeth": 40, "face_width": "34 mm", "material": steel},
        "load": {"power": "40 kW", "speed": "1450 rpm", "application_factor": 1.3, "life": "0.01 h"},
    }
    published = "c_prime 12.84, K_v 1.028, f_sh 6.2, Z_B 1.048, Y_F_1 1.530, Y_S_1 1.848, sigma_FG_1 981"
    yield from compared(record_of(spec), published, relative=0.001)


@reference(OTHERS, "The same with a shaped pinion")
def shaped_pinion():
    gears = {"face_width": "34 mm", "material": "16MnCr5", "cutter": {"teeth": 25}}
    spec = {"pair": {"normal_module": "2.5 mm"}, "pinion": gears | {"teeth": 22}, "wheel": gears | {"teeth": 40}}
    yield from compared(record_of(spec, {"load": RATED["load"]}), "Y_F_1 1.439")
