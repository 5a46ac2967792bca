"""A standard's own formulas once more, from the peak torque to the stresses."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from reportgen.engine.declarations import Formula, formula
from reportgen.engine.gears import stem_of
from reportgen.methods.static_strength.sources import PEAK_LOAD
from reportgen.methods.variations import is_factor

_LOAD = {"T_1": "T_stat", "K_A": "K_Astat"}


@formula("Dynamic factor at the peak", source=PEAK_LOAD, when="T_stat > T_turn")
def K_vstat(K_v, T_turn, T_stat):
    """At standstill it is 1, unless the greatest load while running, times its dynamic factor, is higher."""
    return max(K_v * T_turn / T_stat, 1)


def at_peak(step: str) -> str:
    """`K_v` becomes `K_vstat`, `sigma_H_1` becomes `sigma_Hstat_1`, and `N` becomes `N_stat`."""
    stem = stem_of(step)
    apart = "_" not in stem or stem.endswith(("_prime", "_star"))
    return f"{stem}{'_' if apart else ''}stat{step[len(stem) :]}"


def behind(wanted: Iterable[str], formulas: Sequence[Formula], without: str = "") -> set[str]:
    """Finds the wanted steps and all that they come from, other than through the step `without`."""
    found = set(wanted)
    for way in reversed(formulas):
        if way.id in found and way.id != without:
            found.update(way.reads)
    return found


def repeated_at_peak(formulas: Sequence[Formula], stresses: Collection[str]) -> list[Formula]:
    """Copies of those formulas that lie between the load and the stresses."""
    needed = behind(stresses, [way for way in formulas if way.id not in _LOAD]) - _LOAD.keys()
    moving = _moving([way for way in formulas if way.id in needed])
    originals = [way for way in formulas if way.id in moving]
    names = _LOAD | {step: at_peak(step) for step in moving}
    factors = {way.id: way for way in originals if is_factor(way.id)}
    # The steps toward a factor are left out where that is known at once. A later factor saves more of them.
    saved_by = {
        step: names[factor] for factor in factors for step in moving - behind(stresses, originals, without=factor)
    }
    copies = [_copy(way, names, saved_by.get(way.id, "")) for way in originals]
    at_standstill = [K_vstat] if "K_v" in moving else []
    return [*(_as_given(way) for way in factors.values()), *at_standstill, *copies]


def _moving(formulas: Sequence[Formula]) -> set[str]:
    """Finds the steps that move with the load."""
    moving = set(_LOAD)
    for way in formulas:
        if not moving.isdisjoint(way.reads):
            moving.add(way.id)
    return moving - _LOAD.keys()


def _copy(way: Formula, names: dict[str, str], saved_by: str) -> Formula:
    """Its note, its range and what it assumes are told with the original."""
    copy = way.renamed(lambda step: names.get(step, step))
    title = f"{way.title}{',' if ',' in way.title else ''} at the peak"
    return replace(copy, title=title, note="", valid="", assumed=False, instead_of=saved_by, repeats=way.id)


def _as_given(way: Formula) -> Formula:
    return Formula(
        id=at_peak(way.id),
        title=f"{way.title.partition(',')[0]} at the peak, as given",
        unit=way.unit,
        text=way.id,
        source=PEAK_LOAD,
        repeats=way.id,
        if_fixed=way.id,
    )
