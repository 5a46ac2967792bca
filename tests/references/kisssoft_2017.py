"""The KISSsoft 03/2017 reports of the NREL 5 MW gearbox, in github.com/gfsReboucas/Drivetrain."""

from functools import cache

from tests.references.figures import Figure, compared, example_record, reference
from tests.references.gears import HARDENED
from tests.support import changed, record_of

KISSSOFT_2017 = "KISSsoft 03/2017: the NREL 5 MW gearbox, to ISO 6336:2006"
FIXED_FACTORS = {"given.K_v": 1.092, "given.K_Halpha": 1.069, "given.K_Falpha": 1.069}
THERMAL_COEFFICIENT = 13.78
FRICTION = {
    "s1.sun_planet": 0.041,
    "s1.planet_ring": 0.045,
    "s2.sun_planet": 0.037,
    "s2.planet_ring": 0.029,
    "s3": 0.03,
}
# Their dynamic factors of stage 1 rest on other masses.
STAGE_1 = {"stages.1.given": {"K_Hbeta": 1.15, "sun_planet.K_v": 1.0054, "planet_ring.K_v": 1.05}}
BOTH_MODES = {"lubricant.micropitting_stage": 10, "rating.min_flash_safety": 2}


@reference(KISSSOFT_2017, "Stage 3, helical: geometry, spans, balls and tolerances")
def stage_3_geometry():
    record = example_record("wind-turbine")
    published = """alpha_t 20.284, alpha_wt 22.856, beta_b 9.391, x_sum 1.1491, x_2 0.6691, d_1 341.183,
        d_2 1350.517, d_b_1 320.026, d_a_1 380.747, d_a_2 1395.376, d_w_1 347.294, d_f_1 319.623, d_f_2 1334.252,
        d_Nf_1 330.798, d_Nf_2 1348.584, d_Ff_1 328.991, d_Ff_2 1341.487, s_an_1 8.800, s_an_2 11.034,
        zeta_f_1 -0.765, zeta_f_2 -0.765, zeta_a_1 0.433, eps_1 0.852, eps_2 0.611, eps_alpha 1.463,
        eps_beta 1.421, eps_gamma 2.884, x_E_1 0.4672, x_E_2 0.6455, d_fE_1 319.266, d_fE_2 1333.592,
        d_FfE_1 328.754, d_FfE_2 1340.862"""
    yield from compared(record, published, absolute=0.001)
    published = """W_k_1 154.167, W_k_2 542.490, W_kmax_1 154.045, W_kmin_1 153.989, W_kmax_2 542.264,
        W_kmin_2 542.171, M_dK_1 397.284, M_dK_2 1404.574, M_dKmax_1 397.035, M_dKmin_1 396.921,
        M_dKmax_2 1403.997, M_dKmin_2 1403.756"""
    yield from compared(record, published, absolute=0.001)
    yield from compared(record_of("wind-turbine", {"gears.span_teeth": None}), "k_1 4, k_2 13")
    published = """f_pt_1 14.0, f_pt_2 17.0, f_falpha_1 18.0, f_falpha_2 22.0, f_Halpha_1 15.0, f_Halpha_2 18.0,
        F_alpha_1 23.0, F_alpha_2 28.0, f_fbeta_1 18.0, f_fbeta_2 19.0, f_Hbeta_1 18.0, f_Hbeta_2 19.0,
        F_beta_1 25.0, F_beta_2 27.0, F_p_1 50.0, F_p_2 78.0, f_pb 15.9"""
    yield from compared(record, published)
    yield from compared(record, "L_min 483.685", relative=0.001)


@reference(KISSSOFT_2017, "Stage 3: the shift for equal sliding")
def stage_3_equal_sliding():
    record = record_of("wind-turbine", {"pinion.profile_shift": None, "shift.goal": "sliding"})
    yield from compared(record, "x_1 0.480, zeta_f_1 -0.765, zeta_f_2 -0.765", absolute=0.001)


@reference(KISSSOFT_2017, "Stage 3: forces, factors, pitting and root")
def stage_3_rating():
    record = example_record("wind-turbine")
    published = """T_1 40953, F_t 240064, F_a 42329.8, F_r 88724.2, F_bn 259412.2, F_tw 235840.3, F_rw 99409.4,
        v 20.83, H_V 0.106, eta_oil 30.09, C_R 0.898, C_B 0.975, c_prime 13.832, c_gamma_alpha 18.632,
        c_gamma_beta 15.837, K_v 1.092, K_Fbeta 1.136, Z_H 2.307, Z_E 189.812, Z_eps 0.827, Z_beta 1.008,
        sigma_H0 570.79, Z_L 1.020, Z_v 1.022, Z_R 1.007, Z_NT_1 0.850, Z_NT_2 0.881, sigma_HG_1 1338.30,
        sigma_HG_2 1387.31, Y_F_1 1.18, Y_F_2 1.24, Y_S_1 2.28, Y_S_2 2.35, Y_beta 0.917, q_s_1 2.620,
        q_s_2 3.036, sigma_F0_1 117.92, sigma_F0_2 127.69, Y_NT_2 0.870, sigma_FG_1 637.15, sigma_FG_2 654.72"""
    yield from compared(record, published, relative=0.001)
    published = """K_Halpha 1.069, sigma_H_1 739.61, sigma_F_1 195.64, sigma_F_2 211.85, S_H_1 1.81, S_H_2 1.88,
        S_F_1 3.26, S_F_2 3.09, n_E1 2843"""
    yield from compared(record, published, relative=0.005)


@reference(KISSSOFT_2017, "The same, with all their load factors")
def stage_3_with_their_factors():
    published = "sigma_H_1 739.61, S_H_1 1.81, S_H_2 1.88, S_F_1 3.26, S_F_2 3.09"
    yield from compared(record_of("wind-turbine", FIXED_FACTORS), published, relative=0.001)


@reference(KISSSOFT_2017, "Stage 3: integral temperature")
def stage_3_scuffing():
    record = record_of("wind-turbine", {"given": {"K_v": 1.092, "K_Hbeta": 1.15, "K_Halpha": 1.069}})
    published = """K_Bgamma 1.274, w_Bt 1425.897, mu_mC 0.030, X_BE 0.230, X_alphabeta 1.016, X_M 50.058, C_eff 44.74,
        X_Ca 1.095, X_eps 0.263, X_Q 1.000, theta_fla 16.25, theta_M 91.37, theta_int 115.75, theta_intS 455.17,
        S_int 3.932"""
    yield from compared(record, published, relative=0.001)


@cache
def stage_3_along_the_path():
    return record_of("wind-turbine", FIXED_FACTORS | BOTH_MODES | {"given.B_M": THERMAL_COEFFICIENT})


@reference(KISSSOFT_2017, "Stage 3: flash temperature")
def stage_3_flash_temperature():
    record = stage_3_along_the_path()
    yield from compared(record, "mu_B 0.041, w_B 1119.632, theta_S 451.98, X_Gamma 0.889", relative=0.003)
    yield from compared(record, "theta_MB 94.19, theta_Bmax 169.50, S_fl 4.156", relative=0.02)


@cache
def gearbox_with_micropitting():
    given = {"s1.B_M": THERMAL_COEFFICIENT, "s2.B_M": THERMAL_COEFFICIENT, "s1.sun_planet.K_v": 1.0054}
    return record_of("nrel-gearbox", {"lubricant.micropitting_stage": 10, "given": given})


@reference(
    KISSSOFT_2017,
    "The three external meshes: micropitting",
    remark="The load factors of the test gears are fitted to these reports",
)
def micropitting():
    film = """mu_GF 0.030, theta_MGF 85.0, eta_MGF 25.2, alpha_38 0.02162, rho_nGF 37.122, X_Gamma_GF 0.889,
        p_GF 1014.701, h_GF 0.632, lambda_GFmin 1.053, theta_MGFT 127.7, h_GFT 0.051,
        lambda_GFT 0.102, lambda_GFP 0.143"""
    yield from compared(stage_3_along_the_path(), film, relative=0.003)
    yield from compared(stage_3_along_the_path(), "S_lambda 7.360, theta_BGFT 251.7", relative=0.006)
    film = "mu_GF 0.040, theta_MGF 78.5, rho_nGF 32.450, p_GF 784.475, h_GF 0.322, S_lambda 3.746"
    yield from compared(gearbox_with_micropitting(), film, relative=0.012, scope="s2.sun_planet.")
    film = "p_GF 1015.747, S_lambda 2.641"
    yield from compared(gearbox_with_micropitting(), film, relative=0.016, scope="s1.sun_planet.")


@reference(KISSSOFT_2017, "Stage 2, sun and planet: pitting and root")
def sun_and_planet():
    """A spur pair. The report's speed is relative to the carrier, and its torque is shared by three planets."""
    spec = {
        "pair": {
            "normal_module": "21 mm",
            "centre_distance": "584 mm",
            "accuracy": {"grade": 6, "standard": "ISO 1328-1:1995"},
        },
        "pinion": {"teeth": 18, "face_width": "550 mm", "profile_shift": 0.389, "material": HARDENED},
        "wheel": {"teeth": 36, "face_width": "550 mm", "material": HARDENED},
        "load": {"torque": "54035.2 N*m", "speed": "246.8 rpm", "application_factor": 1.25, "life": "175200 h"},
        "rating": {"standard": "ISO 6336:2006"},
        "given": {"K_gamma": 1.1, "K_v": 1.06, "K_Hbeta": 2.06, "N_L_1": "7782.3e6"},
    }
    published = """alpha_wt 24.169, x_2 0.5039, d_a_1 432.838, eps_alpha 1.370, f_pb 17.9, K_Fbeta 1.94, Z_B 1.08,
        Z_D 1.00, sigma_H0 573.40, sigma_H_1 1071.17, sigma_HG_1 1295.42, sigma_HG_2 1368.61, S_H_1 1.21, S_H_2 1.38,
        Y_F_1 1.47, Y_F_2 1.38, Y_S_1 2.04, Y_S_2 2.18, sigma_F0_1 73.95, sigma_FG_1 589.60, S_F_1 2.82"""
    yield from compared(record_of(spec), published, relative=0.002)


@reference(KISSSOFT_2017, "Stage 2, sun and planet: mass and resonance")
def reduced_mass_of_the_sun():
    sun = {"teeth": 18, "profile_shift": "0.3890", "inner_diameter": "194.32 mm", "meshes_per_turn": 3}
    spec = changed("ring-gear", {"load.torque": "54035.2 N*m", "load.speed": "246.8 rpm"})
    planet = {key: value for key, value in spec["pinion"].items() if key != "profile_shift"}
    spec |= {"pinion": {"face_width": "550 mm", "material": planet["material"], **sun}, "wheel": planet}
    published = "m_red 0.1534, n_E1 5357, N_L_1 7.7823e9, sigma_FG_2 429.38"
    # ISO 6336 scales the wheel's inertia from the pinion's diameters, and KISSsoft takes the wheel's own.
    yield from compared(record_of(spec), published, relative=0.003)


@reference(KISSSOFT_2017, "Stage 2, planet and ring: geometry and balls")
def ring_geometry():
    record = example_record("ring-gear")
    published = (
        "alpha_wt 15.630, a_d 598.500, x_sum 0.6210, x_2 0.1171, d_a_2 1906.081, d_f_2 2000.581, d_fE_2 2001.460, "
        "d_w_1 737.684, d_w_2 1905.684, d_Nf_1 738.082, d_Nf_2 1969.750, d_Ff_2 1987.879, d_FfE_2 1988.923, "
        "h_2 47.250, "
        "s_an_2 18.937, s_n_2 34.777, g_alpha 100.284, eps_alpha 1.618, zeta_f_2 -0.447, zeta_a_1 0.309"
    )
    yield from compared(record, published, absolute=0.002)
    nominal = record_of("ring-gear", {"gears.thickness_allowance": None})
    yield from compared(nominal, "c_1 8.459, c_2 6.709", absolute=0.001)
    published = "D_Mv_2 34.704, D_M_2 35.000, M_dK_2 1900.511, M_dKmin_2 1901.454, M_dKmax_2 1901.836"
    yield from compared(record, published, absolute=0.001)


@reference(KISSSOFT_2017, "Stage 2, planet and ring: pitting and root")
def ring_rating():
    record = example_record("ring-gear")
    published = "c_prime 14.053, c_gamma_alpha 20.563, m_red 1.4684, n_E1 993, K_v 1.06, K_Fbeta 1.14, Z_B 1.00"
    yield from compared(record, f"{published}, Z_D 1.00, N_L_1 1.2971e9, N_L_2 1.5063e9", relative=0.001)
    published = "sigma_H0 312.44, sigma_H_2 404.76, Z_R 1.026, Z_W_2 1.135, sigma_HG_2 732.21, S_H_1 3.43"
    yield from compared(record, f"{published}, S_H_2 1.81", relative=0.001)
    published = (
        "alpha_Fen_2 18.63, s_Fn_2 56.76, rho_F_2 8.78, h_Fe_2 30.32, Y_F_2 1.20, Y_S_2 2.34, sigma_F0_2 69.12, "
        "sigma_F0_1 61.98, Y_M_1 0.700, sigma_FG_1 429.38, sigma_FG_2 444.89, S_F_1 4.18, S_F_2 3.88"
    )
    yield from compared(record, published, relative=0.001)


@reference(KISSSOFT_2017, "Stage 2: factors of the through-hardened steel")
def through_hardened_gear():
    """Those of the ring gear of stage 2, which depend on its material, size and life but not on its form."""
    soft = {"treatment": "through-hardened", "sigma_Hlim": "700 MPa", "sigma_Flim": "290 MPa", "hardness": "240 HBW"}
    spec = {
        "pair": {"normal_module": "21 mm", "accuracy": {"grade": 6, "standard": "ISO 1328-1:1995"}},
        "pinion": {"teeth": 36, "face_width": "550 mm", "material": HARDENED},
        "wheel": {"teeth": 93, "face_width": "550 mm", "material": soft, "roughness": {"flank_Rz": "8 um"}},
        "load": {"torque": "108070 N*m", "speed": "123.4 rpm"},
        "rating": {"standard": "ISO 6336:2006"},
        "given": {"N_L_2": "1506.3e6"},
    }
    published = "Z_L 1.038, Z_v 0.961, Z_W_2 1.135, Z_NT_2 0.901, Y_NT_2 0.883, Y_X_2 0.904, f_pb 20.7, f_falpha 27.0"
    record = record_of(spec)
    yield from compared(record, published)
    for step, printed in (("y_p", "3.142"), ("y_f", "4.098")):
        mean = (record[f"{step}_1"].value + record[f"{step}_2"].value) / 2
        yield Figure(step, printed, mean, "um", tolerance=0.002 * float(printed))


@cache
def gearbox():
    return record_of("nrel-gearbox", STAGE_1 | {"given": {f"{mesh}.mu_m": value for mesh, value in FRICTION.items()}})


@reference(
    KISSSOFT_2017,
    "The whole gearbox: speeds, torques, pitting and root",
    remark="The rims, and the last digits of one `K_v`, are inferred from their results",
)
def whole_gearbox():
    for scope, published, relative in (
        ("", "n_out 1165.9, T_out 40953.0", 1e-5),
        ("s1.", "n_sun 47.8, T_sun 999650.9, T_ring 2946339.4, T_carrier 3945990.3, P_roll 3733.333", 1e-4),
        ("s2.", "n_sun 294.5, T_sun 162105.5, T_ring 837545.3, P_roll 4189.189", 1e-4),
        (
            "s1.sun_planet.",
            "x_2 0.8021, d_a_1 978.808, d_a_2 905.470, F_t 779454.9, N_L_1 1.1247e9, N_L_2 4.190e8",
            1e-4,
        ),
        ("s1.planet_ring.", "x_2 -0.5013, d_a_2 2475.118, n_1 39.9, N_L_2 3.816e8", 1e-4),
        ("s1.sun_planet.", "sigma_H_1 996.13, sigma_H_2 1002.73, sigma_F_1 175.90, sigma_F_2 168.90, S_F_2 2.48", 1e-3),
        ("s1.planet_ring.", "sigma_H_2 758.46, sigma_F_1 154.50, sigma_F_2 153.89, S_H_2 0.96, S_F_2 2.79", 1e-3),
        ("s2.sun_planet.", "K_v 1.06, sigma_H_1 1071.17, sigma_F_1 209.38, sigma_F_2 210.14, S_H_1 1.21", 1e-3),
        ("s2.planet_ring.", "K_v 1.06, sigma_H_2 404.76, sigma_F_2 114.61, S_H_2 1.81, S_F_1 4.18", 1e-3),
        ("s3.", "sigma_H_1 739.61, S_H_1 1.81, S_H_2 1.88, S_F_1 3.26, S_F_2 3.09", 5e-3),
    ):
        yield from compared(gearbox(), published, relative, scope=scope)


@reference(KISSSOFT_2017, "The whole gearbox: losses and efficiency")
def gearbox_losses():
    yield from compared(gearbox(), "s1.P_V 54.775, s2.P_V 36.060", relative=0.01)
    yield from compared(gearbox(), "s1.eta_stage 0.98905, s2.eta_stage 0.99279, s3.eta_stage 0.99687", relative=2e-4)
