"""KISSsoft's symbols for our steps, with the spellings that differ by more than Greek letters.

A text saved in a Western code page has an s or a question mark for σ.
"""

INPUTS = {
    "alpha_n": "alfn",
    "beta": "beta",
    "a": "a",
    "b_i": "b",
    "x_i": "x",
    "K_A": "KA",
    "L_h": "H",
    "sigma_Flim_i": "sigFlim sFlim ?Flim",
    "sigma_Hlim_i": "sigHlim sHlim ?Hlim",
    "sigma_S_i": "sigS sS ?S Rp",
    "E_i": "E",
    "nu_i": "nu ny",
    "Ra_i": "RAH",
    "Rz_H_i": "RZH",
    "Rz_F_i": "RZF",
    "nu_40": "nu40",
    "nu_100": "nu100",
    "rho_15": "roOil",
    "theta_oil": "TS",
    "S_Fmin": "SFmin",
    "S_Hmin": "SHmin",
}

RACK = {"addendum": "haP*", "dedendum": "hfP*", "root_radius": "rofP*"}

CLAIMS = {
    "u": "u",
    "m_t": "mt",
    "alpha_t": "alft",
    "alpha_wt": "alfwt",
    "alpha_wn": "alfwn",
    "beta_b": "betab",
    "a_d": "ad",
    "x_sum": "Summexi",
    "d_i": "d",
    "d_b_i": "db",
    "d_a_i": "da",
    "d_w_i": "dw",
    "d_f_i": "df",
    "d_Na_i": "dNa",
    "d_Nf_i": "dNf",
    "d_Ff_i": "dFf",
    "h_i": "h H",
    "z_n_i": "zn",
    "s_n_i": "sn",
    "s_an_i": "san",
    "zeta_a_i": "zetaa",
    "zeta_f_i": "zetaf",
    "p_bt": "pbt",
    "g_alpha": "ga ga,e/i gα",
    "g_T": "T1T2",
    "eps_i": "eps",
    "L_min": "Lmin",
    "eps_alpha": "eps_a εα",
    "eps_beta": "eps_b εβ",
    "eps_gamma": "eps_g εγ",
    "W_k_i": "Wk",
    "M_dK_i": "MdK",
    "f_pt_i": "fptT fpt",
    "f_falpha_i": "ffaT ffαT ffa",
    "f_Halpha_i": "fHaT fHαT fHa",
    "F_alpha_i": "FaT FαT",
    "f_fbeta_i": "ffbT ffβT ffb",
    "f_Hbeta_i": "fHbT fHβT fHb",
    "F_beta_i": "FbT FβT",
    "F_p_i": "FpT Fp",
    "F_t": "Ft",
    "F_a": "Fa",
    "F_r": "Fr",
    "F_bn": "Fnorm",
    "F_tw": "Ftw",
    "F_rw": "Frw",
    "v": "v",
    "N_L_i": "NL",
    "C_M": "CM",
    "C_R": "CR CR,bs/b CR,bs/b,sr/mn",
    "C_B": "CBS",
    "C_E": "E/Est",
    "c_prime": "c' c’",
    "c_gamma_alpha": "cgalf cγα",
    "c_gamma_beta": "cgbet cγβ",
    "m_red": "mRed",
    "n_E1": "nE1",
    "N": "N",
    "K_v": "KV Kv",
    "K_Hbeta": "KHb KHβ",
    "K_Fbeta": "KFb KFβ",
    "K_Halpha": "KHa KHα",
    "K_Falpha": "KFa KFα",
    "Y_F_i": "YF",
    "Y_S_i": "YS",
    "alpha_Fen_i": "alfFen",
    "h_Fe_i": "hF",
    "s_Fn_i": "sFn",
    "rho_F_i": "roF",
    "Y_beta": "Ybet",
    "Y_DT": "YDT",
    "Y_B_i": "YB",
    "sigma_F0_i": "sigF0",
    "sigma_F_i": "sigF",
    "Y_deltarelT_i": "YdrelT",
    "Y_RrelT_i": "YRrelT",
    "Y_X_i": "YX",
    "Y_NT_i": "YNT",
    "Y_ST": "Yst",
    "sigma_FP_i": "sigFP",
    "sigma_FG_i": "sigFG",
    "S_F_i": "SF",
    "Z_H": "ZH",
    "Z_E": "ZE",
    "Z_eps": "Zeps",
    "Z_beta": "Zbet",
    "sigma_H0": "sigH0",
    "sigma_Hw": "sigHw",
    "sigma_H_i": "sigHB,sigHD",
    "Z_W_i": "ZW",
    "Z_NT_i": "ZNT",
    "Z_X_i": "ZX",
    "sigma_HP_i": "sigHP",
    "sigma_HG_i": "sigHG",
    "S_H_i": "SHBD",
    "mu_m": "mum",
    "P_VZ": "PVZ",
    "eta_mesh": "etaz",
}

LABELS = {
    "L_h": "life",
    "h_i": "height|depth",
    "F_a": "force",
    "F_r": "force",
    "d_i": "reference|pitch",
    "E_i": "modulus",
    "N": "resonance",
    "mu_m": "niemann",
}
"""Where a symbol has several meanings: what the label must hold."""

AT_UPPER_ALLOWANCE = {"x_E_i": "xE.e/i", "d_fE_i": "df.e/i", "d_FfE_i": "dFf.e/i"}
LIMITS = {"W_k{}_i": "Wk.e/i", "M_dK{}_i": "MdK.e/i", "j_n_{}": "jnw", "j_wt_{}": "jtw"}
"""Lines with both limits of a value."""

FILM_FACTORS = {"Z_L": "ZL", "Z_v": "ZV", "Z_R": "ZR"}
"""One step for the pair, but a column for each gear."""

SCUFFING = {"X_S": "XS", "C_eff": "Ceff", "X_alphabeta": "Xalfbet"}
"""From the head of the chapter, which both criteria share."""
INTEGRAL_TEMPERATURE = {
    "mu_mC": "mym",
    "X_BE": "XBE",
    "X_M": "XM",
    "X_Ca": "XCa",
    "X_E": "XE",
    "X_Q": "XQ",
    "X_eps": "Xeps",
    "theta_M": "theMC",
    "theta_int": "theint",
    "theta_intS": "theSint",
    "S_int": "SSint",
}
TAKEN_AS_ONE = {"Xmp": ("multiple meshing factor", "theta_M"), "XWrelT": ("relative structure factor", "theta_intS")}
"""Factors that our scuffing lacks, each with the first step that it changes."""

OTHER_LUBRICANT = r"^lubricant base:? (?!mineral)|^lubrication type.*(?:grease|dry)"

OTHER_METHODS = {
    "m_red n_E1 N": "reduced mass from each gear's moment of inertia",
    "mu_m P_VZ eta_mesh": "Niemann's friction law",
    "j_n_min j_n_max j_wt_min j_wt_max": "backlash with the centre distance tolerance",
}

OTHER_CHAPTERS = {
    "micropitting": "micropitting",
    "hardened layer": "the hardened layer",
    "flank fracture": "flank fracture",
    "flash temperature.criteri": "the flash temperature",
    "service life, damage": "service life and damage",
}
