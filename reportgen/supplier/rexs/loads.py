"""The load on one mesh of a REXS model: one operating point, or its load cases as a spectrum."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from reportgen.errors import BadValue, listed
from reportgen.spec.keys import GEARS
from reportgen.supplier.draft import Draft
from reportgen.supplier.rexs.model import Component, Model
from reportgen.supplier.rexs.train import Load, Stage, Train

_MOST_CASES = 10_000
"""So many lines fit into the 1 MB of a spec."""
_SHARE = ("operating_time_fraction", "load_duration_fraction")
_TIME = ("operating_time", "load_duration")


@dataclass(frozen=True)
class Case:
    """A load case at the pinion. A value is None where the model does not fix it."""

    number: int
    share: float | None
    """The share of the life is in per cent."""
    torque: float | None
    speed: float | None

    @property
    def row(self) -> str:
        values = ("share", self.share, "%"), ("torque", self.torque, "N*m"), ("speed", self.speed, "rpm")
        texts = (f"{name}: {'' if value is None else f'{abs(value):.7g} {unit}'}" for name, value, unit in values)
        return f"- {{{', '.join(texts)}}}  # case {self.number}"


def state_load(draft: Draft, model: Model, stage: Stage, gears: dict[str, Component]) -> None:
    try:
        _state_meshing(draft, Train(model), stage, gears)
    except BadValue as error:
        draft.doubt("load", error.cause)
        return
    place = "at the pinion, for one planet and relative to the carrier" if stage.planetary else "at the pinion"
    cases = _state_cases(draft, model, lambda train: train.load_at(stage.component, gears["1"]), place)
    if cases:
        _remark_on_origin(draft, cases)
    if draft.spectrum and stage.planetary:
        draft.remarks.append("The spectrum's torques are those of one planet, and its speeds relative to the carrier.")


def state_input_load(draft: Draft, model: Model, part: Component) -> None:
    """States the load on the part that drives a whole gearbox."""
    _state_cases(draft, model, lambda train: train.load_on(part), "at the input")


def _state_cases(draft: Draft, model: Model, load_in: Callable[[Train], Load], place: str) -> list[Case]:
    for unit in model.of_type("gear_unit"):
        if life := unit.get(*_TIME):
            draft.put("L_h", life.text, "operating time")
    try:
        cases = _cases(draft, model, load_in)
    except BadValue as error:
        draft.doubt("load", error.cause)
        return []
    if len(cases) == 1 and cases[0].share in (None, 100):
        _state_operating_point(draft, cases[0], place)
    elif any(case.torque and case.speed for case in cases):
        _state_spectrum(draft, cases)
    else:
        draft.doubt("load.spectrum", "no load case has both a torque and a speed here")
    return cases


def _remark_on_origin(draft: Draft, cases: Sequence[Case]) -> None:
    columns = {"torque": [case.torque for case in cases], "speed": [case.speed for case in cases]}
    for name, values in columns.items():
        if not any(values):
            how = "does not fix this mesh's" if None in values else "gives this mesh no"
            draft.remarks.append(f"The model {how} {name}, by its shafts, couplings and loads.")
    if any(columns["torque"]):
        draft.remarks.append("The load is carried to this mesh by the ratios of the teeth, without losses.")


def _state_operating_point(draft: Draft, case: Case, place: str) -> None:
    if case.torque:
        draft.derive("T_1", abs(case.torque), "N*m", place)
    if case.speed:
        draft.derive("n_1", case.speed, "rpm", place)


def _cases(draft: Draft, model: Model, load_in: Callable[[Train], Load]) -> list[Case]:
    """A model without load cases is its own one case."""
    if len(model.cases) > _MOST_CASES:
        raise BadValue(f"a spec holds {_MOST_CASES:,} load cases at most; ask for them in classes, or as a table", "")
    cases = []
    for number, (changes, share) in enumerate(zip(model.cases or [()], _shares(draft, model), strict=True), 1):
        try:
            load = load_in(Train(model.under(changes)))
        except BadValue as error:
            cause = f"in load case {number}, {error.cause}" if model.cases else error.cause
            raise BadValue(cause, "") from None
        cases.append(Case(number, share, load.torque, load.speed and abs(load.speed)))
    return cases


def _shares(draft: Draft, model: Model) -> list[float | None]:
    """Returns each case's share in per cent: as the cases state it, or else from the hours that each runs."""
    ids = {gear_unit.id for gear_unit in model.of_type("gear_unit")}
    gear_units = [[part for part in changes if part.id in ids] for changes in model.cases or [()]]
    fractions = [_stated_duration(in_case, _SHARE, "%") for in_case in gear_units]
    if any(fraction is not None for fraction in fractions):
        return [None if fraction is None else round(100 * fraction, 12) for fraction in fractions]
    return _shares_from_hours(draft, [_stated_duration(in_case, _TIME, "h") for in_case in gear_units])


def _stated_duration(gear_units: Sequence[Component], names: Sequence[str], unit: str) -> float | None:
    for gear_unit in gear_units:
        for name in names:
            attribute = gear_unit.attributes.get(name)
            # Without its unit, 0.5 may be a half or half a per cent.
            if attribute is None or (unit == "%" and attribute.unit != "%"):
                continue
            try:
                value = gear_unit.number(name, unit.strip("%"))
            except BadValue:
                return None
            return None if value is None or value < 0 else value
    return None


def _shares_from_hours(draft: Draft, hours: Sequence[float | None]) -> list[float | None]:
    total = math.fsum(filter(None, hours))
    if total and None not in hours and not draft.mentions("load.life"):
        draft.derive("L_h", total, "h", "the sum of the load cases' times")
    life = float(draft.value("L_h") or 0)
    return [None if time is None or not life else round(100 * time / life, 12) for time in hours]


def _state_spectrum(draft: Draft, cases: Sequence[Case]) -> None:
    sign = _sign_of_working_flank(cases)
    on_working_flank = [case for case in cases if sign * (case.torque or 0) >= 0]
    on_other_flank = [case for case in cases if sign * (case.torque or 0) < 0]
    draft.spectrum = [case.row for case in on_working_flank]
    if on_other_flank:
        _state_other_flank(draft, on_other_flank)
    _name_blanks(draft, on_working_flank)
    _check_sum_of_shares(draft, cases)
    if not draft.value("L_h"):
        draft.needed.append("load.life: the shares are parts of it, and the model does not state it.")
    if float(draft.value("K_A") or 1) > 1:
        draft.remarks.append("The application factor multiplies every load case. Remove it if they include the peaks.")


def _sign_of_working_flank(cases: Sequence[Case]) -> float:
    """The torque's sign alone tells the flank: a hoist lowers on the flank that it lifts on."""
    work = math.fsum(
        (case.torque or 0) * (case.speed or 0) * (1 if case.share is None else case.share) for case in cases
    )
    return math.copysign(1, work or next(case.torque for case in cases if case.torque and case.speed))


def _state_other_flank(draft: Draft, cases: Sequence[Case]) -> None:
    draft.spectrum += ["# On the other flank:", *(f"# {case.row}" for case in cases)]
    peak = max(abs(case.torque or 0) for case in cases)
    draft.unmodelled.append(
        f"Loads on the other flank, of up to {peak:.5g} N·m, in {_named(cases)}: they are listed in the spec as "
        "comments, and need a spec of their own. Both roots are rated for fully reversed bending."
    )
    for gear in GEARS.values():
        if f"{gear}.reversed_bending" not in draft.inputs:
            draft.put(f"{gear}.reversed_bending", "true", "the load cases load both flanks")


def _name_blanks(draft: Draft, cases: Sequence[Case]) -> None:
    for name in ("share", "torque", "speed"):
        if blank := [case for case in cases if getattr(case, name) is None]:
            what = f"load.spectrum: the {name} in {_named(blank)}"
            draft.needed.append(f"{what}: left blank. The spec is refused until that is filled in.")


def _check_sum_of_shares(draft: Draft, cases: Sequence[Case]) -> None:
    total = round(math.fsum(case.share or 0 for case in cases), 1)
    if total > 100:
        draft.needed.append(f"load.spectrum: shares of 100 % or less. The model's add up to {total:g} %.")
    elif total < 100 and all(case.share is not None for case in cases):
        draft.remarks.append(f"The shares of the load cases add up to {total:g} %. The rest of the life is idle.")


def _named(cases: Sequence[Case]) -> str:
    noun = "load cases" if len(cases) > 1 else "load case"
    return f"{noun} {listed([case.number for case in cases], 5)}"


def _state_meshing(draft: Draft, train: Train, stage: Stage, gears: dict[str, Component]) -> None:
    for number, gear in gears.items():
        name, meshes = GEARS[number], len(train.mates(gear))
        if meshes == 1:
            continue
        if stage.planetary and not train.is_planet(stage, gear):
            draft.put(f"{name}.meshes_per_turn", str(meshes), "it meshes with as many planets")
            if "given.K_gamma" not in draft.inputs:
                draft.needed.append(
                    "given.K_gamma: the planets are taken to share the torque equally, which they never do."
                )
        elif train.is_idler(gear):
            draft.put(f"{name}.reversed_bending", "true", "a planet" if stage.planetary else "an idler")
        else:
            draft.needed.append(f"{name}.meshes_per_turn or reversed_bending: this gear is in {meshes} meshes.")
