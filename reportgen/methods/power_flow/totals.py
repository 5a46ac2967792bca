"""The gearbox as a whole. Each formula is written out for as many stages or meshes as there are."""

from collections.abc import Sequence
from dataclasses import replace

from reportgen.engine.declarations import Formula, formula, rule
from reportgen.methods.power_flow import stage
from reportgen.methods.power_flow.sources import MESH_LOSSES
from reportgen.methods.reserves import permissible_load
from reportgen.methods.sources import DEFINITION, KINEMATICS

TITLE = "The whole gearbox"


@formula("Total ratio", source=KINEMATICS)
def i_total(i_stage):
    """It is the input speed divided by the output speed."""
    return i_stage


@formula("Direction of rotation of the output", source=KINEMATICS)
def sense(sense):
    """It is 1 if output and input turn in the same direction, and −1 if they turn in opposite directions."""
    return sense


@formula("Efficiency of the meshes", source=MESH_LOSSES)
def eta_total(eta_stage):
    """Bearings, seals and churning oil are not included."""
    return eta_stage


n_out, T_out = (replace(step.again(step.title, i_stage="i_total"), note="") for step in stage.OUTPUT)


@formula("Permissible input torque for this mesh", "N*m", source=DEFINITION)
def T_inperm(T_input, T_perm, T_1):
    return T_input * T_perm / T_1


@formula("Permissible input torque", "N*m", source=DEFINITION)
def T_perm(T_inperm):
    """It is a nominal torque, to which the application factor is still applied."""
    return T_inperm


P_perm = permissible_load.P_perm.again(permissible_load.P_perm.title, n_1="n_in")


@formula("Minimum FZG load stage of the oil", source=DEFINITION)
def n_FZGmin(n_FZGmin):
    """For the meshes whose scuffing the spec leaves unchecked, as far as a method covers them."""
    return n_FZGmin


@formula("Deviation from the required ratio", source=DEFINITION)
def Delta_i(i_total, i):
    return i_total / i - 1


@rule("Ratio", "ratio_missed", "warning")
def ratio_met(Delta_i, e_ratio):
    """The total ratio is {i_total}, which misses the required {i} by more than its tolerance."""
    return abs(Delta_i) <= e_ratio + 1e-9


def product(total: Formula, stages: Sequence[str]) -> Formula:
    """The formula's one step, of each of these scopes, multiplied."""
    return replace(total, text=" * ".join(scope + total.text for scope in stages))


def extreme(function: str, total: Formula, meshes: Sequence[str]) -> Formula:
    """The formula's one step, of the scope in which it is the `min` or the `max`."""
    steps = [scope + total.text for scope in meshes]
    return replace(total, text=f"{function}({', '.join(steps)})" if steps[1:] else steps[0])
