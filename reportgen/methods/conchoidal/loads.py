"""Load, elasticity and oil."""

from reportgen.methods.arcs.repeated_steps import borrowed
from reportgen.methods.loads import forces, oil
from reportgen.methods.rating.iso6336 import contact_stress

TITLE = "Torque, speed, force and oil"

steps = [*map(borrowed, (forces.T_1, forces.P, forces.T_2, forces.n_2, forces.v, forces.F_t, contact_stress.Z_E))]
viscosity = [oil.nu_100, oil.thins_when_hot, oil.m_nu, oil.nu_oil]
