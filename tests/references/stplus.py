"""Listings of STplus, in github.com/tkuhn39/semesterthesis. They are of version 11.1F, unless another is named."""

from pathlib import Path

import numpy as np

from reportgen.pair.inputs import parse_spec, stated_by
from tests.references.figures import Figure, compared, example_record, reference
from tests.references.gears import gear, rack
from tests.support import changed, record_of, text_of

STPLUS = "STplus"
NEW_FLANKS = {"lubricant.fzg_stage": 6, "rating.run_in": False}
FZG_STIFFNESS = 15.230846
"""Their mesh stiffness of the FZG gears, in N/(mm·µm)."""


@reference(STPLUS, "FZG type C: geometry and tolerances")
def fzg_geometry():
    record = example_record("fzg-type-c")
    geometry = """x_2 0.17138, alpha_wt 22.43879, eps_alpha 1.43615, H_V 0.19476, s_anE_1 2.64290, c_1 1.87556,
        zeta_f_1 -3.52820, j_wt_min 0.17283, j_wt_max 0.25417, f_pb 6.577849, f_ma 8.139411, C_a 1.961758"""
    yield from compared(record, geometry, absolute=0.0002)


@reference(STPLUS, "FZG type C: pitting and root to ISO 6336:2019, and mesh loss")
def fzg_rating():
    record = example_record("fzg-type-c")
    rating = """K_v 1.028679, K_Halpha 1.000, K_Fbeta 1.212222, Z_B 1.075054, Z_D 1.000, Z_R 1.036822,
        sigma_H0 1013.85, sigma_H_1 1270.31, S_H_1 1.165751, S_H_2 1.253245, Y_F_1 2.087054, Y_F_2 1.865683,
        Y_S_1 1.75784, Y_S_2 1.855982, S_F_1 3.446449, S_F_2 3.660901, mu_m 0.044727, P_VZ 177.88"""
    yield from compared(record, rating, relative=0.001)


@reference(STPLUS, "FZG type C: face load factor")
def fzg_face_load():
    changes = {"given": {"f_sh": "5.5 um", "c_gamma_beta": "12.946219 N/mm/um"}}
    published = "F_betax 15.454412, y_beta_1 2.318162, F_betay 13.136250, K_Hbeta 1.320473"
    yield from compared(record_of("fzg-type-c", changes), published, relative=0.0001)


@reference(STPLUS, "FZG type C: integral temperature of new flanks")
def fzg_scuffing():
    record = record_of("fzg-type-c", NEW_FLANKS)
    published = "w_Bt 350.4, mu_mC 0.057, X_E 2.07, X_BE 0.419, X_eps 0.297, X_Ca 1.05, theta_M 91.2, theta_int 158.1"
    yield from compared(record, f"{published}, theta_intS 151.8, S_int 0.96", relative=0.005)


@reference(STPLUS, "FZG type C: flash temperature, tip relief and case depth")
def fzg_flash_temperature():
    spec = changed("fzg-type-c", NEW_FLANKS | {"rating.min_flash_safety": 2})
    published = """C_effB 18.022, mu_B 0.058706, theta_flmax 46.9729, theta_MB 72.1255, theta_Bmax 119.0984,
        theta_S 148.2285, S_fl 1.492908, CHD_opt 0.675"""
    yield from compared(record_of(spec, {"given.c_gamma_alpha": f"{FZG_STIFFNESS} N/mm/um"}), published, relative=0.002)
    stated = stated_by(parse_spec(text_of(spec), Path("gears.yaml")))
    calculation = stated.run(stated.inputs.values(), stated.given, {}).calculation
    yield Figure("g_fl", "0.0", calculation.values["g_fl"], "mm")
    places = np.array([calculation.values[step] for step in ("g_AB", "p_bt", "g_alpha")])
    at_b_d_and_e = calculation.vary({"g_fl": places}, "theta_fl").values["theta_fl"]
    for printed, ours in zip(("31", "29", "33"), at_b_d_and_e, strict=True):
        yield Figure("theta_fl", printed, float(ours), "K")


def pair(module, teeth, shifts, widths, rack_radius, allowances, **more):
    gears = [
        {"teeth": z, "profile_shift": x, "face_width": f"{b} mm", "thickness_allowance": [f"{e} mm" for e in limits]}
        for z, x, b, limits in zip(teeth, shifts, widths, allowances, strict=True)
    ]
    rack = {"addendum": 1, "dedendum": 1.25, "root_radius": rack_radius}
    shared = {"normal_module": f"{module} mm", "tip_shortening": False, "basic_rack": rack}
    return changed(
        {"pair": shared, "pinion": gears[0], "wheel": gears[1]}, {k.replace("__", "."): v for k, v in more.items()}
    )


SERIES_C = ((-0.085, -0.125), (-0.115, -0.165))
FINER = ((-0.065, -0.095), (-0.085, -0.125))
LISTINGS = {
    "a_x2_only_z18_45": (
        changed(
            pair(3, (18, 45), (None, 0.1), (25, 25), 0.25, SERIES_C, pair__centre_distance="96 mm"),
            {"pinion.profile_shift": None, "given": {"k_1": 4, "k_2": 6, "D_M_1": "5.5 mm", "D_M_2": "5 mm"}},
        ),
        """x_1 0.42842, alpha_wt 22.33015, eps_alpha 1.49993, d_a_1 62.57054, d_Nf_1 51.72722, d_fE_1 48.83700,
        s_anE_1 1.34230, zeta_f_1 -1.50618, zeta_f_2 -1.51843, W_k_1 32.63285, W_k_2 50.80612, M_dK_1 64.05287,
        M_dK_2 142.06577, j_n_min 0.18794, j_n_max 0.27251""",
    ),
    "helix30_z25_40": (
        changed(
            pair(3, (25, 40), (0.3, -0.1), (30, 30), 0.38, SERIES_C, pair__helix_angle="30 deg"),
            {"given": {"k_1": 6, "k_2": 7, "D_M_1": "6.5 mm", "D_M_2": "6 mm"}},
        ),
        """a 113.175, alpha_wt 23.49798, beta_b 28.02432, eps_alpha 1.322, eps_beta 1.592, d_Nf_1 83.326, c_1 0.899,
        d_fE_2 130.148, zeta_f_2 -1.021, s_anE_1 1.978, s_anE_2 2.281, W_k_1 50.905, W_k_2 59.889, M_dK_1 99.572,
        M_dK_2 148.295, j_wt_min 0.232, j_wt_max 0.337""",
    ),
    "helix15_b_unequal": (
        pair(2.5, (19, 47), (0.3, 0), (30, 24), 0.3, FINER, pair__helix_angle="15 deg", gears__ball_diameter="4.5 mm"),
        "a 86.139, eps_alpha 1.485, eps_beta 0.791, d_Nf_2 118.494, s_anE_1 1.390, M_dK_1 56.737, M_dK_2 128.307",
    ),
}


@reference(STPLUS, "Three pairs: geometry, spans, balls and backlash")
def geometry():
    for spec, published in LISTINGS.values():
        yield from compared(record_of(spec), published, absolute=0.0003)


def deep_undercut():
    return pair(4, (17, 60), (-0.8, 0.6), (20, 20), 0.25, SERIES_C, wheel__tip_diameter="246.892 mm")


@reference(STPLUS, "Two undercut pinions")
def undercut():
    published = "a 52.000, d_FfE_1 22.651, d_Na_2 82.285, eps_alpha 1.226"
    yield from compared(example_record("undercut"), published, absolute=0.005)
    yield from compared(record_of(deep_undercut()), "a 153.183, d_FfE_1 64.467, eps_alpha 0.807", absolute=0.005)


def listing(module, helix, basic_rack, pinion, wheel, **pair):
    pair |= {"normal_module": f"{module} mm", "helix_angle": f"{helix} deg", "tip_shortening": "no"}
    width = {"face_width": "20 mm"}
    return {"pair": pair | {"basic_rack": rack(1, *basic_rack)}, "pinion": width | pinion, "wheel": width | wheel}


def of_series(teeth, shift=None, **more):
    return {"teeth": teeth, "thickness_allowance": "c25"} | ({} if shift is None else {"profile_shift": shift}) | more


def ramp(height):
    return {"ramp_height": height, "ramp_angle": "45 deg"}


AS_MADE = {
    "stated chamfers": (
        listing(2, 0, (1.25, 0.25), of_series(20, 0.2, tip_chamfer="0.2 mm"), of_series(34, 0.1, tip_chamfer="0.3 mm")),
        """eps_alpha 1.371, d_Fa_1 44.400, d_Na_2 71.800, d_Nf_1 38.318, d_Nf_2 66.009, c_1 0.594, zeta_f_1 -1.587,
        s_anE_1 1.161, s_aKE_1 0.881, s_aKE_2 0.938, j_n_min 0.141, j_n_max 0.207""",
    ),
    "helical chamfers": (
        listing(2, 25, (1.6, 0.25), of_series(20, 0.4, tip_chamfer="0.2 mm"), of_series(40, 0.2, tip_chamfer="0.3 mm")),
        "eps_alpha 1.184, d_Fa_1 49.335, d_Nf_1 42.754, d_Nf_2 86.460, s_aKE_1 0.843, s_aKE_2 0.985",
    ),
    "a ramp": (
        listing(
            2,
            0,
            (1.6, 0.25),
            of_series(20, 0.4, tip_diameter="46.4 mm", tool=ramp(0.9)),
            of_series(40, 0.2, tip_diameter="85.6 mm"),
        ),
        "eps_alpha 1.67414, d_Fa_1 45.73143, h_K_1 0.33429, h_K_2 0.00000, s_anE_1 0.42252, s_aKE_1 0.03389",
    ),
    "topping": (
        listing(
            2,
            20,
            (1.6, 0.25),
            of_series(20, 0.4, tip_diameter="49.4 mm", tool={"dedendum": 1.3}),
            of_series(40, 0.2, tip_diameter="91 mm", tool={"dedendum": 1.3}),
        ),
        "eps_alpha 1.704, d_a_1 49.189, d_a_2 90.901, c_1 0.742, s_anE_1 0.417, s_anE_2 0.903",
    ),
    "series": (
        listing(5, 20, (1.25, 0.3), of_series(25, 0.25), of_series(65), centre_distance="241 mm"),
        "E_sns_1 -0.115, E_sni_1 -0.165, E_sns_2 -0.155, E_sni_2 -0.215, d_fE_1 122.706, j_wt_max 0.407",
    ),
    "spans": (
        listing(
            3,
            0,
            (1.25, 0.33),
            of_series(24, tip_diameter="78.32 mm", span_teeth=4, span="32.266 mm"),
            of_series(36, tip_diameter="114.69 mm", span_teeth=5, span="41.82 mm", tool=ramp(0.6973)),
            centre_distance="91.5 mm",
        ),
        """x_1 0.1657, x_2 0.3640, E_sns_1 -0.085, E_sns_2 -0.312, E_sni_2 -0.352, d_Fa_2 113.862, s_aKE_2 1.931,
        eps_alpha 1.198, j_n_min 0.373, j_n_max 0.448""",
    ),
}


def as_made(*names):
    for spec, published in map(AS_MADE.get, names):
        yield from compared(record_of(spec), published, absolute=0.002)


@reference(STPLUS, "Tip chamfers, stated or cut by a ramp")
def chamfers():
    yield from as_made("stated chamfers", "helical chamfers", "a ramp")


@reference(STPLUS, "A hob that tops the teeth")
def topping():
    yield from as_made("topping")


@reference(STPLUS, "Thickness from spans, and from the series c25")
def spans_and_series():
    yield from as_made("series", "spans")


SPECTRUM = """
    0.36 6400.32  0.21 6380.84  0.16 6361.36  0.21 6341.88  0.42 6322.40  0.08 6301.01  0.31 6277.33  0.29 6252.12
    0.44 6225.00  0.49 6195.58  0.36 6162.35  0.36 6125.30  0.29 6084.43  0.39 6039.36  0.81 5974.42  0.73 5936.22
    0.94 5875.49  1.35 5809.41  0.99 5736.84  2.50 5658.91  2.76 5572.97  1.28 5479.39  3.05 5378.16  3.23 5268.54
    1.59 5151.65  3.65 5024.84  3.88 4888.09  3.05 4741.80  3.15 4585.57  4.56 4419.80  4.82 4242.18  5.10 4053.10
"""
"""Each bin is a share in per cent and a torque in N·m."""


def overloaded_spec():
    numbers = SPECTRUM.split()
    bins = [
        {"share": f"{share} %", "torque": f"{torque} Nm"}
        for share, torque in zip(numbers[::2], numbers[1::2], strict=True)
    ]
    material = {"treatment": "case-hardened", "sigma_Hlim": "1460 MPa", "sigma_Flim": "430 MPa"}
    roughness = {"flank_Rz": "5 um", "root_Rz": "20 um"}
    pinion = {"profile_shift": 0.2407, "tip_diameter": "76.46 mm", "basic_rack": rack(1, 1.25, 0.25)}
    ramp = {"ramp_height": 0.7388, "ramp_angle": "45 deg"}
    wheel = {"tip_diameter": "112.95 mm", "tool": ramp, "basic_rack": rack(1, 1.25, 0.394)}
    return {
        "pair": {"normal_module": "2 mm", "centre_distance": "91.5 mm", "tip_shortening": False},
        "pinion": gear(36, 22, -0.085, material, roughness, **pinion),
        "wheel": gear(54, 20, -0.3644, material, roughness, **wheel),
        "load": {"speed": "1000 rpm", "life": "10000 h", "spectrum": bins},
        "lubricant": {"viscosity_40": "100 cSt", "viscosity_100": "11 cSt"},
        "rating": {"standard": "ISO 6336:2006", "root_form": "generated"},
        "given": {"K_Hbeta": 1.116662, "K_Fbeta": 1.091065, "K_Halpha": 1, "K_Falpha": 1},
    }


@reference(STPLUS, "Overloaded spur pair: spectrum of 32 bins, to ISO 6336-6:2006")
def spectrum():
    """STplus takes K_v at the load that is scaled to a damage of 1, which lowers its safeties by about 2 %."""
    record = record_of(overloaded_spec(), {"gears.material.elastic_modulus": "210 GPa"})
    yield from compared(record, "S_H_1 0.191152, S_H_2 0.200598, S_F_1 0.045886, S_F_2 0.049783", relative=0.025)


@reference(STPLUS, "The same at one load, to ISO 6336:1996, with a chamfer and a thinned wheel")
def rating_with_a_ramp():
    # The same listing rates the pair at one load. Its wheel is thinned by 0.18 modules, and so is rated as cut.
    one_load = {"load.spectrum": None, "load.power": "400 kW", "given.K_v": 1.025952, "rating.root_form": None}
    record = record_of(overloaded_spec(), one_load | {"gears.material.elastic_modulus": "210 GPa"})
    yield from compared(record, "eps_alpha 1.18759, Y_F_2 1.602707, S_H_1 0.228773, S_F_2 0.078365", relative=0.001)


@reference(STPLUS, "The same at a peak torque, by version 9.0F")
def static_strength():
    """STplus 9.0F, listing kst_b in github.com/tkuhn39/semesterthesis. The wheel's chamfer is typed as its tip."""
    steel = {"treatment": "case-hardened", "sigma_Hlim": "1460 MPa", "sigma_Flim": "430 MPa"}

    def made(teeth, width, tip, allowance, radius):
        return {
            "teeth": teeth,
            "face_width": f"{width} mm",
            "tip_diameter": f"{tip} mm",
            "thickness_allowance": f"{allowance} mm",
            "basic_rack": {"addendum": 1, "dedendum": 1.25, "root_radius": radius},
            "material": steel | {"elastic_modulus": "210 GPa"},
        }

    accuracy = {"grade": 7, "standard": "ISO 1328-1:1995"}
    spec = {
        "pair": {"normal_module": "2 mm", "centre_distance": "91.5 mm", "accuracy": accuracy},
        "pinion": made(36, 22, 76.46, -0.085, 0.25) | {"profile_shift": 0.2407},
        "wheel": made(54, 20, 112.376, -0.364, 0.394),
        "load": {"power": "400 kW", "speed": "1000 rpm", "peak_torque": "8000 Nm"},
        "rating": {"standard": "ISO 6336:2006", "root_form": "generated"},
        "given": {"K_Hbeta": 1.116662, "K_Fbeta": 1.091065},
    }
    published = """sigma_Hstat_1 7706.4, sigma_Hstat_2 7456.2, sigma_HGstat_1 2336.0, S_Hstat_1 0.303, S_Hstat_2 0.313,
        sigma_Fstat_1 21436, sigma_Fstat_2 19919, sigma_FGstat_1 2116.3, sigma_FGstat_2 2150.3, S_Fstat_1 0.099"""
    yield from compared(record_of(spec), published, relative=0.003)


# The listing kst_e. It rates a plastic wheel as cast iron.
LIGHTLY_LOADED = """
pair: {normal_module: 1 mm, centre_distance: 52 mm}
pinion:
  teeth: 51
  face_width: 17 mm
  profile_shift: 0.2034
  tip_diameter: 52.894 mm
  thickness_allowance: -0.29584 mm
  basic_rack: {addendum: 1, dedendum: 1.1, root_radius: 0.2}
  material: {treatment: case-hardened, sigma_Hlim: 1460 MPa, sigma_Flim: 430 MPa, elastic_modulus: 210 GPa}
wheel:
  teeth: 52
  face_width: 15 mm
  tip_diameter: 53.78762 mm
  thickness_allowance: -0.22031 mm
  basic_rack: {addendum: 1, dedendum: 1.25, root_radius: 0.2}
  material: {treatment: grey-cast-iron, sigma_Hlim: 70 MPa, sigma_Flim: 35 MPa, elastic_modulus: 2.3 GPa, poisson: 0.5}
load: {torque: 9.80769 N*m, speed: 1000 rpm, life: 101.9608 h}
rating: {standard: "DIN 3990:1987", root_form: generated}
given:
  {C_B: 0.835238, C_E: 0.0219815, m_red: 0.00450039 kg/mm, f_pb_eff: 7.2975 um, f_falpha_eff: 5.727 um,
   K_Hbeta: 1.192621, K_Fbeta: 1.162119, Z_L: 1, Z_v: 1, Z_R: 1}
"""
LIGHTLY_LOADED_STIFFNESS = "c_prime 0.072687"


@reference(STPLUS, "Lightly loaded spur pair, to DIN 3990", remark="`C_E` is fitted to their stiffness")
def din_3990():
    published = f"""{LIGHTLY_LOADED_STIFFNESS}, N 1.258309, K_v 1.557881, sigma_H0 72.4118, sigma_H_1 99.594,
        S_H_1 17.18392, S_H_2 0.703335, sigma_F_1 180.096, sigma_F_2 181.436, S_F_1 4.571"""
    yield from compared(record_of(LIGHTLY_LOADED), published, relative=0.002)
