"""What changes in the calculation of a mesh that belongs to a planetary stage."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from reportgen.engine.declarations import Declaration, Formula, named_in
from reportgen.engine.gears import SUFFIXES, stem_of
from reportgen.engine.topics import Scheme
from reportgen.methods.adapting import declarations_of
from reportgen.methods.interface import Chapters, Standard, Values
from reportgen.methods.planetary import dynamic
from reportgen.methods.planetary.members import SEEN_IN_ONE_MESH
from reportgen.methods.planetary.sources import COMMON_DYNAMICS, SMALLER_GEAR
from reportgen.methods.variations import Assumption
from reportgen.spec.inputs import Inputs

_OF_SMALLER_GEAR = ("q_prime", "X_BE", "X_eps", "rho_m", "rho_B")
"""Their formulas take the first gear to be the smaller one."""
_WORST_FACE_LOAD, _DEFLECTION = 2.0, 0.8
"""The unfavourable end, and what deflection adds at the least. In stage 2 of the NREL gearbox it adds 0.84."""
_NO_DEFLECTION = (
    "`K_Hbeta` = {K_Hbeta} allows for manufacturing misalignment alone, not for the deflection of sun, pins and "
    "carrier, and may be too low. Give the factor."
)


def _swapped(way: Formula) -> Formula:
    """The same way, for a second gear that is the smaller."""
    other = dict(zip(SUFFIXES, reversed(SUFFIXES), strict=True))
    swapped = way.renamed(lambda step: "(1 / u)" if step == "u" else stem_of(step) + other.get(step[-2:], ""))
    when = " and ".join(filter(None, ("z_1 > z_2", swapped.when)))
    title = way.title.replace("pinion", "smaller gear")
    return replace(swapped, title=title, when=when, source=SMALLER_GEAR, note="")


def _for_planets(scheme: Scheme, standard: Standard) -> Scheme:
    named = declarations_of(scheme)

    def ways_to(step: str) -> dict[str, Formula]:
        return {name: one for name, one in named.items() if isinstance(one, Formula) and one.id == step}

    changes: dict[str, dict[str, Declaration]] = {"pinion_is_smaller": {}}
    for ways in filter(None, map(ways_to, _OF_SMALLER_GEAR)):
        first = next(iter(ways))
        changes[first] = {f"{name}, swapped": _swapped(way) for name, way in ways.items()} | {first: ways[first]}
    for name, way in ways_to("K_v").items():
        changes[name] = {name: way.again(f"{way.title}, of this mesh by itself", K_v="K_vown")}
    changes[name] |= named_in(dynamic)
    for step, title in SEEN_IN_ONE_MESH.items():
        changes |= {name: {name: replace(way, title=title)} for name, way in ways_to(step).items()}
    for name, way in ways_to("m_red").items():
        if way.assumed:
            changes[name] = {name: replace(way, source=COMMON_DYNAMICS, note="The planet alone is taken to vibrate.")}
    if rule := named.get("deflection_counted"):
        changes["deflection_counted"] = {"deflection_counted": replace(rule, note=_NO_DEFLECTION)}
    return scheme.with_declarations(changes)


def _assumptions(assumptions: Iterable[Assumption], inputs: Inputs, values: Values) -> Iterator[Assumption]:
    """No shaft stands for the deflection of a planetary stage, so the face load factor itself is varied."""
    yield from (one for one in assumptions if one.settles != "no_shaft_data")
    if "K_Hbeta" in values and "given.K_Hbeta" not in inputs.spec.lines:
        worst = max(_WORST_FACE_LOAD, round(values["K_Hbeta"] + _DEFLECTION, 2))
        taken, changes = f"{values['K_Hbeta']:.2f}", {"K_Hbeta": worst}
        yield Assumption(
            "Face load factor", "K_Hbeta", "given.K_Hbeta", taken, f"{worst:g}", changes, settles="no_shaft_data"
        )


CHAPTERS = Chapters(adapt=_for_planets, adapt_assumptions=_assumptions)
