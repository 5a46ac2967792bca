"""Torque, speed and the forces on the teeth."""

from reportgen.engine.declarations import formula
from reportgen.engine.notation import cos, pi, tan
from reportgen.methods.sources import KINEMATICS, STATICS, iso_6336

TITLE = "Torque, speed and tooth forces"


@formula("Pinion speed", "1/min", source=KINEMATICS)
def n_1(u, n_wheel):
    return u * n_wheel


@formula("Pinion torque", "N*m", source=STATICS)
def T_1__from_wheel(T_wheel, u):
    """Without losses: the force on the teeth is that of the wheel's torque."""
    return T_wheel / u


@formula("Pinion torque", "N*m", source=iso_6336(1))
def T_1(P, n_1):
    return P / (2 * pi * n_1)


@formula("Power", "kW", source=iso_6336(1))
def P(n_1, T_1):
    return 2 * pi * n_1 * T_1


@formula("Wheel torque, without losses", "N*m", source=STATICS)
def T_2(u, T_1):
    return u * T_1


@formula("Wheel speed", "1/min", source=KINEMATICS)
def n_2(n_1, u):
    return n_1 / u


@formula("Tangential speed at the reference circle", "m/s", source=iso_6336(1))
def v(d_1, n_1):
    return pi * d_1 * n_1


@formula("Number of load cycles", source=iso_6336(2))
def N_L_i(n_mesh_i, n_i, L_h):
    return n_mesh_i * n_i * L_h


@formula("Nominal tangential load", "N", source=iso_6336(1, "(1)"))
def F_t(T_1, d_1):
    return 2 * T_1 / d_1


@formula("Axial force", "N", source=STATICS)
def F_a(F_t, beta):
    return F_t * tan(beta)


@formula("Radial force at the reference circle", "N", source=STATICS)
def F_r(F_t, alpha_t):
    return F_t * tan(alpha_t)


@formula("Transverse force along the line of action", "N", source=STATICS)
def F_bt(F_t, alpha_t):
    return F_t / cos(alpha_t)


@formula("Normal force on the flanks", "N", source=STATICS)
def F_bn(F_bt, beta_b):
    return F_bt / cos(beta_b)


@formula("Tangential force at the working pitch circle", "N", source=STATICS)
def F_tw(F_bt, alpha_wt):
    return F_bt * cos(alpha_wt)


@formula("Radial force at the working pitch circle", "N", source=STATICS)
def F_rw(F_tw, alpha_wt):
    """`F_tw`, `F_rw` and `F_a` are the nominal loads on shafts and bearings."""
    return F_tw * tan(alpha_wt)
