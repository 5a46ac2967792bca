"""The endurance limits of ISO 6336-5:2016, Table 1, by material group, quality and surface hardness.

The figures are those of `Iso6336Material.cs` in hakangunes258/mekanika. The steels' lines for quality ME agree with
`data.js` in waa552/fyp-website. The other lines rest on the first text alone.

Two lines end below their group's greatest hardness: the root of IF in quality MQ, and NV (nitrocar.) in MQ and ME.
Their limits are held from there on. For the root of Eh in quality MQ, this is the lowest of three rows; a harder core
gives 461 or 500 MPa.
"""

from collections.abc import Mapping
from typing import NamedTuple

from reportgen.methods.materials import groups
from reportgen.methods.sources import ISO_6336_5

SOURCE = ISO_6336_5.at("Table 1")
QUALITIES = ("ML", "MQ", "ME")


class LimitLine(NamedTuple):
    """A limit in MPa is A × hardness + B, for a surface hardness from `softest` to `hardest`."""

    A: float
    B: float
    softest: float
    hardest: float

    def at(self, hardness: float) -> float:
        """A hardness above the range earns nothing more. Below the range, the line is continued."""
        return self.A * min(hardness, self.hardest) + self.B


class MaterialGroup(NamedTuple):
    """Each limit has a line for the qualities ML, MQ and ME, with the hardness in `scale`."""

    title: str
    symbol: str
    scale: str
    sigma_Hlim: Mapping[str, LimitLine]
    sigma_Flim: Mapping[str, LimitLine]

    def lines(self, limit: str) -> Mapping[str, LimitLine]:
        return self.sigma_Hlim if limit == "sigma_Hlim" else self.sigma_Flim


NORMALIZED_STEEL = MaterialGroup(
    "normalized low-carbon steel",
    symbol="St",
    scale="HB",
    sigma_Hlim={
        "ML": LimitLine(1.000, 190, 110, 210),
        "MQ": LimitLine(1.000, 190, 110, 210),
        "ME": LimitLine(1.520, 250, 110, 210),
    },
    sigma_Flim={
        "ML": LimitLine(0.455, 69, 110, 210),
        "MQ": LimitLine(0.455, 69, 110, 210),
        "ME": LimitLine(0.386, 147, 110, 210),
    },
)
NORMALIZED_CAST_STEEL = MaterialGroup(
    "normalized cast steel",
    symbol="St (cast)",
    scale="HB",
    sigma_Hlim={
        "ML": LimitLine(0.986, 131, 140, 210),
        "MQ": LimitLine(0.986, 131, 140, 210),
        "ME": LimitLine(1.143, 237, 140, 210),
    },
    sigma_Flim={
        "ML": LimitLine(0.313, 62, 140, 210),
        "MQ": LimitLine(0.313, 62, 140, 210),
        "ME": LimitLine(0.254, 137, 140, 210),
    },
)
MALLEABLE_IRON = MaterialGroup(
    "black malleable cast iron",
    symbol="GTS (perl.)",
    scale="HB",
    sigma_Hlim={
        "ML": LimitLine(1.371, 143, 135, 250),
        "MQ": LimitLine(1.371, 143, 135, 250),
        "ME": LimitLine(1.333, 267, 175, 250),
    },
    sigma_Flim={
        "ML": LimitLine(0.345, 77, 135, 250),
        "MQ": LimitLine(0.345, 77, 135, 250),
        "ME": LimitLine(0.403, 128, 175, 250),
    },
)
NODULAR_IRON = MaterialGroup(
    "nodular cast iron",
    symbol="GGG",
    scale="HB",
    sigma_Hlim={
        "ML": LimitLine(1.434, 211, 175, 300),
        "MQ": LimitLine(1.434, 211, 175, 300),
        "ME": LimitLine(1.500, 250, 200, 300),
    },
    sigma_Flim={
        "ML": LimitLine(0.350, 119, 175, 300),
        "MQ": LimitLine(0.350, 119, 175, 300),
        "ME": LimitLine(0.380, 134, 200, 300),
    },
)
GREY_IRON = MaterialGroup(
    "grey cast iron",
    symbol="GG",
    scale="HB",
    sigma_Hlim={
        "ML": LimitLine(1.033, 132, 150, 240),
        "MQ": LimitLine(1.033, 132, 150, 240),
        "ME": LimitLine(1.465, 122, 175, 275),
    },
    sigma_Flim={
        "ML": LimitLine(0.256, 8, 150, 240),
        "MQ": LimitLine(0.256, 8, 150, 240),
        "ME": LimitLine(0.200, 53, 175, 275),
    },
)
CARBON_STEEL = MaterialGroup(
    "through-hardened carbon steel",
    symbol="V",
    scale="HV",
    sigma_Hlim={
        "ML": LimitLine(0.963, 283, 135, 210),
        "MQ": LimitLine(0.925, 360, 135, 210),
        "ME": LimitLine(0.838, 432, 135, 210),
    },
    sigma_Flim={
        "ML": LimitLine(0.250, 108, 115, 215),
        "MQ": LimitLine(0.240, 163, 115, 215),
        "ME": LimitLine(0.283, 202, 115, 215),
    },
)
ALLOY_STEEL = MaterialGroup(
    "through-hardened alloy steel",
    symbol="V",
    scale="HV",
    sigma_Hlim={
        "ML": LimitLine(1.313, 188, 200, 360),
        "MQ": LimitLine(1.313, 373, 200, 360),
        "ME": LimitLine(2.213, 260, 200, 390),
    },
    sigma_Flim={
        "ML": LimitLine(0.423, 104, 200, 360),
        "MQ": LimitLine(0.425, 187, 200, 360),
        "ME": LimitLine(0.358, 231, 200, 390),
    },
)
CAST_CARBON_STEEL = MaterialGroup(
    "through-hardened cast carbon steel",
    symbol="V (cast)",
    scale="HV",
    sigma_Hlim={
        "ML": LimitLine(0.831, 300, 130, 215),
        "MQ": LimitLine(0.831, 300, 130, 215),
        "ME": LimitLine(0.951, 345, 130, 215),
    },
    sigma_Flim={
        "ML": LimitLine(0.224, 117, 130, 215),
        "MQ": LimitLine(0.224, 117, 130, 215),
        "ME": LimitLine(0.286, 167, 130, 215),
    },
)
CAST_ALLOY_STEEL = MaterialGroup(
    "through-hardened cast alloy steel",
    symbol="V (cast)",
    scale="HV",
    sigma_Hlim={
        "ML": LimitLine(1.276, 298, 200, 360),
        "MQ": LimitLine(1.276, 298, 200, 360),
        "ME": LimitLine(1.350, 356, 200, 360),
    },
    sigma_Flim={
        "ML": LimitLine(0.364, 161, 200, 360),
        "MQ": LimitLine(0.364, 161, 200, 360),
        "ME": LimitLine(0.356, 186, 200, 360),
    },
)
CASE_HARDENED_STEEL = MaterialGroup(
    "case-hardened steel",
    symbol="Eh",
    scale="HV",
    sigma_Hlim={
        "ML": LimitLine(0, 1300, 600, 800),
        "MQ": LimitLine(0, 1500, 660, 800),
        "ME": LimitLine(0, 1650, 660, 800),
    },
    sigma_Flim={
        "ML": LimitLine(0, 312, 600, 800),
        "MQ": LimitLine(0, 425, 660, 800),
        "ME": LimitLine(0, 525, 660, 800),
    },
)
INDUCTION_HARDENED_STEEL = MaterialGroup(
    "flame- or induction-hardened steel",
    symbol="IF",
    scale="HV",
    sigma_Hlim={
        "ML": LimitLine(0.740, 602, 485, 615),
        "MQ": LimitLine(0.541, 882, 500, 615),
        "ME": LimitLine(0.505, 1013, 500, 615),
    },
    sigma_Flim={
        "ML": LimitLine(0.305, 76, 485, 615),
        "MQ": LimitLine(0.138, 290, 500, 570),
        "ME": LimitLine(0.271, 237, 500, 615),
    },
)
NITRIDING_STEEL = MaterialGroup(
    "nitrided nitriding steel",
    symbol="NT (nitr.)",
    scale="HV",
    sigma_Hlim={
        "ML": LimitLine(0, 1125, 650, 900),
        "MQ": LimitLine(0, 1250, 650, 900),
        "ME": LimitLine(0, 1450, 650, 900),
    },
    sigma_Flim={
        "ML": LimitLine(0, 270, 650, 900),
        "MQ": LimitLine(0, 420, 650, 900),
        "ME": LimitLine(0, 468, 650, 900),
    },
)
NITRIDED_STEEL = MaterialGroup(
    "nitrided through-hardening steel",
    symbol="NV (nitr.)",
    scale="HV",
    sigma_Hlim={
        "ML": LimitLine(0, 788, 450, 650),
        "MQ": LimitLine(0, 998, 450, 650),
        "ME": LimitLine(0, 1217, 450, 650),
    },
    sigma_Flim={
        "ML": LimitLine(0, 258, 450, 650),
        "MQ": LimitLine(0, 363, 450, 650),
        "ME": LimitLine(0, 432, 450, 650),
    },
)
NITROCARBURIZED_STEEL = MaterialGroup(
    "nitrocarburized steel",
    symbol="NV (nitrocar.)",
    scale="HV",
    sigma_Hlim={
        "ML": LimitLine(0, 650, 300, 650),
        "MQ": LimitLine(1.167, 425, 300, 450),
        "ME": LimitLine(1.167, 425, 300, 450),
    },
    sigma_Flim={
        "ML": LimitLine(0, 224, 300, 650),
        "MQ": LimitLine(0.653, 94, 300, 450),
        "ME": LimitLine(0.653, 94, 300, 450),
    },
)

GROUPS_OF_TREATMENT: Mapping[str, tuple[MaterialGroup, ...]] = {
    groups.NORMALIZED: (NORMALIZED_STEEL, NORMALIZED_CAST_STEEL),
    groups.THROUGH_HARDENED: (CARBON_STEEL, ALLOY_STEEL, CAST_CARBON_STEEL, CAST_ALLOY_STEEL),
    groups.NORMALIZED_CAST: (NORMALIZED_CAST_STEEL,),
    groups.THROUGH_HARDENED_CAST: (CAST_CARBON_STEEL, CAST_ALLOY_STEEL),
    groups.CASE_HARDENED: (CASE_HARDENED_STEEL,),
    groups.INDUCTION_HARDENED: (INDUCTION_HARDENED_STEEL,),
    groups.NITRIDED: (NITRIDING_STEEL, NITRIDED_STEEL),
    groups.NITROCARBURIZED: (NITROCARBURIZED_STEEL,),
    groups.GREY_IRON: (GREY_IRON,),
    groups.FERRITIC_IRON: (NODULAR_IRON,),
    groups.PEARLITIC_IRON: (NODULAR_IRON, MALLEABLE_IRON),
}
"""The groups that are rated under each treatment. Those of one treatment share a hardness scale."""
