"""Writes docs/keys.md from the tables of keys and of materials: `python -m tests.write_keys_page`."""

from reportgen.methods.materials.groups import ASSUMED, CATALOGUE, OTHER_NAMES, STEEL
from reportgen.methods.materials.keys import TREATMENTS
from reportgen.pair.keys import KEYS
from reportgen.spec.reference import manual_page
from tests.support import ROOT

_CATALOGUE = """
## The catalogue of materials

The limits are in MPa, for quality MQ at the hardness shown. The grade alone is enough where it has only one entry.
[Materials](spec.md#materials) says when your own hardness counts.

| Name | Hardness | `sigma_Hlim` | `sigma_Flim` | Other names of the grade |
| --- | --- | --- | --- | --- |
"""

_TREATMENTS = """
## Treatments

`treatment` selects the material group of ISO 6336, and these values where the spec states none. The limits of a
case-hardened gear presume a core of at least 25 HRC, and those of an induction-hardened gear a hardened root.

| Treatment | Modulus, GPa | Density, kg/m³ | Yield strength, MPa |
| --- | --- | --- | --- |
"""


def _material_row(material):
    limits = f"{material.hardness} {material.scale} | {material.sigma_Hlim} | {material.sigma_Flim}"
    return f"| `{material.name}` | {limits} | {', '.join(OTHER_NAMES.get(material.grade, ()))} |\n"


def _treatment_row(treatment):
    assumed = ASSUMED.get(treatment, STEEL)
    yield_strength = f"{assumed['sigma_S']:g}" if "sigma_S" in assumed else ""
    return f"| `{treatment}` | {assumed['E'] / 1000:g} | {assumed['rho']:g} | {yield_strength} |\n"


def keys_page():
    materials = [_CATALOGUE, *map(_material_row, CATALOGUE), _TREATMENTS, *map(_treatment_row, TREATMENTS)]
    return manual_page(KEYS) + "".join(materials)


if __name__ == "__main__":
    (ROOT / "docs" / "keys.md").write_text(keys_page(), encoding="utf-8", newline="\n")
