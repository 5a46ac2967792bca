"""ISO 6336-1: the pitch and profile deviations that are left after running-in."""

from reportgen.engine.declarations import formula
from reportgen.engine.notation import Q, cos, mag
from reportgen.methods.materials.groups import SOFT_IRONS, SURFACE_HARDENED, TOUGH, made_of
from reportgen.methods.sources import iso_6336

TITLE = "Deviations after running-in"


@formula("Base pitch deviation", "um", source=iso_6336(1))
def f_pb(f_pt_1, f_pt_2, alpha_t):
    """The deviations are taken to be as large as the tolerances allow."""
    return max(f_pt_1, f_pt_2) * cos(alpha_t)


@formula("Profile form deviation", "um", source=iso_6336(1))
def f_falpha(f_falpha_1, f_falpha_2):
    return max(f_falpha_1, f_falpha_2)


_PITCH = "Running-in allowance for the pitch"


@formula(_PITCH, "um", source=iso_6336(1, "(77)"), when=made_of(*TOUGH))
def y_p_i__tough(sigma_Hlim_i, f_pb, v):
    return (
        160 * f_pb / mag(sigma_Hlim_i, "MPa")
        if v <= Q(5, "m/s")
        else min(160 * f_pb, Q(12800 if v <= Q(10, "m/s") else 6400, "um")) / mag(sigma_Hlim_i, "MPa")
    )


@formula(_PITCH, "um", source=iso_6336(1, "(78)"), when=made_of(*SOFT_IRONS))
def y_p_i__iron(f_pb, v):
    return 0.275 * f_pb if v <= Q(5, "m/s") else min(0.275 * f_pb, Q(22 if v <= Q(10, "m/s") else 11, "um"))


@formula(_PITCH, "um", source=iso_6336(1, "(79)"), when=made_of(*SURFACE_HARDENED))
def y_p_i__hard(f_pb):
    return min(0.075 * f_pb, Q(3, "um"))


y_f_i__tough, y_f_i__iron, y_f_i__hard = (
    way.again("Running-in allowance for the profile", y_p_i="y_f_i", f_pb="f_falpha")
    for way in (y_p_i__tough, y_p_i__iron, y_p_i__hard)
)


@formula("Effective base pitch deviation", "um", source=iso_6336(1, "(18), (80)"))
def f_pb_eff(f_pb, y_p_1, y_p_2):
    return f_pb - (y_p_1 + y_p_2) / 2


f_falpha_eff = f_pb_eff.again(
    "Effective profile form deviation",
    place="(19), (80)",
    f_pb_eff="f_falpha_eff",
    f_pb="f_falpha",
    y_p_1="y_f_1",
    y_p_2="y_f_2",
)


@formula("Tip relief that running-in gives", "um", source=iso_6336(1, "Table 8"), when="A <= 5")
def C_ay_i(sigma_Hlim_i):
    return Q((mag(sigma_Hlim_i, "MPa") / 97 - 18.45) ** 2 / 18 + 1.5, "um")


@formula("Tip relief of the pair", "um", source=iso_6336(1, "(17)"), when="A <= 5")
def C_a__stated(C_a_1, C_a_2):
    """Without root relief."""
    return min(C_a_1, C_a_2)


@formula("Tip relief from running-in", "um", source=iso_6336(1, "Table 8"), when="A <= 5", assumed=True)
def C_a__run_in(C_ay_1, C_ay_2):
    return (C_ay_1 + C_ay_2) / 2
