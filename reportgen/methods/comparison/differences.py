"""The change of each safety factor from one standard to another, split into what each influence brings."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from reportgen.engine.calculation import Calculation
from reportgen.methods.comparison.influences import INFLUENCES, Influence, effects_in, safety_under_one_load
from reportgen.methods.comparison.reasons import reason_for
from reportgen.methods.interface import Role

_NOTICEABLE = 0.0005
"""A smaller change would be printed as 0.0 %."""
_BY_GEOMETRY = "AGMA's `Z_I` and `Y_J` stand for all factors of the geometry, with other points of load and stress."
_BY_SPECTRUM = "The rows above hold for the bin of greatest torque, against the endurance limit."


@dataclass(frozen=True)
class Share:
    title: str
    ratios: Mapping[str, float]
    """By how much it multiplies each safety, by the id of that."""
    reason: str


def shares_of(ours: Calculation, theirs: Calculation, roles: Sequence[Role]) -> list[Share]:
    """The product of all shares is their safety divided by ours. Those that nobody would notice are left out."""
    rated = {
        safety: (role, safety[-1])
        for role in roles
        for safety in role.safeties
        if safety in ours.values and safety in theirs.values
    }
    shares = list(_of_influences(ours, theirs, rated))
    under_one_load = {
        safety: safety_under_one_load(theirs, *which) / safety_under_one_load(ours, *which)
        for safety, which in rated.items()
    }
    rest = {one: ratio / math.prod(share.ratios[one] for share in shares) for one, ratio in under_one_load.items()}
    if ("Z_I" in ours.values) == ("Z_I" in theirs.values):
        shares.append(Share("All other factors", rest, ""))
    else:
        shares.append(Share("Geometry of the teeth", rest, _BY_GEOMETRY))
    of_bins = {one: theirs.values[one] / ours.values[one] / ratio for one, ratio in under_one_load.items()}
    if "n_bins" in ours.values:
        shares.append(Share("Life curve and other bins", of_bins, _BY_SPECTRUM))
    else:
        shares.append(
            Share("Given safety factor", of_bins, "A safety factor that is given holds under every standard.")
        )
    return [share for share in shares if any(abs(ratio - 1) >= _NOTICEABLE for ratio in share.ratios.values())]


def _of_influences(ours: Calculation, theirs: Calculation, rated: Mapping[str, tuple[Role, str]]) -> Iterator[Share]:
    effects = {safety: (effects_in(ours, *which), effects_in(theirs, *which)) for safety, which in rated.items()}
    for influence in INFLUENCES:
        if _counts_by_itself(influence, ours, theirs):
            ratios = {safety: there[influence] / here[influence] for safety, (here, there) in effects.items()}
            yield Share(influence.title, ratios, reason_for(influence, ours, theirs))


def _counts_by_itself(influence: Influence, ours: Calculation, theirs: Calculation) -> bool:
    return not influence.of_geometry or all(influence.steps_in(side) for side in (ours, theirs))
