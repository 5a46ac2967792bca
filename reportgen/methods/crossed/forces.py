"""Speeds, forces, stress and efficiency, with the whole load on one pair of teeth at C."""

from dataclasses import replace

from reportgen.engine.declarations import check, formula
from reportgen.engine.notation import cos, pi, sin, tan
from reportgen.methods.arcs.repeated_steps import borrowed
from reportgen.methods.crossed.sources import CONTACT_ELLIPSE, CROSSED_FORCES, CROSSED_FRICTION
from reportgen.methods.crossed.working import on_working_cylinders
from reportgen.methods.loads import forces
from reportgen.methods.rating.iso6336 import contact_stress
from reportgen.methods.sources import DEFINITION, KINEMATICS, STATICS

TITLE = "Forces, stress and efficiency"

nominal = [*map(borrowed, (forces.n_1, forces.T_1, forces.P, forces.n_2, forces.v, forces.F_t))]
F_tw = replace(borrowed(forces.F_t, F_t="F_tw", d_1="d_w_1"), title="Tangential force at the working pitch circle")


@formula("Sliding speed at C", "m/s", source=KINEMATICS)
def v_g_C(n_1, l_s_C):
    return 2 * pi * n_1 * l_s_C


@formula("Mean coefficient of friction", source=CROSSED_FRICTION, assumed=True)
def mu_m():
    """A rough figure for oiled steel. Give a measured one where efficiency matters."""
    return 0.08


@formula("Mesh efficiency", source=CROSSED_FORCES, instead_of="alpha_wn")
def eta_mesh(alpha_n, mu_m, beta_2, beta_1):
    """With the pinion driving, and for sliding along the teeth alone, as at a pitch point."""
    return (cos(alpha_n) - mu_m * tan(beta_2)) / (cos(alpha_n) + mu_m * tan(beta_1))


eta_mesh__working = on_working_cylinders(eta_mesh)


@check("Efficiency", "self_locking", "error", utilisation="1 - eta_mesh")
def drives(eta_mesh):
    """Friction locks the gears: the pinion cannot drive the wheel. Lower the wheel's helix angle."""
    return eta_mesh > 0


@formula("Power lost in the mesh", "W", source=DEFINITION, when="eta_mesh > 0")
def P_VZ(P, eta_mesh):
    return P * (1 - eta_mesh)


@formula("Wheel torque", "N*m", source=STATICS, when="eta_mesh > 0")
def T_2(u, eta_mesh, T_1):
    return u * eta_mesh * T_1


@formula("Normal force on the flanks", "N", source=CROSSED_FORCES, when="eta_mesh > 0", instead_of="alpha_wn")
def F_bn(F_t, alpha_n, beta_1, mu_m):
    return F_t / (cos(alpha_n) * cos(beta_1) + mu_m * sin(beta_1))


F_bn__working = on_working_cylinders(F_bn)


@formula("Radial force", "N", source=STATICS, instead_of="alpha_wn")
def F_r(F_bn, alpha_n):
    return F_bn * sin(alpha_n)


F_r__working = on_working_cylinders(F_r)


@formula("Tangential force on the wheel", "N", source=STATICS, instead_of="alpha_wn")
def F_t_2(T_2, d_2):
    return 2 * T_2 / d_2


F_t_2__working = on_working_cylinders(F_t_2)


@formula("Axial force", "N", source=CROSSED_FORCES, instead_of="alpha_wn")
def F_a_1(F_bn, alpha_n, beta_1, mu_m):
    return F_bn * (cos(alpha_n) * sin(beta_1) - mu_m * cos(beta_1))


F_a_1__working = on_working_cylinders(F_a_1)


@formula("Axial force", "N", source=CROSSED_FORCES, instead_of="alpha_wn")
def F_a_2(F_bn, alpha_n, beta_2, mu_m):
    return F_bn * (cos(alpha_n) * sin(beta_2) + mu_m * cos(beta_2))


F_a_2__working = on_working_cylinders(F_a_2)


Z_E = replace(borrowed(contact_stress.Z_E), needs="F_bn")


@formula("Semi-major axis of the contact ellipse", "mm", source=CONTACT_ELLIPSE)
def a_H(n_a_C, F_bn, Z_E, k_sum_C):
    """By Hertz's theory."""
    return n_a_C * (3 * F_bn / (2 * pi * Z_E**2 * k_sum_C)) ** (1 / 3)


@formula("Semi-minor axis of the contact ellipse", "mm", source=CONTACT_ELLIPSE)
def b_H(a_H, c_C):
    return a_H / c_C


@formula(
    "Nominal contact stress at C",
    "MPa",
    source=CONTACT_ELLIPSE,
    valid="2 * a_H <= b_1 / cos(beta_1) and 2 * a_H <= b_2 / cos(beta_2)",
)
def sigma_H0(F_bn, a_H, b_H):
    return 3 * F_bn / (2 * pi * a_H * b_H)
