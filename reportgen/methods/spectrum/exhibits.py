"""The bins in tables, and the spectrum against the life curves."""

from collections.abc import Iterator

import numpy as np

from reportgen.engine.calculation import Calculation
from reportgen.engine.digits import rounded
from reportgen.engine.exhibits import Axis, Column, Exhibit, Figure, Line, Table, cell, line_through
from reportgen.engine.units import Value
from reportgen.methods.geometry.figures import GEAR_LINES
from reportgen.methods.spectrum.analysis import Bins

MOST_ROWS = 24
_MOST_STAIRS = 150
_PARTS = {"H": "flank", "F": "root"}
_STRESSES = {"H": "Contact stress", "F": "Root stress"}


def _short(value: Value) -> float | None:
    """A number of cycles, to the digits that it has in a step."""
    return cell(float(rounded(float(value)))) if np.isfinite(value) else None


def _percent(value: Value) -> float | None:
    """Rounds to two decimals, unless nothing would be left of it."""
    return cell(round(value, 2) or float(f"{value:.1g}"))


def _shown(bins: Bins, worked: Calculation) -> Value:
    """The indices of the bins that the tables list: the worked one, and those with the greatest part in any damage."""
    parts = [(damage := bins.at(*mode, safety)) / damage.sum() for mode, safety in bins.safeties.items()]
    weight = np.max(parts, axis=0) + (bins.numbers == worked.values["i_bin"])
    return np.sort(np.lexsort((-bins.column("T_1"), -weight))[:MOST_ROWS])


def _marked(bins: Bins, shown: Value, worked: Calculation) -> int:
    return list(bins.numbers[shown]).index(worked.values["i_bin"])


def _loads(bins: Bins, shown: Value, worked: Calculation) -> Table:
    steps = [
        "T_1",
        "n_1",
        "N_L_1",
        "N_L_2",
        "K_v",
        "K_Hbeta",
        "K_Halpha",
        *(step for step in ("K_Fbeta", "theta_int") if step in worked.values),
    ]
    rows = [
        (
            f"{bins.numbers[at]}",
            cell(100 * bins.column("p_bin")[at]),
            *((_short if step.startswith("N_L") else cell)(bins.column(step)[at]) for step in steps),
        )
        for at in shown
    ]
    count, idle = len(bins.numbers), max(100 * (1 - bins.column("p_bin").sum()), 0)
    which = f"The {len(shown)} of {count} loaded bins that do most damage" if count > len(shown) else "The loaded bins"
    caption = f"{which}, with their load cycles and factors. The marked one is calculated step by step."
    if idle > 1e-6:
        caption += f" For {idle:.4g} % of the life, the gears are idle or carry no load."
    return Table(
        id="spectrum-loads",
        caption=caption,
        columns=(
            Column(heading="Bin"),
            Column(heading="Share", unit="%"),
            *(Column(heading=f"`{step}`", unit=worked.units[step]) for step in steps),
        ),
        rows=tuple(rows),
        marked=_marked(bins, shown, worked),
    )


def _damage(bins: Bins, index: str, shown: Value, worked: Calculation) -> Table:
    columns, listed, rest = [Column(heading="Bin")], [], list[float | None]()
    for gear in (1, 2):
        safety = bins.safeties[index, gear]
        damage = bins.at(index, gear, safety)
        stresses = [f"sigma_{index}_{gear}"]
        if index == "H":
            stresses.append(f"sigma_HGref_{gear}")
        columns += [Column(heading=f"`{step}`", unit="MPa") for step in stresses]
        columns += [Column(heading=f"`N_{index}_{gear}`"), Column(heading=f"Part, {GEAR_LINES[gear].name}", unit="%")]
        parts = 100 * damage / damage.sum()
        listed += [list(map(cell, bins.column(step)[shown])) for step in stresses]
        listed += [
            list(map(_short, bins.at(index, gear, safety, "N_{}_{}")[shown])),
            list(map(_percent, parts[shown])),
        ]
        rest += [*[None] * (len(stresses) + 1), _percent(np.delete(parts, shown).sum())]
    rows = list(zip(map(str, bins.numbers[shown]), *listed, strict=True))
    if len(bins.numbers) > len(shown):
        rows.append(("others", *rest))
    return Table(
        id=f"spectrum-{_PARTS[index]}",
        caption=f"Each bin's part of the damage to the {_PARTS[index]}s. The cycles to failure `N_{index}` are those "
        f"at its stress times the safety factor reached. Above the endurance limit `sigma_{index}Gref`, the life "
        f"curve runs straight on logarithmic scales to `sigma_{index}Gstat`; below it, to `sigma_{index}Gend` at 10¹⁰ "
        "cycles. A dash marks a stress beyond either end.",
        columns=tuple(columns),
        rows=tuple(rows),
        marked=_marked(bins, shown, worked),
    )


def _lives(bins: Bins, worked: Calculation) -> Table:
    def row(index: str, gear: int) -> tuple[float | str | None, ...]:
        steps = (f"U_{index}_{gear}", f"S_{index}_{gear}", f"S_{index}min", f"U_{index}req_{gear}")
        life = worked.values.get(f"L_{index}_{gear}")
        part = f"{_PARTS[index].capitalize()}, {GEAR_LINES[gear].name}"
        return part, *(cell(worked.values[step]) for step in steps), "no limit" if life is None else cell(life)

    headings = ("Part", "Damage sum", "Safety", "Required", "Sum at required safety factor")
    return Table(
        id="spectrum-lives",
        caption="Damage, safety and life. A life is that at the required safety factor, and has no limit if every bin "
        "then lies below the end of the life curve.",
        columns=(*(Column(heading=heading) for heading in headings), Column(heading="Life", unit="h")),
        rows=tuple(row(*mode) for mode in bins.modes),
    )


def _stairs(bins: Bins, index: str, gear: int, start: float) -> Line:
    stresses = bins.column(f"sigma_{index}_{gear}")
    order = np.argsort(-stresses, kind="stable")
    cycles, stresses = np.cumsum(bins.column(f"N_L_{gear}")[order]), stresses[order]
    # Of a long spectrum, several bins make one stair, at their greatest stress.
    ends = np.unique(
        np.searchsorted(cycles, np.geomspace(cycles[0], cycles[-1], _MOST_STAIRS)).clip(max=len(cycles) - 1)
    )
    ends = ends if len(cycles) > _MOST_STAIRS else np.arange(len(cycles))
    across = np.repeat([start, *cycles[ends]], 2)[1:-1]
    levels = np.repeat(stresses[[0, *(ends[:-1] + 1)]], 2)
    return line_through(across, levels, ("thin", "centre")[gear - 1], f"spectrum, {GEAR_LINES[gear].name}")


def _corners(worked: Calculation, index: str, gear: int) -> list[tuple[float, float]]:
    """The cycles and the stress at each corner of a life curve."""
    values = worked.values
    static, endurance, last = (values[f"sigma_{index}G{at}_{gear}"] for at in ("stat", "ref", "end"))
    if index == "F":
        return [(values[f"N_Fstat_{gear}"], static), (3e6, endurance), (1e10, last)]
    first = [(1e5, static)]
    if knee := values.get(f"t_Hknee_{gear}"):
        # With limited pitting.
        first = [(6e5, static), (1e7, static * (endurance / static) ** knee)]
    return [*first, (values[f"N_Href_{gear}"], endurance), (1e10, last)]


def _against_life_curve(bins: Bins, index: str, worked: Calculation) -> Figure:
    part, stress = _PARTS[index], _STRESSES[index]
    cycles = [bins.column(f"N_L_{gear}") for gear in (1, 2)]
    peak = np.argmax(bins.column(f"sigma_{index}_1"))
    start, end = min(1e2 if index == "F" else 1e4, *(one[peak] / 3 for one in cycles)), max(1e11, *map(np.sum, cycles))
    lines = []
    for gear, (style, name) in GEAR_LINES.items():
        corners = _corners(worked, index, gear)
        limits = np.array([corners[0][1], *(limit for _, limit in corners), corners[-1][1]])
        curve = line_through(np.array([start, *(at for at, _ in corners), end]), limits, style, f"limit, {name}")
        lines += [curve, _stairs(bins, index, gear, start)]
    caption = (
        f"The spectrum against the life curve of the {part}. The bins are ordered by their stress, and their "
        "cycles add up from the left."
    )
    if index == "H":
        caption += " The curves are those at the speed of the bin that is shown in full."
    return Figure(
        id=f"spectrum-{part}",
        kind="plot",
        caption=caption,
        x=Axis(label="Load cycles `N_L`", logarithmic=True),
        y=Axis(label=stress, unit="MPa", logarithmic=True),
        lines=tuple(lines),
    )


def exhibits(bins: Bins, index: str, worked: Calculation) -> Iterator[Exhibit]:
    """Makes the tables and the figure of the flank for the index H, or of the root for F."""
    if (index, 1) not in bins.modes:
        return
    shown = _shown(bins, worked)
    if index == "H":
        yield _loads(bins, shown, worked)
    yield from (_damage(bins, index, shown, worked), _against_life_curve(bins, index, worked))
    if (index, 2) == bins.modes[-1]:
        yield _lives(bins, worked)
