"""Load, elasticity and oil."""

from reportgen.methods.arcs.repeated_steps import borrowed
from reportgen.methods.loads import forces as loads
from reportgen.methods.loads import oil
from reportgen.methods.rating.iso6336 import contact_stress

TITLE = "Torque, speed, force and oil"

steps = [*map(borrowed, (loads.T_1, loads.P, loads.T_2, loads.n_2, loads.v, loads.F_t, contact_stress.Z_E))]
viscosity = [oil.nu_100, oil.thins_when_hot, oil.m_nu, oil.nu_oil]
