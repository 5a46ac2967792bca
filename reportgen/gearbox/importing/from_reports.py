"""The stages of a gearbox from one report or data sheet for each, joined by their speeds."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from pathlib import Path

from reportgen.errors import BadValue, Fault, InputError, listed
from reportgen.gearbox.importing.drafts import GearboxDraft, StageDraft
from reportgen.pair.steps import all_units
from reportgen.spec.numbers import read_number
from reportgen.supplier.consistency import settle
from reportgen.supplier.draft import PATHS, Draft, TypedValue, unsigned
from reportgen.supplier.files import SupplierFile
from reportgen.supplier.importing import draft_from
from reportgen.supplier.kisssoft.importer import IMPORTER, report_in
from reportgen.supplier.kisssoft.text import KisssoftReport
from reportgen.supplier.rexs.chain import ONE_BY_ONE

SAME_SPEED = 0.02
"""Reports round a slow shaft's speed to a tenth of a turn."""
_PLACES = {"sun": ("", 0), "ring": ("", -1), "carrier": ("Steg", 0)}
"""A member's speed and torque stand in the lines [n] and [T] with this ending, in this column."""


@dataclass(frozen=True)
class _Shaft:
    """A value is 0 where the file does not state it."""

    speed: float
    torque: float


@dataclass(frozen=True)
class _Stage:
    path: Path
    draft: StageDraft
    """Its driving member is the one that the file names, if any."""
    shafts: dict[str, _Shaft]
    """The two members that turn, the faster one first."""
    power: TypedValue | None

    def other(self, member: str) -> str:
        return next(name for name in self.shafts if name != member)


def gearbox_from(files: Sequence[tuple[Path, SupplierFile]]) -> GearboxDraft:
    stages = [stage for path, file in files for stage in _stages_in(path, file)]
    sources = dict.fromkeys(stage.draft.meshes[0].source.partition(",")[0] for stage in stages)
    top = Draft(listed([path.name for path, _ in files]), None, source=listed(list(sources)))
    driving = _driving_members(stages)
    for stage, member in zip(stages, driving, strict=True):
        if stage.draft.driving not in ("", member):
            top.remarks.append(
                f"In {stage.path.name} the {stage.draft.driving} drives. In the order of the files the {member} does."
            )
    if len(stages) == 1 and not stages[0].draft.driving:
        top.remarks.append(f"The file does not say which member drives. The {driving[0]} is taken to.")
    _state_load(top, stages[0], driving[0])
    return GearboxDraft(top, [replace(each.draft, driving=name) for each, name in zip(stages, driving, strict=True)])


def _stages_in(path: Path, file: SupplierFile) -> list[_Stage]:
    meshes = _meshes_in(path)
    report = report_in(file) if IMPORTER.recognises(file) else None
    try:
        if report and len(meshes) == 2:
            return [_planetary(path, meshes, report)]
    except BadValue as error:
        raise InputError(Fault(str(path), None, "", error.cause, error.fix)) from None
    return [_pair(path, mesh, report) for mesh in meshes]


def _meshes_in(path: Path) -> list[Draft]:
    """A planetary report has two meshes, and a workbook one on each of its sheets."""
    first = draft_from(path, 1)
    meshes = [first, *(draft_from(path, number) for number in range(2, first.meshes_in_file + 1))]
    for mesh in meshes:
        settle(mesh)
    return meshes


def _first_gear_drives(report: KisssoftReport) -> bool | None:
    found = report.said(r"driving \(\+\) ?/ ?driven \(-\):? ?([-+])")
    return found[1] == "+" if found else None


def _pair(path: Path, mesh: Draft, report: KisssoftReport | None) -> _Stage:
    driving = str(mesh.value("driving"))
    if report and not driving and (first_drives := _first_gear_drives(report)) is not None:
        is_pinion_first = _numbers(report, "z")[:1] == [mesh.value("z_1")]
        driving = "pinion" if first_drives == is_pinion_first else "wheel"
    ratio = float(mesh.value("z_2") or 1) / float(mesh.value("z_1") or 1)
    speed, torque = (float(mesh.value(step) or 0) for step in ("n_1", "T_1"))
    shafts = {"pinion": _Shaft(speed, torque), "wheel": _Shaft(speed / ratio, torque * ratio)}
    return _Stage(path, StageDraft([mesh], driving), shafts, mesh.inputs.get(PATHS["P"]))


def _numbers(report: KisssoftReport, symbol: str) -> list[float]:
    line = report.first(symbol)
    return [read_number(value, report.marks).value for value in line.values] if line else []


def _planetary(path: Path, meshes: list[Draft], report: KisssoftReport) -> _Stage:
    sun, planet, ring = map(abs, _numbers(report, "z"))
    line = report.first("p", "planets")
    assert line
    planets = round(read_number(line.values[0], report.marks).value)
    fixed = _fixed_member(report, sun, ring)
    # Each member's torque goes with these numbers of teeth. The mesh's draft has one planet's share, from the carrier.
    teeth = {"sun": sun, "ring": ring, "carrier": sun + ring}
    per_tooth = float(meshes[0].value("T_1") or 0) * planets / min(sun, planet)
    rolling = float(meshes[0].value("n_1") or 0) * min(sun, planet)
    relative = {"sun": rolling / sun, "ring": -rolling / ring, "carrier": 0.0}
    shafts = {
        member: _Shaft(abs(relative[member] - relative[fixed]), per_tooth * teeth[member])
        for member in teeth
        if member != fixed
    }
    stage = StageDraft(meshes, _driving_member(report, fixed), planets, fixed, planet < sun, _member_claims(report))
    taken = tuple(claim.comment for claim in stage.claims.values())
    for mesh in meshes:
        mesh.unused = [name for name in mesh.unused if not name.endswith((*taken, "[P]"))]
    return _Stage(path, stage, shafts, _figure(report, "P", 0, like="P"))


def _fixed_member(report: KisssoftReport, sun_teeth: float, ring_teeth: float) -> str:
    speeds = _numbers(report, "n")
    if len(speeds) < 2 or not any(speeds):
        raise BadValue("the report does not state the speeds of sun and ring, so the fixed member is open", ONE_BY_ONE)
    sun, ring = speeds[0], speeds[-1]
    if not ring or not sun:
        return "sun" if ring else "ring"
    if math.isclose(sun * sun_teeth, -ring * ring_teeth, rel_tol=SAME_SPEED) or _numbers(report, "nSteg") == [0]:
        return "carrier"
    raise BadValue("sun, ring and carrier all turn, and a gearbox's spec needs one of them to be fixed", ONE_BY_ONE)


def _driving_member(report: KisssoftReport, fixed: str) -> str:
    """The sign of the first column says whether the power flows from the sun to the ring, as the carrier sees it."""
    outward = _first_gear_drives(report)
    if outward is None:
        return ""
    if outward:
        return "carrier" if fixed == "sun" else "sun"
    return "carrier" if fixed == "ring" else "ring"


def _member_claims(report: KisssoftReport) -> dict[str, TypedValue]:
    found = {}
    for quantity in ("n", "T"):
        for member, (suffix, column) in _PLACES.items():
            if figure := _figure(report, quantity + suffix, column, like=f"{quantity}_2"):
                found[f"{quantity}_{member}"] = figure
    return found


def _figure(report: KisssoftReport, symbol: str, column: int, like: str) -> TypedValue | None:
    """Reads a figure that is not 0, with the unit of the step `like`."""
    line = report.first(symbol)
    if not line or (column and len(line.values) == 1):
        return None
    draft = Draft("", None, marks=report.marks)
    draft.claim(like, line.with_unit(unsigned(line.values[column])), line.place)
    figure = draft.claims.get(like)
    return figure if figure and figure.number(all_units()[like]).value else None


def _driving_members(stages: Sequence[_Stage]) -> list[str]:
    """Finds the member by which the power enters each stage. Its speed is that of the output before it."""
    first = stages[0]
    preferred = first.draft.driving or next(iter(first.shafts))
    tries = [_followed(stages, member) for member in (preferred, first.other(preferred))]
    longest = max(tries, key=len)
    if len(longest) == len(stages):
        return longest
    before, after = stages[len(longest) - 1], stages[len(longest)]
    output = before.shafts[before.other(longest[-1])].speed
    speeds = " and ".join(f"{shaft.speed:.5g}" for shaft in after.shafts.values())
    cause = f"its shafts turn at {speeds} rpm, so it cannot follow {before.path.name}, which ends at {output:.5g} rpm"
    fix = "give one file for each stage, in order from input to output; import the gears of a branch one by one"
    raise InputError(Fault(str(after.path), None, "", cause, fix))


def _followed(stages: Sequence[_Stage], first_member: str) -> list[str]:
    """Goes on as far as the speeds fit. Without speeds, the file's word counts, or else the faster member drives."""
    driving = [first_member]
    for before, after in pairwise(stages):
        output = before.shafts[before.other(driving[-1])].speed
        fitting = [
            member
            for member, shaft in after.shafts.items()
            if not (output and shaft.speed) or math.isclose(shaft.speed, output, rel_tol=SAME_SPEED)
        ]
        if not fitting:
            break
        driving.append(after.draft.driving if after.draft.driving in fitting else fitting[0])
    return driving


def _state_load(top: Draft, first: _Stage, driving: str) -> None:
    mesh, shaft, claims = first.draft.meshes[0], first.shafts[driving], first.draft.claims
    speed, torque = PATHS["n_1"], PATHS["T_1"]
    if driving == "pinion":
        top.inputs |= {path: mesh.inputs[path] for path in (PATHS["P"], torque, speed) if path in mesh.inputs}
        return
    if stated := claims.pop(f"T_{driving}", None):
        top.inputs[torque] = stated
    elif shaft.torque:
        top.derive("T_1", shaft.torque, "N*m", f"at the {driving} of the first stage")
    elif first.power:
        top.inputs[PATHS["P"]] = first.power
    if stated and first.power:
        # A slow shaft's speed has few digits, and all later stages would inherit their rounding.
        turns = first.power.number("W").value / stated.number("N*m").value / math.tau
        top.derive("n_1", 60 * turns, "rpm", f"from the power of {first.power.text} and the torque")
    elif shaft.speed:
        top.derive("n_1", shaft.speed, "rpm", f"at the {driving} of the first stage")
