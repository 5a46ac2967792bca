"""Given values and a supplier's figures, sorted by the mesh or stage that they belong to."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from reportgen.engine.gears import is_of_one_gear
from reportgen.errors import BadValue
from reportgen.gearbox.naming import PLANET_RING, SUN_PLANET
from reportgen.gearbox.reading import flow_formulas
from reportgen.spec.kinds import Reading
from reportgen.spec.reader import Entry, Spec

_ID = re.compile(
    r"(?:s(?P<stage>\d{1,3})\.(?P<mesh>sun_planet\.|planet_ring\.)?)?(?P<name>\w+)(?P<inner>\.value|\.method)?"
)
_OF_MESH_TOO = {"T_1", "T_peak", "n_1", "P", "T_perm", "P_perm", "n_FZGmin", "K_gamma", "K_v", "i"}
"""A mesh has these steps itself, although the flow has formulas of the same names."""
_LOAD = {"T_1", "T_peak", "n_1", "T_2", "n_2", "P", "T_wheel", "n_wheel"}
_CARRIED = {*_LOAD, "z_1", "z_2", "u", "driving", "i"}
_CARRIED_BY_PLANETS = {
    "a",
    "x_1",
    "x_2",
    "x_sum",
    "m_n",
    "alpha_n",
    "beta",
    "n_mesh_1",
    "n_mesh_2",
    "K_vown",
    "K_vmate",
}
_SAME_IN_BOTH = {"a", "m_n", "alpha_n", "beta", "L_h", "K_A", "K_gamma", "K_v", "K_Hbeta"}
"""A supplier's one figure for a planetary stage can stand for both its meshes only with these."""


@dataclass
class Overrides:
    """The entries of one section: `given` or `claims`."""

    of_flow: dict[str, Entry] = field(default_factory=dict)
    """By their full path below the section."""
    of_meshes: dict[str, dict[str, Entry]] = field(default_factory=dict)
    """By the scope of the mesh, and then by their path without it."""


@dataclass(frozen=True)
class _Target:
    """The step that an entry names."""

    stage: str
    """Its scope. It is empty for a step of the whole gearbox."""
    mesh: str
    name: str
    inner: str
    planetary: bool

    @property
    def of_flow(self) -> bool:
        return self.name in flow_formulas() and not (self.stage and self.name in _OF_MESH_TOO)

    @property
    def of_both_meshes(self) -> bool:
        return self.planetary and not self.mesh and not self.of_flow

    @property
    def meshes(self) -> list[str]:
        return [self.stage + mesh for mesh in ((SUN_PLANET, PLANET_RING) if self.of_both_meshes else (self.mesh,))]


def overrides_in(spec: Spec, section: str, planetary: Mapping[int, bool]) -> Overrides:
    """`planetary` tells for the number of each stage whether it is a planetary one."""
    found, seen = Overrides(), dict[str, Entry]()
    written = [*spec.section(section).items()]
    for number in planetary:
        for name, entry in spec.section(f"stages.{number}.{section}").items():
            written.append((name if name.startswith(f"s{number}.") else f"s{number}.{name}", entry))
    # What is stated for one mesh comes last, and so replaces what is stated for both.
    for path, entry in sorted(written, key=lambda item: SUN_PLANET in item[0] or PLANET_RING in item[0]):
        try:
            if (first := seen.setdefault(path, entry)) is not entry:
                raise BadValue(f"this step is stated twice, first in line {first.line}", "keep one")
            (_add_given if section == "given" else _add_claim)(found, _target(path, planetary), entry)
        except BadValue as error:
            spec.fault(entry.path, error.cause, error.fix)
    return found


def _target(path: str, planetary: Mapping[int, bool]) -> _Target:
    if not (parts := _ID.fullmatch(path)):
        raise BadValue("this is not the id of a step of a gearbox", "write it like s1.K_v or s2.sun_planet.K_v")
    name, mesh, number = parts["name"], parts["mesh"] or "", int(parts["stage"] or 0)
    if parts["stage"] and number not in planetary:
        raise BadValue(f"there is no stage {number}", f"name a stage from s1 to s{len(planetary)}")
    target = _Target(f"s{number}." if number else "", mesh, name, parts["inner"] or "", planetary.get(number, False))
    if mesh and not target.planetary:
        raise BadValue(f"stage {number} is not a planetary stage", f"write s{number}.{name}")
    if not number and (not target.of_flow or name.startswith("K_")):
        raise BadValue("this step belongs to a stage", f"name the stage, as in s1.{name}")
    if target.of_both_meshes and is_of_one_gear(name):
        raise BadValue("its index means a different gear in each mesh", _naming_a_mesh(name))
    return target


def _naming_a_mesh(name: str) -> str:
    return f"name the mesh, as in {SUN_PLANET}{name} or {PLANET_RING}{name}"


def _add_given(found: Overrides, target: _Target, entry: Entry) -> None:
    name = target.name
    taken_over = name in _CARRIED_BY_PLANETS or (target.mesh, name) == (PLANET_RING, "d_a_1")
    if target.of_flow or name in _CARRIED or (target.planetary and taken_over):
        fix = "remove it, and state the teeth, sizes or load themselves"
        raise BadValue("other stages or meshes depend on this step", fix)
    if (target.mesh, name) in ((SUN_PLANET, "d_Fa_2"), (PLANET_RING, "d_Fa_1")):
        raise BadValue("the planet has the same tip in both its meshes", "state planet.tip_chamfer")
    if target.mesh and name == "K_gamma":
        raise BadValue("both meshes of the stage have one such factor", f"give {target.stage}K_gamma")
    if target.of_both_meshes and name in ("K_gamma", "K_v"):
        found.of_flow[target.stage + name] = entry
    # The meshes take this one over from the stage.
    if not (target.planetary and name == "K_gamma"):
        _add_to_meshes(found, target, entry)


def _add_claim(found: Overrides, target: _Target, entry: Entry) -> None:
    if target.planetary and target.name in _LOAD:
        cause = "in a planetary mesh, speeds are seen from the carrier, and loads are one planet's share"
        raise BadValue(cause, "claim those of the members, such as n_sun and T_sun")
    if target.of_both_meshes and target.name not in _SAME_IN_BOTH:
        raise BadValue("each mesh of the stage has its own", _naming_a_mesh(target.name))
    if target.of_flow:
        found.of_flow[target.stage + target.mesh + target.name + target.inner] = entry
        return
    _add_to_meshes(found, target, entry)
    if target.planetary and target.name == "K_gamma" and target.inner != ".method":
        # Ours is an assumption, so theirs cannot be wrong. Their later figures may follow from it.
        words = "their own load sharing"
        method = replace(entry, typed=words, readings=(Reading(words, ""),))
        for mesh in target.meshes:
            found.of_meshes[mesh].setdefault("K_gamma.method", method)


def _add_to_meshes(found: Overrides, target: _Target, entry: Entry) -> None:
    for mesh in target.meshes:
        found.of_meshes.setdefault(mesh, {})[target.name + target.inner] = entry
