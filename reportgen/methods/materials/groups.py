"""Material groups of ISO 6336, what is assumed of each, and a catalogue of common gear materials."""

from dataclasses import dataclass

NORMALIZED = "normalized"  # St
THROUGH_HARDENED = "through-hardened"  # V
CASE_HARDENED = "case-hardened"  # Eh
INDUCTION_HARDENED = "induction-hardened"  # IF, the root included
NITRIDED = "nitrided"  # NT, NV (nitr.)
NITROCARBURIZED = "nitrocarburized"  # NV (nitrocar.)
GREY_IRON = "grey-cast-iron"  # GG
FERRITIC_IRON = "ferritic-nodular-iron"  # GGG (ferr.)
PEARLITIC_IRON = "pearlitic-nodular-iron"  # GGG (perl., bai.)

SOFT_STEELS = (NORMALIZED, THROUGH_HARDENED)
TOUGH = (*SOFT_STEELS, PEARLITIC_IRON)
DEEP_CASE = (CASE_HARDENED, INDUCTION_HARDENED)
THIN_CASE = (NITRIDED, NITROCARBURIZED)
SURFACE_HARDENED = DEEP_CASE + THIN_CASE
SOFT_IRONS = (GREY_IRON, FERRITIC_IRON)
NODULAR_IRONS = (FERRITIC_IRON, PEARLITIC_IRON)


def made_of(*treatments: str, gear: str = "i") -> str:
    """The condition that a gear belongs to one of these groups."""
    return f"treatment_{gear} in {treatments!r}"


STEEL = {"E": 206_000.0, "rho": 7830.0}
ASSUMED = {
    NORMALIZED: STEEL | {"sigma_S": 300.0},
    THROUGH_HARDENED: STEEL | {"sigma_S": 500.0},
    GREY_IRON: {"E": 118_000.0, "rho": 7200.0},
    FERRITIC_IRON: {"E": 169_000.0, "rho": 7100.0},
    PEARLITIC_IRON: {"E": 174_000.0, "rho": 7200.0, "sigma_S": 370.0},
}
"""These values in MPa and kg/m³ hold where the spec is silent. Any other treatment, or none, is steel."""


def likely_treatment(sigma_Hlim: float) -> str:
    """Guesses the treatment of a steel of which only the flank's endurance limit is known, in MPa."""
    return CASE_HARDENED if sigma_Hlim > 1200 else THROUGH_HARDENED


@dataclass(frozen=True)
class Material:
    """Endurance limits in MPa for quality MQ of ISO 6336-5 at this surface hardness, rounded down."""

    grade: str
    treatment: str
    hardness: float
    scale: str
    sigma_Hlim: float
    sigma_Flim: float
    proviso: str = ""

    @property
    def name(self) -> str:
        return f"{self.grade} {self.treatment}"


FOR_SIZING = "16MnCr5"
"""Assumed where a pair is to be sized and names no material."""

_CORE = "core at least 25 HRC"
CATALOGUE = (
    Material("18CrNiMo7-6", CASE_HARDENED, 60, "HRC", 1500, 425, _CORE),
    Material("20MnCr5", CASE_HARDENED, 60, "HRC", 1500, 425, _CORE),
    Material("16MnCr5", CASE_HARDENED, 60, "HRC", 1500, 425, _CORE),
    Material("34CrNiMo6", THROUGH_HARDENED, 325, "HV", 799, 325),
    Material("42CrMo4", THROUGH_HARDENED, 300, "HV", 766, 314),
    Material("42CrMo4", INDUCTION_HARDENED, 550, "HV", 1179, 365, "root hardened too"),
    Material("42CrMo4", NITRIDED, 550, "HV", 998, 363),
    Material("31CrMoV9", NITRIDED, 700, "HV", 1250, 420),
    Material("C45", THROUGH_HARDENED, 200, "HV", 545, 211),
    Material("C45", NORMALIZED, 190, "HB", 380, 155),
    Material("EN-GJL-250", GREY_IRON, 200, "HB", 338, 59),
    Material("EN-GJS-600-3", PEARLITIC_IRON, 230, "HB", 540, 199),
    Material("EN-GJS-700-2", PEARLITIC_IRON, 265, "HB", 591, 211),
)
