"""The conchoidal pair without its shifts. Its ids end in 0."""

from reportgen.engine.declarations import formula, rule
from reportgen.methods.arcs.repeated_steps import of_pair
from reportgen.methods.conchoidal import capacity, ends, friction, path, point, rack, ratios
from reportgen.methods.sources import DEFINITION

TITLE = "The unshifted pair"


@formula("Profile shift coefficient, unshifted pair", source=DEFINITION, when="x_1 != 0", needs="h_Y")
def x_0():
    return 0


_OF_GEARS = {f"{step}_{gear}": f"{step}0_{gear}" for step in ("d_a", "h_a", "alpha_a", "d_y", "S_a") for gear in "i12"}
_NAMES = _OF_GEARS | {"x_i": "x_0", "x_1": "x_0", "z_min_i": "z_min_0", "z_min_j": "z_min_0", "h_U_star_i": "h_U0_star"}
steps = of_pair(
    "unshifted pair",
    "_0",
    [
        *(rack.h_U_star_i, rack.z_min_i, rack.d_a_i, path.h_a_i, path.alpha_a_i, path.d_y_i, path.S_a_i),
        *(path.eps_alpha, path.h_A, path.h_E, path.h_B, *path.at_B, path.h_D, *path.at_D),
        *(point.h_Y, *point.SHAPE, *point.SPEEDS, *ends.at_ends, *ends.at_C),
        *capacity.OF_ANY_PAIR,
        *friction.OF_ANY_PAIR,
    ],
    **_NAMES,
)
over_unshifted = [
    ratios.ratio(f"ratio0_{step}", step, f"{step}_0", f"{title}, relative to the unshifted pair")
    for step, title in ratios.INDICATORS.items()
]


@rule("Unshifted pair", "no_comparison", "info")
def unshifted_whole(z_1, z_2, z_min_0):
    """Without the shift these gears would be undercut, so there is no unshifted pair to compare with."""
    return min(z_1, z_2) >= z_min_0
