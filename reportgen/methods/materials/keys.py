"""The keys for a gear's material."""

from dataclasses import replace

from reportgen.methods.interface import Keys
from reportgen.methods.materials.inputs import complete_material
from reportgen.methods.sources import ISO_6336_5
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import GEARS, Key, Place
from reportgen.spec.kinds import Choice, Hardness, Measure, Text

TREATMENTS = (
    "normalized",
    "through-hardened",
    "case-hardened",
    "induction-hardened",
    "nitrided",
    "nitrocarburized",
    "grey-cast-iron",
    "ferritic-nodular-iron",
    "pearlitic-nodular-iron",
)
_TREATMENT = Choice(
    TREATMENTS,
    {
        "quenched and tempered": "through-hardened",
        "carburized": "case-hardened",
        "case-carburized": "case-hardened",
        "flame-hardened": "induction-hardened",
        "cast iron": "grey-cast-iron",
        "grey iron": "grey-cast-iron",
    },
)
_STRENGTH = Measure("MPa", 1e-6, 1e7)

MATERIAL = Key(
    "material",
    "Material",
    Text(),
    step="material_i",
    keys=(
        Key(
            "name",
            "Material",
            Text(),
            step="material_i",
            note="From the catalogue, with the other keys replacing its values; or a label",
        ),
        Key("treatment", "Treatment", _TREATMENT, step="treatment_i", note="Assumed from `sigma_Hlim`, with a warning"),
        Key("sigma_Hlim", "Endurance limit of the flank", replace(_STRENGTH, usual=(200, 1900)), step="sigma_Hlim_i"),
        Key(
            "sigma_Flim",
            "Endurance limit of the root",
            replace(_STRENGTH, usual=(35, 650)),
            step="sigma_Flim_i",
            note="Half of σ_FE",
        ),
        Key(
            "hardness",
            "Surface hardness",
            Hardness(),
            further=(
                Key("", "Brinell hardness", Measure("", 60, 750), step="HB_i"),
                Key("", "Vickers hardness", Measure("", 60, 1500), step="HV_i"),
                Key("", "Rockwell C hardness", Measure("", 20, 70), step="HRC_i"),
            ),
            note="Without it, work hardening is not credited",
        ),
        Key(
            "yield_strength",
            "Yield or 0.2 % proof strength",
            replace(_STRENGTH, usual=(150, 2500)),
            step="sigma_S_i",
            note="Assumed by the treatment",
        ),
        Key(
            "elastic_modulus",
            "Modulus of elasticity",
            Measure("MPa", 100, 1_000_000, usual=(1000, 250_000)),
            step="E_i",
            note="Assumed by the treatment",
        ),
        Key("poisson", "Poisson's ratio", Measure("", 0, 0.5, usual=(0.15, 0.5)), step="nu_i", default="0.3"),
        Key(
            "density",
            "Density",
            Measure("kg/m**3", 500, 25_000, usual=(900, 9000)),
            step="rho_i",
            note="Assumed by the treatment",
        ),
    ),
    note="A name from the [catalogue](spec.md#materials), or keys",
)
_PLACES = (Place("gear", (MATERIAL,)),)


def _state(inputs: Inputs) -> None:
    for number, gear in GEARS.items():
        if hardness := inputs.spec.entries.get(f"{gear}.material.hardness"):
            inputs.state(f"{hardness.readings[0].scale}_{number}", hardness)


def _assume(inputs: Inputs) -> None:
    for number in GEARS:
        complete_material(inputs, number)


KEYS = Keys(_PLACES, state=_state, assume=_assume, sources=[ISO_6336_5])
