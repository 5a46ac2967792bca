"""ISO 6336-1: the face load factors by method C."""

from reportgen.engine.declarations import formula, lookup, rule
from reportgen.engine.notation import Q, mag, sqrt
from reportgen.engine.tables import Rows
from reportgen.methods.materials.groups import SOFT_IRONS, SURFACE_HARDENED, TOUGH, made_of
from reportgen.methods.rating.iso6336.sources import NO_SHAFT_DATA
from reportgen.methods.sources import iso_6336
from reportgen.methods.test_dimensions import tolerances

TITLE = "Face load factors"
SETTLED_BY = "K_Hbeta F_betay F_betax f_sh"

# a, b: between the bearings, toward and away from the torque. c: overhung. d, e: beside another gear.
STIFFENED = Rows({"a": 0.48, "b": -0.48, "c": 1.33, "d": -0.36, "e": -0.6})
NOT_STIFFENED = Rows({"a": 0.8, "b": -0.8, "c": 1.33, "d": -0.6, "e": -1.0})
MODIFICATIONS = {
    "none": (1, 1),
    "crowning": (1, 0.5),
    "full-crowning": (0.5, 0.5),
    "helix-correction": (0.1, 1),
    "correction-and-crowning": (0.1, 0.5),
    "end-relief": (0.7, 0.7),
}
ON_DEFLECTION, ON_MANUFACTURE = (Rows({name: row[at] for name, row in MODIFICATIONS.items()}) for at in (0, 1))


@formula("Mean line load", "N/mm", source=iso_6336(1))
def w_m(w_A, K_v):
    return w_A * K_v


@lookup(
    "Constant of the arrangement, stiffened shaft",
    table=STIFFENED,
    source=iso_6336(1, "Figure 13"),
    when="integral == 'yes' and d_1 / d_sh >= 1.15",
)
def K_prime__stiffened(arrangement):
    return arrangement


@lookup("Constant of the arrangement, shaft not stiffened", table=NOT_STIFFENED, source=iso_6336(1, "Figure 13"))
def K_prime(arrangement):
    return arrangement


@formula("Misalignment from deflection of pinion and shaft", "um", source=iso_6336(1, "(59)"))
def f_sh(w_m, K_prime, l, s, d_1, d_sh, b):
    """All the power passes through this one mesh."""
    return (
        w_m * Q(0.023, "mm*um/N") * (abs(1 + K_prime * l * s / d_1**2 * (d_1 / d_sh) ** 4 - 0.3) + 0.3) * (b / d_1) ** 2
    )


@formula("Misalignment from deflection, without shaft data", "um", source=NO_SHAFT_DATA, assumed=True)
def f_sh__no_shaft():
    return 0


@rule("Face load", "no_shaft_data", "warning", when="K_Hbeta > 0", about=SETTLED_BY)
def deflection_counted(f_sh):
    """`K_Hbeta` = {K_Hbeta} allows for manufacturing misalignment alone, not for deflection, and may be too low.
    State pinion.shaft, or give the factor."""
    return f_sh > 0


@rule("Face load", "outside_validity", "warning", when="f_sh > 0", about=SETTLED_BY)
def one_mesh(n_mesh_1):
    """The pinion has {n_mesh_1} meshes, and its deflection `f_sh` is that under one. Give `K_Hbeta`."""
    return n_mesh_1 == 1


@rule("Face load", "outside_validity", "warning", when="arrangement != 'c'", about=SETTLED_BY)
def offset_in_range(s, l):
    """The pinion sits {s} from the middle of a span of {l}; method C for `K_Hbeta` covers 0.3 of the span."""
    return s <= 0.3 * l


@rule("Face load", "outside_validity", "warning", when=made_of(*SURFACE_HARDENED, gear="1"), about=SETTLED_BY)
def hard_face_narrow(b, d_1):
    """The face of {b} is over 1.2 times the pinion's diameter of {d_1}. `K_Hbeta` needs a closer analysis."""
    return b <= 1.2 * d_1


@rule("Face load", "outside_validity", "warning", when=made_of(*TOUGH, *SOFT_IRONS, gear="1"), about=SETTLED_BY)
def soft_face_narrow(b, d_1):
    """The face of {b} is over 1.5 times the pinion's diameter of {d_1}. `K_Hbeta` needs a closer analysis."""
    return b <= 1.5 * d_1


@formula("Misalignment from manufacture", "um", source=iso_6336(1, "(66)"))
def f_ma(f_Hbeta_1, f_Hbeta_2):
    return sqrt(f_Hbeta_1**2 + f_Hbeta_2**2)


@lookup("Helix modification constant for deflection", table=ON_DEFLECTION, source=iso_6336(1, "Table 12"))
def B1(helix_modification):
    return helix_modification


@lookup("Helix modification constant for manufacture", table=ON_MANUFACTURE, source=iso_6336(1, "Table 12"))
def B2(helix_modification):
    return helix_modification


@formula("Minimum initial misalignment", "um", source=iso_6336(1, "(57), (58)"))
def F_betaxmin(w_m, f_Hbeta_1, f_Hbeta_2):
    return max(Q(0.005, "mm*um/N") * w_m, 0.5 * max(f_Hbeta_1, f_Hbeta_2))


_FAVOURABLE = "contact_pattern == 'favourable'"
_AT_GRADE_5 = "Helix slope tolerance at grade 5"


@tolerances.at_either_grade
@tolerances.tolerance_2013(_AT_GRADE_5, source=tolerances.EITHER, when=f"{_FAVOURABLE} and {tolerances.IN_2013}")
def f_Hbeta5_i(f_HbetaT_i, k_A):
    return f_HbetaT_i / k_A


f_Hbeta5_i__1995 = (
    tolerances.f_Hbeta_i__1995[0]
    .with_term("k_A * ", "")
    .again(_AT_GRADE_5, when=f"{_FAVOURABLE} and {tolerances.IN_1995}", f_Hbeta_i="f_Hbeta5_i")
)


@formula("Initial misalignment", "um", source=iso_6336(1, "(55)"), when=_FAVOURABLE)
def F_betax__favourable(B1, f_sh, f_Hbeta5_1, f_Hbeta5_2, F_betaxmin):
    """The contact pattern is stated to be favourable, so deflection and manufacturing error oppose each other."""
    return max(abs(1.33 * B1 * f_sh - max(f_Hbeta5_1, f_Hbeta5_2)), F_betaxmin)


@formula("Initial misalignment", "um", source=iso_6336(1, "(54)"))
def F_betax(B1, f_sh, B2, f_ma, F_betaxmin):
    """The contact pattern is taken as not verified, so deflection and manufacturing error add up."""
    return max(1.33 * B1 * f_sh + B2 * f_ma, F_betaxmin)


_RUN_IN = "Running-in allowance for the helix"


@formula(_RUN_IN, "um", source=iso_6336(1, "(46)"), when=made_of(*TOUGH))
def y_beta_i__tough(sigma_Hlim_i, F_betax, v):
    return min(
        320 * F_betax / mag(sigma_Hlim_i, "MPa")
        if v <= Q(5, "m/s")
        else min(320 * F_betax, Q(25600 if v <= Q(10, "m/s") else 12800, "um")) / mag(sigma_Hlim_i, "MPa"),
        F_betax,
    )


@formula(_RUN_IN, "um", source=iso_6336(1, "(48)"), when=made_of(*SOFT_IRONS))
def y_beta_i__iron(F_betax, v):
    return 0.55 * F_betax if v <= Q(5, "m/s") else min(0.55 * F_betax, Q(45 if v <= Q(10, "m/s") else 22, "um"))


@formula(_RUN_IN, "um", source=iso_6336(1, "(50)"), when=made_of(*SURFACE_HARDENED))
def y_beta_i__hard(F_betax):
    return min(0.15 * F_betax, Q(6, "um"))


@formula("Effective misalignment", "um", source=iso_6336(1, "(45), (52)"))
def F_betay(F_betax, y_beta_1, y_beta_2):
    return F_betax - (y_beta_1 + y_beta_2) / 2


@formula(
    "Face load factor for the flank",
    source=iso_6336(1, "(43)", method="C"),
    when="F_betay * c_gamma_beta / (2 * w_m) < 1",
)
def K_Hbeta(F_betay, c_gamma_beta, w_m):
    return 1 + F_betay * c_gamma_beta / (2 * w_m)


@formula(
    "Face load factor for the flank",
    source=iso_6336(1, "(41)", method="C"),
    when="F_betay * c_gamma_beta / (2 * w_m) >= 1",
)
def K_Hbeta__partial_contact(F_betay, c_gamma_beta, w_m):
    """The load does not reach across the whole face."""
    return sqrt(2 * F_betay * c_gamma_beta / w_m)


@formula("Ratio of face width to tooth depth", source=iso_6336(1, "7.6"))
def q_bh(b_1, h_1, b_2, h_2):
    return max(min(b_1 / h_1, b_2 / h_2), 3)


@formula("Exponent of the face load factor", source=iso_6336(1, "(72)"))
def N_F(q_bh):
    return q_bh**2 / (1 + q_bh + q_bh**2)


@formula("Face load factor for the root", source=iso_6336(1, "(71)", method="C"))
def K_Fbeta(K_Hbeta, N_F):
    return K_Hbeta**N_F
