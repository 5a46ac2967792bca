"""The three racks of arcs that the paper recommends."""

from reportgen.methods.geometry.racks import BasicRack
from reportgen.methods.sources import RACK_TABLE

ARC_RACKS = {
    "conchoidal-1": BasicRack(
        (1, 1.26178, 0.42966), RACK_TABLE, "rack 1", {"alpha_n": 19.602, "rho_c_star": 18.101, "alpha_ref": 20}
    ),
    "conchoidal-2": BasicRack(
        (1, 1.17329, 0.32663), RACK_TABLE, "rack 2", {"alpha_n": 24.853, "rho_c_star": 20.331, "alpha_ref": 25}
    ),
    "conchoidal-3": BasicRack(
        (0.9, 1.05895, 0.32465), RACK_TABLE, "rack 3", {"alpha_n": 27.968, "rho_c_star": 21.711, "alpha_ref": 28}
    ),
}
