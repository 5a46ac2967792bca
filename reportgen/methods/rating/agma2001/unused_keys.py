"""Keys of ISO 6336 in a rating to AGMA, and keys of AGMA in any other. Neither may be without effect in silence."""

from collections.abc import Collection, Iterator, Sequence

from reportgen.engine.checks import Finding
from reportgen.errors import listed
from reportgen.methods import catalogue
from reportgen.methods.comparison.keys import standards_listed_in
from reportgen.methods.rating.agma2001.sources import AGMA
from reportgen.spec.inputs import Inputs
from reportgen.spec.keys import of_both_gears
from reportgen.spec.reader import Spec

_AGMA_MATERIAL = of_both_gears(*(f"material.{name}" for name in ("agma_grade", "core_hardness", "s_ac", "s_at")))
_ISO_MATERIAL = of_both_gears(*(f"material.{name}" for name in ("sigma_Hlim", "sigma_Flim", "sigma_FE", "quality")))
_ISO_DETAILS = of_both_gears("material.density", "tip_relief", "roughness.root_Rz")
_SHARED = {
    "rating": ("standard", "compare", "min_pitting_safety", "min_bending_safety", "helix_modification"),
    "lubricant": ("viscosity_40", "viscosity_100", "viscosity", "density", "temperature"),
}
"""Of the keys in these two sections, a calculation under AGMA reads only its own and these."""


def agma_edition(spec: Spec) -> str:
    """The spec's standard, if it is an edition of AGMA."""
    entry = spec.entries.get("rating.standard")
    return str(entry.value) if entry and entry.value in AGMA.sources else ""


def report_unused_keys(inputs: Inputs, own_options: Collection[str]) -> None:
    """A key that only a standard under `rating.compare` reads is in use."""
    spec, edition = inputs.spec, agma_edition(inputs.spec)
    compared = standards_listed_in(spec)
    if edition:
        if all(other in AGMA.sources for other in compared):
            inputs.findings += _keys_of_iso(spec, edition, own_options)
    elif not any(other in AGMA.sources for other in compared):
        paths = [*(f"rating.{name}" for name in own_options), *_AGMA_MATERIAL]
        inputs.findings += _unused(spec, paths, "only a rating to AGMA uses such a key")


def _keys_of_iso(spec: Spec, edition: str, own_options: Collection[str]) -> Iterator[Finding]:
    reason = f"{edition} rates by its own stress numbers, which are never taken from the limits of ISO 6336"
    yield from _unused(spec, _ISO_MATERIAL, reason)
    options = [
        f"{section}.{name}"
        for section, shared in _SHARED.items()
        for name in spec.section(section)
        if name not in (*shared, *own_options) and not _asks_for_a_check(spec, f"{section}.{name}")
    ]
    yield from _unused(spec, [*options, *_ISO_DETAILS], f"no factor of {edition} uses such a key")


def _asks_for_a_check(spec: Spec, path: str) -> bool:
    """Such a key gets the condition `check_not_made` instead."""
    key = spec.keys.by_path.get(path)
    checks = (check for keys in catalogue.all_keys() for check in keys.optional_checks)
    return key is not None and any(key.step in check.asked_by for check in checks)


def _unused(spec: Spec, paths: Sequence[str], reason: str) -> Iterator[Finding]:
    if stated := [path for path in paths if path in spec.entries]:
        opening = f"The key {stated[0]} has" if len(stated) == 1 else f"The keys {listed(stated)} have"
        message = f"{opening} no effect on the rating: {reason}."
        yield Finding(code="key_unused", severity="warning", message=message, bearing="none")
