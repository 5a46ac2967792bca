"""What any stage takes in and gives out, and the steps of a stage that is one pair."""

from reportgen.engine.declarations import formula
from reportgen.methods.power_flow.sources import MESH_LOSSES, NO_LOSSES
from reportgen.methods.sources import DEFINITION, KINEMATICS, STATICS


@formula("Input speed of the stage", "1/min", source=DEFINITION)
def n_in(n_before):
    return n_before


@formula("Input torque of the stage", "N*m", source=DEFINITION)
def T_in(T_before):
    return T_before


INPUT = (n_in, T_in)


@formula("Output speed", "1/min", source=KINEMATICS)
def n_out(n_in, i_stage):
    return n_in / i_stage


@formula("Output torque, without losses", "N*m", source=NO_LOSSES)
def T_out(T_in, i_stage):
    return T_in * i_stage


OUTPUT = (n_out, T_out)


@formula("Pinion speed", "1/min", source=KINEMATICS)
def n_1__pinion_drives(n_in):
    return n_in


@formula("Pinion torque", "N*m", source=STATICS)
def T_1__pinion_drives(T_in):
    return T_in


@formula("Pinion speed", "1/min", source=KINEMATICS)
def n_1__wheel_drives(n_in, z_2, z_1):
    return n_in * z_2 / z_1


@formula("Pinion torque", "N*m", source=STATICS)
def T_1__wheel_drives(T_in, z_1, z_2):
    return T_in * z_1 / z_2


PINION_LOAD = {
    "pinion": (n_1__pinion_drives, T_1__pinion_drives),
    "wheel": (n_1__wheel_drives, T_1__wheel_drives),
}
"""By the gear that drives."""


@formula("Pinion torque at the peak", "N*m", source=STATICS)
def T_peak(T_1, T_inpeak, T_input):
    """The peak passes through the gearbox like the nominal torque."""
    return T_1 * (T_inpeak / T_input)


@formula("Ratio of the stage", source=KINEMATICS)
def i_stage__pinion_drives(u):
    """It is the input speed divided by the output speed."""
    return u


@formula("Ratio of the stage", source=KINEMATICS)
def i_stage__wheel_drives(u):
    """It is the input speed divided by the output speed."""
    return 1 / u


PAIR_RATIO = {"pinion": i_stage__pinion_drives, "wheel": i_stage__wheel_drives}


@formula("Direction of rotation", source=KINEMATICS)
def sense__kept():
    """The output turns in the same direction as the input."""
    return 1


@formula("Direction of rotation", source=KINEMATICS)
def sense__reversed():
    """The output turns in the opposite direction to the input."""
    return -1


@formula("Efficiency of the stage", source=MESH_LOSSES)
def eta_stage(eta_mesh):
    return eta_mesh
