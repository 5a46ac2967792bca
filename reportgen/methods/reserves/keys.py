"""The permissible load and the required oil have no keys, and cannot be given."""

from reportgen.methods.interface import Keys, Values
from reportgen.spec.inputs import Inputs

RESULTS = ("T_perm", "P_perm", "n_FZGmin")
"""They are found by rating the finished pair again."""


def _check(inputs: Inputs, given: Values) -> None:
    for step in given.keys() & RESULTS:
        inputs.spec.fault(f"given.{step}", "this is a result of the whole rating, and no step reads it", "remove it")


KEYS = Keys((), check=_check)
