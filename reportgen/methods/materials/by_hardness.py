"""Reads the limits of ISO 6336-5 for a treatment, a hardness, a quality and a kind of steel."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from reportgen.engine.record import Step
from reportgen.methods.materials import groups, limits
from reportgen.methods.materials.hardness import SCALE_NAMES, Hardness, hardness_step
from reportgen.methods.materials.limits import QUALITIES, LimitLine, MaterialGroup

LIMITS = ("sigma_Hlim", "sigma_Flim")
USUAL_QUALITY = "MQ"
_CONVERSION = 0.02
"""A converted hardness may fall short of a range by this share: 58 HRC stands for the 660 HV of a carburized case."""
_SOFTEST = 0.8
"""The line of a material without a hardened surface is continued down to this share of its range's start."""

_BY_STEEL: Mapping[str, Mapping[str, MaterialGroup]] = {
    groups.THROUGH_HARDENED: {groups.CARBON: limits.CARBON_STEEL, groups.ALLOY: limits.ALLOY_STEEL},
    groups.THROUGH_HARDENED_CAST: {groups.CARBON: limits.CAST_CARBON_STEEL, groups.ALLOY: limits.CAST_ALLOY_STEEL},
    groups.NITRIDED: {groups.ALLOY: limits.NITRIDED_STEEL, groups.NITRIDING: limits.NITRIDING_STEEL},
}
"""These treatments have two groups. The weaker one, whose range of hardness is lower, comes first."""
_STEELS = (groups.CARBON, groups.ALLOY, groups.NITRIDING)


def steels_of(treatment: str) -> tuple[str, ...]:
    """Lists the kinds of steel that have limits of their own under this treatment, the weaker first."""
    return tuple(_BY_STEEL.get(treatment, ()))


def groups_of(treatment: str, steel: str) -> list[MaterialGroup]:
    """Lists the groups whose limits such a steel can claim, the strongest first."""
    if treatment not in _BY_STEEL:
        return [limits.GROUPS_OF_TREATMENT[treatment][0]]
    (_, weaker), (needed, stronger) = _BY_STEEL[treatment].items()
    return [stronger, weaker] if steel and _STEELS.index(steel) >= _STEELS.index(needed) else [weaker]


def likely_steel(treatment: str, hardness: Hardness) -> str:
    """The stronger kind is assumed only where the hardness lies above the range of the weaker one."""
    weaker, stronger = steels_of(treatment)
    group = _BY_STEEL[treatment][weaker]
    return stronger if hardness.on(group.scale) > group.sigma_Hlim[USUAL_QUALITY].hardest else weaker


class TableRow(NamedTuple):
    """The lines of one group and one quality, at a gear's hardness."""

    group: MaterialGroup
    quality: str
    hardness: Hardness

    @property
    def at(self) -> float:
        """The hardness on the scale of the table. A converted one is rounded, so that the printed figure is used."""
        converted = self.hardness.on(self.group.scale)
        return converted if self.hardness.scale == self.group.scale else round(converted)

    @property
    def flank(self) -> LimitLine:
        return self.group.sigma_Hlim[self.quality]

    @property
    def is_below_range(self) -> bool:
        allowance = 0 if self.hardness.scale == self.group.scale else _CONVERSION
        return self.at < (1 - allowance) * self.flank.softest

    @property
    def is_above_range(self) -> bool:
        return self.at > self.flank.hardest

    @property
    def range_in_words(self) -> str:
        return f"{self.flank.softest:g} to {Hardness(self.flank.hardest, self.group.scale)}"

    def limit(self, name: str) -> float:
        """It is rounded down to whole MPa, as those of the catalogue are."""
        return float(math.floor(self.group.lines(name)[self.quality].at(self.at) + 1e-9))

    def working(self, name: str) -> str:
        """Says which line is read, and where."""
        line = self.group.lines(name)[self.quality]
        words = f"{self.group.title}, quality {self.quality}"
        if not line.A:
            return words
        at = f"{min(self.at, line.hardest):g} {SCALE_NAMES[self.group.scale]}"
        return f"{words}: {line.A:g} × {at} + {line.B:g}"


@dataclass(frozen=True)
class Description:
    """All that the limits of a gear depend on."""

    treatment: str
    hardness: Hardness
    quality: str
    steel: str

    def row(self) -> TableRow:
        """A gear that is too soft for its own lines takes those of a lower quality or a weaker group that hold."""
        qualities = QUALITIES[: QUALITIES.index(self.quality) + 1]
        rows = [
            TableRow(group, quality, self.hardness)
            for group in groups_of(self.treatment, self.steel)
            for quality in reversed(qualities)
        ]
        if holding := [row for row in rows if not row.is_below_range]:
            return holding[0]
        return min(rows, key=lambda row: row.flank.softest)

    @property
    def _is_hardened(self) -> bool:
        return self.treatment in groups.SURFACE_HARDENED

    @property
    def has_limits(self) -> bool:
        """Most limits of a hardened surface do not fall with its hardness, so none are given below its range."""
        row = self.row()
        return not row.is_below_range or (not self._is_hardened and row.at >= _SOFTEST * row.flank.softest)


def description_of(steps: Mapping[str, Step], number: str) -> Description | None:
    """Describes a gear whose limits, or one of them, were read from the table."""
    hardness = hardness_step(steps, number)
    if hardness is None or not limits_from_table(steps, number):
        return None
    steel = steps.get(f"steel_{number}")
    treatment, quality = (str(steps[f"{name}_{number}"].value) for name in ("treatment", "quality"))
    return Description(treatment, Hardness.of(hardness), quality, str(steel.value) if steel else "")


def limits_from_table(steps: Mapping[str, Step], number: str) -> list[str]:
    return [name for name in LIMITS if (step := steps.get(f"{name}_{number}")) and step.source == str(limits.SOURCE)]
