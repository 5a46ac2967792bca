"""ISO 286: the allowances of a centre distance whose tolerance is a field such as js7."""

from reportgen.engine.declarations import Formula, formula, lookup, required
from reportgen.engine.notation import Q
from reportgen.engine.tables import Ranges
from reportgen.methods.thickness.sources import ISO_286

SIZES = (3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500)
"""Each column of the table holds up to this centre distance, in mm."""
WIDTHS = {
    "js5": (4, 5, 6, 8, 9, 11, 13, 15, 18, 20, 23, 25, 27),
    "js6": (6, 8, 9, 11, 13, 16, 19, 22, 25, 29, 32, 36, 40),
    "js7": (10, 12, 15, 18, 21, 25, 30, 35, 40, 46, 52, 57, 63),
    "js8": (14, 18, 22, 27, 33, 39, 46, 54, 63, 72, 81, 89, 97),
    "js9": (25, 30, 36, 43, 52, 62, 74, 87, 100, 115, 130, 140, 155),
    "js10": (40, 48, 58, 70, 84, 100, 120, 140, 160, 185, 210, 230, 250),
    "js11": (60, 75, 90, 110, 130, 160, 190, 220, 250, 290, 320, 360, 400),
}
"""In µm."""


@required(about="field_a", fix="look up the field, and write it like ±0.04 mm", when="T_a > 0")
def within_fields(a):
    """The tolerance fields of ISO 286 are built in up to 500 mm, and the centre distance is {a}"""
    return a <= Q(500, "mm")


def _width(field: str) -> Formula:
    table = Ranges({size: width / 1000 for size, width in zip(SIZES, WIDTHS[field], strict=True)}, "mm")

    @lookup("Tolerance of the centre distance", "mm", table=table, source=ISO_286, when=f"field_a == '{field}'")
    def T_a(a):
        return a

    return T_a


T_a__field = [_width(field) for field in WIDTHS]


@formula("Upper allowance of the centre distance", "mm", source=ISO_286)
def A_ae(T_a):
    return T_a / 2


@formula("Lower allowance of the centre distance", "mm", source=ISO_286)
def A_ai(T_a):
    return -T_a / 2
