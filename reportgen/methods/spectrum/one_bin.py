"""The other chapters work the bin of greatest torque, for its share of the life."""

from reportgen.methods.loads import forces
from reportgen.methods.sources import iso_6336

N_L_i = forces.N_L_i.times("p_bin", when="", source=iso_6336(6)).again("Number of load cycles in this bin")
