"""The load at which the first check of the strength reaches its limit."""

from dataclasses import replace

from reportgen.engine.declarations import chosen
from reportgen.methods.loads import forces
from reportgen.methods.sources import DEFINITION

TITLE = "Permissible load"


@chosen("Permissible pinion torque", "N*m", source=DEFINITION)
def T_perm__with_scuffing(T_1, n_1, S_H_1, S_H_2, S_Hmin, S_F_1, S_F_2, S_Fmin, S_int, S_intmin):
    """It is a nominal torque at the stated speed, to which `K_A` is still applied. The load factors change with the
    load, so it is found by trials, and rounded down. The bins of a spectrum are scaled in proportion."""
    return T_1, n_1, S_H_1, S_H_2, S_Hmin, S_F_1, S_F_2, S_Fmin, S_int, S_intmin


T_perm = replace(
    T_perm__with_scuffing.with_term(", S_int, S_intmin", ""),
    note=f"{T_perm__with_scuffing.note} It does not allow for scuffing.",
)

P_perm = replace(forces.P.again("Permissible power", P="P_perm", T_1="T_perm"), source=DEFINITION)
T_wheelperm = forces.T_2.again("Permissible wheel torque", needs="T_wheel", T_2="T_wheelperm", T_1="T_perm")
