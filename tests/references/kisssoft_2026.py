"""KISSsoft 2026, as published by qizhou-hust. It cuts the root at the lower allowance, so only that is stated."""

from tests.references.figures import compared, reference
from tests.references.gears import gear, rack
from tests.samples_teeth import PLAIN, RATED
from tests.support import record_of

KISSSOFT_2026 = "KISSsoft 2026, to ISO 6336:2019"
GROUND = {"flank_Rz": "4.8 um", "flank_Ra": "0.6 um", "root_Rz": "20 um"}


def steel(treatment, flank, root, hardness, yield_strength):
    stresses = {"sigma_Hlim": flank, "sigma_Flim": root, "yield_strength": yield_strength}
    return {"treatment": treatment, "hardness": hardness} | {key: f"{value} MPa" for key, value in stresses.items()}


def shaft_of(width):
    """The shaft that KISSsoft takes where none is stated."""
    lengths = {"diameter": width, "bearing_span": 2 * width, "offset": 0.2 * width}
    return {key: f"{length:g} mm" for key, length in lengths.items()} | {"arrangement": "e"}


CASE_HARDENED = steel("case-hardened", 1500, 425, "61 HRC", 850)


@reference(KISSSOFT_2026, "Nitrided helical pair")
def nitrided_pair():
    hobbed = {"flank_Rz": "20 um", "flank_Ra": "3 um", "root_Rz": "20 um"}
    sizes = {"normal_module": "1.5 mm", "helix_angle": "14 deg", "centre_distance": "101.845 mm"}
    spec = {
        "pair": sizes | {"accuracy": {"grade": 6}, "web": {"thickness_ratio": 0.5, "rim_thickness": "5.25 mm"}},
        "pinion": gear(27, 21, -0.064, steel("nitrided", 1250, 420, "800 HV", 900), hobbed, profile_shift=0.3255),
        "wheel": gear(104, 20, -0.13, steel("nitrided", 998, 363, "550 HV", 900), hobbed, inner_diameter="146.39 mm"),
        "load": {"power": "12.5 kW", "speed": "2950 rpm", "application_factor": 1.25, "life": "20000 h"},
        "lubricant": {"viscosity_40": "150 cSt", "viscosity_100": "14.7 cSt"},
        "rating": {"root_form": "generated"},
        "given": {"K_v": 1.07, "K_Hbeta": 1.296, "K_Halpha": 1.09, "K_Falpha": 1.09},
    }
    published = """C_R 0.931, K_Fbeta 1.242, sigma_F_1 222.22, sigma_F_2 258.28, Y_deltarelT_1 0.991, Y_RrelT_1 0.990,
        sigma_FG_1 715.51, sigma_FG_2 638.64, sigma_H_1 942.39, Z_R 0.780, Z_NT_1 0.867, sigma_HG_1 819.21,
        sigma_HG_2 671.10, S_F_1 3.22, S_F_2 2.47, S_H_1 0.87, S_H_2 0.71"""
    yield from compared(record_of(spec), published, relative=0.002)


def webbed_spec():
    pinion = {"profile_shift": 0.2485, "inner_diameter": "77.58 mm", "shaft": shaft_of(44) | {"integral": True}}
    sizes = {"normal_module": "6 mm", "centre_distance": "303 mm"}
    oil = {"viscosity_40": "220 cSt", "viscosity_100": "19 cSt", "density": "890 kg/m^3", "temperature": "80 degC"}
    return {
        "pair": sizes | {"accuracy": {"grade": 6}, "web": {"thickness_ratio": 0.25, "rim_thickness": "30 mm"}},
        "pinion": gear(25, 44, -0.145, CASE_HARDENED, GROUND, tip_relief="2 um", **pinion),
        "wheel": gear(76, 44, -0.19, CASE_HARDENED, GROUND, tip_relief="2 um", inner_diameter="377.5 mm"),
        "load": {"power": "75 kW", "speed": "440.8 rpm", "application_factor": 1.25, "life": "20000 h"},
        "lubricant": oil | {"fzg_stage": 14},
        "rating": {"root_form": "generated"},
        "given": {"K_Hbeta": 1.054},
    }


@reference(KISSSOFT_2026, "Spur pair with a web, and its scuffing")
def webbed_pair():
    published = """C_R 0.898, c_prime 12.549, f_sh 2.98, K_v 1.025, sigma_F_1 286.93, sigma_H_1 1019.55, S_F_1 2.52,
        S_F_2 2.43, S_H_1 1.33, S_H_2 1.39, X_Ca 1.111, theta_int 103.27, S_int 4.408"""
    yield from compared(record_of(webbed_spec()), published, relative=0.002)


@reference(KISSSOFT_2026, "The same: `K_Hbeta` with a favourable contact pattern")
def favourable_pattern():
    favourable = record_of(webbed_spec(), {"given": None, "rating.contact_pattern": "favourable"})
    yield from compared(favourable, "f_Hbeta5_2 7.50, F_betax 5.00, F_betay 4.25, K_Hbeta 1.054")


@reference(KISSSOFT_2026, "The same: backlash with the series cd25 and a housing of js6")
def backlash():
    made = {"gears.thickness_allowance": "cd25", "pair.centre_distance_tolerance": "js6", "load": None, "given": None}
    yield from compared(record_of(webbed_spec(), made), "j_wt_min 0.213, j_wt_max 0.347, j_n_min 0.200, j_n_max 0.326")


@reference(KISSSOFT_2026, "Helical pair with a thin rim")
def thin_rim():
    pinion = {"profile_shift": 0.423, "tip_diameter": "80.334 mm", "inner_diameter": "25 mm"}
    pinion |= {"basic_rack": rack(1.352, 1.789, 0.236), "shaft": shaft_of(20.8) | {"integral": False}}
    wheel = {"tip_diameter": "171.66 mm", "inner_diameter": "138.1 mm", "basic_rack": rack(1.613, 1.509, 0.361)}
    angles = {"pressure_angle": "18 deg", "helix_angle": "29 deg"}
    spec = {
        "pair": {"normal_module": "2.5 mm", **angles, "centre_distance": "118.531 mm", "accuracy": {"grade": 6}},
        "pinion": gear(25, 20.8, -0.11, CASE_HARDENED, GROUND, **pinion),
        "wheel": gear(57, 18.8, -0.145, CASE_HARDENED, GROUND, **wheel),
        "load": {"torque": "320 Nm", "speed": "7000 rpm", "life": "9500 h"},
        "lubricant": {"viscosity_40": "46 cSt", "viscosity_100": "6.8 cSt"},
        "rating": {"root_form": "generated", "flank_modification": "by-experience"},
        "given": {"K_Hbeta": 1.054, "K_Halpha": 1, "K_Falpha": 1},
    }
    published = """K_v 1.073, Y_F_2 0.800, Y_beta 1.133, s_R_2 8.75, Y_B_2 1.11, sigma_F0_2 397.73, S_F_1 2.07,
        S_F_2 1.61, S_H_1 1.11, S_H_2 1.14"""
    yield from compared(record_of(spec), published, relative=0.002)


@reference(KISSSOFT_2026, "Double helical pair above resonance, for 600,000 cycles")
def double_helical_pair():
    def made(teeth, tip, flank, root, hardness):
        limits = {"sigma_Hlim": f"{flank} MPa", "sigma_Flim": f"{root} MPa", "yield_strength": "1000 MPa"}
        return {
            "teeth": teeth,
            "face_width": "165.1 mm",
            "tip_diameter": f"{tip} mm",
            "thickness_allowance": "-0.217 mm",
            "tip_relief": "13 um",
            "material": {"treatment": "through-hardened", "hardness": f"{hardness} HBW", **limits},
            "roughness": {"flank_Rz": "6 um", "flank_Ra": "1 um", "root_Rz": "18 um"},
        }

    sizes = {"diametral_pitch": "15 DP", "helix_angle": "18.31 deg", "centre_distance": "460.375 mm"}
    spec = {
        "pair": {"double_helical": True, **sizes, "accuracy": {"grade": 5}},
        "pinion": made(86, 157.99, 660.68, 256.28, 342) | {"profile_shift": 0.3615},
        "wheel": made(429, 769.52, 602.32, 237.48, 300),
        "load": {"torque": "528 N*m", "speed": "5400 rpm", "life": "1.851852 h"},
        "lubricant": {"viscosity_40": "25 cSt"},
        "rating": {"root_form": "generated", "flank_modification": "by-experience"},
        "given": {"K_Hbeta": 1.381, "f_pt_1": "6 um", "f_pt_2": "6.5 um", "f_falpha_1": "6 um", "f_falpha_2": "6 um"},
    }
    # It runs above resonance, and for 600,000 cycles only.
    published = """N 3.160, K_v 1.684, K_Halpha 1.369, K_Fbeta 1.361, sigma_F_1 150.58, sigma_H_1 374.79, Y_NT_1 1.295,
        Y_NT_2 1.677, S_F_1 4.43, S_F_2 5.23"""
    yield from compared(record_of(spec), published, relative=0.002)


@reference(KISSSOFT_2026, "Life factor with limited pitting")
def limited_pitting():
    for cycles, factor in ((6e5, "1.600"), (2e6, "1.464"), (1e7, "1.300")):
        record = record_of(RATED, {"rating.limited_pitting": "yes", "load.life": f"{cycles / 60_000:.9f} h"})
        yield from compared(record, f"Z_NT_1 {factor}")


@reference(KISSSOFT_2026, "Allowances of the series cd25, d24 and d25")
def thickness_series():
    for series, diameter, upper, lower in (
        ("cd25", 72, "-0.070", "-0.110"),
        ("cd25", 150, "-0.095", "-0.145"),
        ("cd25", 456, "-0.130", "-0.190"),
        ("d24", 42, "-0.044", "-0.064"),
        ("d25", 162, "-0.080", "-0.130"),
    ):
        teeth = {"pair.helix_angle": None, "pinion.teeth": 14, "wheel.teeth": diameter // 3}
        record = record_of(PLAIN, teeth | {"wheel.thickness_allowance": series})
        yield from compared(record, f"E_sns_2 {upper}, E_sni_2 {lower}")
