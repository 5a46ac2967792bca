"""Sizes a reducer: the ratio that each stage is to have."""

from reportgen.engine.calculation import Found
from reportgen.engine.exhibits import Column, Table
from reportgen.engine.record import Step
from reportgen.gearbox.flow import Flow
from reportgen.gearbox.naming import stage_names
from reportgen.gearbox.stage import Stage
from reportgen.methods.power_flow import split
from reportgen.pair.keys import INPUT_STEPS
from reportgen.spec.reader import Spec

_TRIED = (0.6, 0.8, 1, 1.25, 1.6)
"""The table shows the first ratio at these multiples of the best one."""


def state_required_ratio(spec: Spec, flow: Flow, count: int) -> None:
    ratio, tolerance = spec.entries["sizing.ratio"], spec.entries.get("sizing.ratio_tolerance")
    if float(ratio.value) > split.GREATEST_RATIO**count:
        cause = f"this needs a ratio above {split.GREATEST_RATIO} in each of {count} stages"
        spec.fault(ratio.path, cause, "use more stages")
        spec.refuse_if_faulty()
    steps = [
        (Step(id="i", kind="input", title="Required total ratio", value=0.0, unit=""), ratio),
        (INPUT_STEPS.blanks["e_ratio"].but(value=INPUT_STEPS.defaults["e_ratio"]), tolerance),
    ]
    for step, entry in steps:
        stated = entry and step.but(kind="input", value=entry.value, key=entry.path, line=entry.line, typed=entry.typed)
        flow.state(stated or step)


def choose_ratio(stage: Stage, count: int) -> None:
    """Of all `count` stages, those before this one have their teeth already."""
    flow, scope, before = stage.flow, stage.scope, stage_names(stage.number - 1).scope
    left = split.i_left if stage.number > 1 else split.i_left__first
    flow.run([left], scope, i_required="i", i_left_before=f"{before}i_left", i_before=f"{before}i_stage")
    if (remaining := count - stage.number + 1) == 1:
        flow.run([split.i__last], scope)
        return
    ratio = float(flow.values[f"{scope}i_left"])
    best = split.best_split(ratio, remaining)
    flow.choose(f"{scope}i", Found(best[0], row=f"the split into {remaining} stages with the least volume of gears"))
    flow.run([split.i__split], scope)
    if stage.number == 1:
        flow.sections[-1].tables.append(_table(ratio, best))


def _table(ratio: float, best: list[float]) -> Table:
    firsts = [first for factor in _TRIED if 1 <= (first := factor * best[0]) <= min(ratio, split.GREATEST_RATIO)]
    splits = [[first, *split.best_split(ratio / first, len(best) - 1)] for first in firsts or best[:1]]
    rows = tuple(
        (" × ".join(f"{u:.2f}" for u in one), round(100 * split.volume(one) / split.volume(best), 1)) for one in splits
    )
    return Table(
        id="ratio-split",
        caption="The volume of all gears at equal contact stress, for several splits of the ratio.",
        columns=(Column(heading="Ratios of the stages"), Column(heading="Volume", unit="%")),
        rows=rows,
        marked=firsts.index(best[0]) if best[0] in firsts else 0,
    )
