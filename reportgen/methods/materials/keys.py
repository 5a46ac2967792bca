"""The keys for a gear's material."""

from collections.abc import Callable
from dataclasses import replace

from reportgen.methods import catalogue
from reportgen.methods.interface import Keys
from reportgen.methods.materials import groups, limits
from reportgen.methods.materials.inputs import complete_material
from reportgen.methods.materials.kinds import HARDNESS_RANGES, SurfaceHardness, Treatment
from reportgen.methods.sources import ISO_6336_5
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import GEARS, Key, Place
from reportgen.spec.kinds import Choice, Measure, Text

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
    "normalized-cast-steel",
    "through-hardened-cast-steel",
)
_TREATMENT = Treatment(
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
_STEEL = Choice((groups.CARBON, groups.ALLOY, groups.NITRIDING), {"unalloyed": groups.CARBON, "alloyed": groups.ALLOY})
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
            note="A name from the catalogue, whose values the other keys replace; or any other name, as a label",
        ),
        Key(
            "treatment",
            "Treatment",
            _TREATMENT,
            step="treatment_i",
            note="Taken from the name; or else assumed from `sigma_Hlim`, with a warning",
        ),
        Key(
            "quality",
            "Material quality",
            Choice(limits.QUALITIES),
            step="quality_i",
            note="Of ISO 6336-5, for [limits from the hardness](spec.md#materials); MQ is assumed",
        ),
        Key(
            "steel",
            "Kind of steel",
            _STEEL,
            step="steel_i",
            note="Taken from the name, or else assumed from the hardness",
        ),
        Key(
            "sigma_FE",
            "Basic strength of the root",
            replace(_STRENGTH, usual=(70, 1300)),
            step="sigma_FE_i",
            searchable=False,
            note="In place of `sigma_Flim`, which is half of it",
        ),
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
            SurfaceHardness(),
            further=(
                Key("", "Brinell hardness", HARDNESS_RANGES["HB"], step="HB_i"),
                Key("", "Vickers hardness", HARDNESS_RANGES["HV"], step="HV_i"),
                Key("", "Rockwell C hardness", HARDNESS_RANGES["HRC"], step="HRC_i"),
            ),
            note="Of a range, the lower end counts. Without it, work hardening is not credited",
        ),
        Key(
            "yield_strength",
            "Yield or 0.2 % proof strength",
            replace(_STRENGTH, usual=(150, 2500)),
            step="sigma_S_i",
            note="Assumed from the heat treatment",
        ),
        Key(
            "elastic_modulus",
            "Modulus of elasticity",
            Measure("MPa", 100, 1_000_000, usual=(1000, 250_000)),
            step="E_i",
            note="Assumed from the heat treatment",
        ),
        Key("poisson", "Poisson's ratio", Measure("", 0, 0.5, usual=(0.15, 0.5)), step="nu_i", default="0.3"),
        Key(
            "density",
            "Density",
            Measure("kg/m**3", 500, 25_000, usual=(900, 9000)),
            step="rho_i",
            note="Assumed from the heat treatment",
        ),
        Key(
            "agma_grade",
            "Metallurgical grade",
            Choice(("1", "2", "3"), {f"grade {number}": number for number in "123"}),
            step="agma_grade_i",
            default="1",
            searchable=False,
            note="For the [stress numbers of AGMA](standards.md#stress-numbers)",
        ),
        Key(
            "core_hardness",
            "Core hardness",
            SurfaceHardness(),
            further=(
                Key("", "Brinell hardness of the core", HARDNESS_RANGES["HB"], step="HB_core_i"),
                Key("", "Vickers hardness of the core", HARDNESS_RANGES["HV"], step="HV_core_i"),
                Key("", "Rockwell C hardness of the core", HARDNESS_RANGES["HRC"], step="HRC_core_i"),
            ),
            note="AGMA needs it for nitrided steel",
        ),
        Key(
            "s_ac",
            "Allowable contact stress number",
            replace(_STRENGTH, usual=(200, 2000)),
            step="s_ac_i",
            note="In place of that in AGMA's table",
        ),
        Key(
            "s_at",
            "Allowable bending stress number",
            replace(_STRENGTH, usual=(30, 650)),
            step="s_at_i",
            note="In place of that in AGMA's table",
        ),
    ),
    note="A name from the [catalogue](keys.md#the-catalogue-of-materials), or keys",
)
_PLACES = (Place("gear", (MATERIAL,)),)


def _state(inputs: Inputs) -> None:
    for number, gear in GEARS.items():
        for name, place in (("hardness", ""), ("core_hardness", "_core")):
            if hardness := inputs.spec.entries.get(f"{gear}.material.{name}"):
                inputs.state(f"{hardness.readings[0].scale}{place}_{number}", hardness)


def _assume(inputs: Inputs) -> None:
    complete: Callable[[Inputs, str], None] = complete_material
    if inputs.rated_by_standard and (named := inputs.steps.get("standard")):
        complete = catalogue.standard_in(catalogue.STANDARDS[str(named.value)]).complete_material or complete
    for number in GEARS:
        complete(inputs, number)


KEYS = Keys(_PLACES, state=_state, assume=_assume, sources=[ISO_6336_5, limits.SOURCE])
