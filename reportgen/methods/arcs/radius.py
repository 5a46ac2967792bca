"""The key for the radius of a rack's arc, which is typed in modules or as a length."""

from reportgen.spec.keys import Key
from reportgen.spec.kinds import Measure, ModulesOrLength
from reportgen.spec.reader import Entry

ARC_RADIUS = Key(
    "arc_radius",
    "Radius of the rack's arc, in modules or as a length",
    ModulesOrLength(),
    further=(
        Key("", "Radius of the rack's arcs", Measure("mm", 0.01, 1e12), step="rho_c"),
        Key("", "Radius of the rack's arcs, in modules", Measure("", 1, 1e9), step="rho_c_star"),
        Key("", "Radius of the rack's arc", Measure("mm", 0.01, 1e12), step="rho_c_i"),
        Key("", "Radius of the rack's arc, in modules", Measure("", 1, 1e9), step="rho_c_star_i"),
    ),
)


def step_stated_by(entry: Entry) -> str:
    return "rho_c" if entry.readings[0].unit else "rho_c_star"
