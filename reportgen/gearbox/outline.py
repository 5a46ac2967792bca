"""What page one says about a gearbox as a whole."""

from collections.abc import Collection, Iterator, Sequence

from reportgen.engine.gears import PINION_AND_WHEEL, GearNames
from reportgen.engine.outline import Fact, Outline, PermissibleLoad, Pointer, Rated
from reportgen.engine.record import Mesh
from reportgen.errors import listed
from reportgen.gearbox.calculating import Gearbox

FLOW_CHAPTER = "power-flow"


def names_of(gearbox: Gearbox) -> GearNames:
    stages = (stage.names for stage in gearbox.stages if stage.planets)
    scopes = (*(mesh.naming.names for mesh in gearbox.meshes), *stages)
    return GearNames(PINION_AND_WHEEL.first, PINION_AND_WHEEL.second, scopes)


def outline_of(gearbox: Gearbox, meshes: Sequence[Mesh], steps: Collection[str], figures: Sequence[str]) -> Outline:
    def facts(*symbols: str, scope: str = "") -> tuple[Fact, ...]:
        return tuple(Fact(symbol=symbol, steps=(scope + symbol,)) for symbol in symbols if scope + symbol in steps)

    outlines = [mesh.outline for mesh in meshes]
    rated = Rated(
        flanks=all(one.rated.flanks for one in outlines),
        roots=all(one.rated.roots for one in outlines),
        failures=_failures([one.rated.failures for one in outlines]),
    )
    service = facts("K_A", "L_h", scope=meshes[0].scope) if rated.flanks else ()
    spectrum = gearbox.load.spectrum
    return Outline(
        gear_names=names_of(gearbox),
        kind="gearbox",
        description=_description(gearbox),
        facts=facts("i_total", "n_out", "T_out", "eta_total"),
        load_text=f"A spectrum of {len(spectrum.bins)} bins. In that of greatest torque: " if spectrum else "",
        load=(*facts("P", "T_in", "n_in", "T_inpeak"), *service),
        pointers=tuple(_planetary_stages(gearbox)),
        overview=tuple(figures),
        permissible_load=_permissible_load(gearbox, steps),
        required_oil="n_FZGmin" if "n_FZGmin" in steps else "",
        rated=rated,
        pitting_safeties=tuple(step for one in outlines for step in one.pitting_safeties),
        root_safeties=tuple(step for one in outlines for step in one.root_safeties),
        sample_step="i_total",
    )


def _failures(of_meshes: Sequence[Sequence[str]]) -> tuple[str, ...]:
    everywhere = [failure for failure in of_meshes[0] if all(failure in own for own in of_meshes)]
    others = dict.fromkeys(failure for own in of_meshes for failure in own if failure not in everywhere)
    return (*everywhere, *(f"{failure} where that is checked" for failure in others))


def _planetary_stages(gearbox: Gearbox) -> Iterator[Pointer]:
    """Stages that are alike in this share a sentence."""
    values, alike = gearbox.flow.values, dict[str, list[str]]()
    for stage in (stage for stage in gearbox.stages if stage.planets):
        scope = stage.names.scope
        words = f"{stage.planets} planet{'s' if stage.planets > 1 else ''}"
        words += f", {values[scope + 'fixed']} fixed, {values[scope + 'driving']} driving"
        if (factor := f"{scope}K_gamma") in values and factor not in gearbox.flow.given:
            words += f", mesh load factor {values[factor]:g} (assumed)"
        alike.setdefault(words, []).append(scope[1:-1])
    if alike:
        sentences = (f"Stage{'s' if own[1:] else ''} {listed(own)}: {words}." for words, own in alike.items())
        yield Pointer(heading="Planets", text=" ".join(sentences), chapter=FLOW_CHAPTER)


def _description(gearbox: Gearbox) -> str:
    values, count = gearbox.flow.values, len(gearbox.stages)
    kind = "Reducer" if values["i_total"] > 1 else "Speed increaser" if values["i_total"] < 1 else "Gearbox"
    sense = "the same way as" if values["sense"] > 0 else "opposite to"
    return f"{kind} of {count} stage{'s' if count > 1 else ''}, whose output turns {sense} its input"


def _permissible_load(gearbox: Gearbox, steps: Collection[str]) -> PermissibleLoad | None:
    if "T_perm" not in steps or "P_perm" not in steps:
        return None
    where = "in the bin of greatest torque, with all bins in proportion" if gearbox.load.spectrum else "at this speed"
    if "T_inpeak" in steps:
        where += ", with the same peak torque"
    scuffing = ["S_int" in mesh.pair.calculation.values for mesh in gearbox.meshes]
    if not all(scuffing):
        where += f", and without regard to scuffing{' where that is not checked' if any(scuffing) else ''}"
    return PermissibleLoad(torque="T_perm", power="P_perm", proviso=f"at the input, {where}")
