"""Tells by its values a column of wear that was taken for a plane of thicknesses, whatever its heading."""

from collections.abc import Iterator

import numpy as np

from reportgen.engine.checks import Finding
from reportgen.engine.units import Value
from reportgen.errors import quoted
from reportgen.methods.inspection.analysis import Inspection
from reportgen.methods.inspection.table import KEY
from reportgen.spec.reader import Spec

_ADDS_UP = 0.02
"""A thickness and its wear give the unworn chord within this share, since the table may rest on another allowance."""
_OF_THICKEST, _OF_UNWORN = 0.5, 0.25
"""A plane that stays below one of these shares in every row is more likely wear."""


def doubt_thin_columns(inspection: Inspection, spec: Spec) -> Iterator[Finding]:
    """A column that is plainly the wear of another is noted as a fault."""
    unworn = np.concatenate([worn.unworn for worn in inspection.gears.values()])
    table = np.concatenate([worn.readings.thicknesses for worn in inspection.gears.values()])
    names = [quoted(name) for name in inspection.planes]
    for name, column in zip(names, table.T, strict=True):
        is_thinner = _always(_OF_THICKEST * np.nanmax(table, axis=1) - column)
        misses = (abs(column + other - unworn) for other in table.T)
        mates = [mate for mate, miss in zip(names, misses, strict=True) if _always(_ADDS_UP * unworn - miss)]
        if is_thinner and mates:
            cause = f"the columns {name} and {mates[0]} add up to the unworn tooth, so {name} seems to contain the wear"
            spec.fault(KEY, cause, "name it 'wear'; or, if it contains thicknesses, add a reading at another height")
        elif is_thinner or _always(_OF_UNWORN * unworn - column):
            message = (
                f"The column {name} of the measurements is taken as thicknesses, and is very thin in every row. If it "
                "contains the wear, name it 'wear', and state the thickness that is left in another column."
            )
            yield Finding(code="unlikely_value", severity="warning", message=message)


def _always(margins: Value) -> bool:
    """Whether some margins are known, and all of those are positive."""
    known = margins[np.isfinite(margins)]
    return bool(len(known) and (known > 0).all())
