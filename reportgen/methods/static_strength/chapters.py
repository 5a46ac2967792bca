"""The chapter on the static strength, made from the formulas of the spec's standard."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import dropwhile

from reportgen.engine.declarations import Declaration, Formula
from reportgen.engine.topics import NotChecked, Part, Scheme, Topic
from reportgen.methods.interface import Chapters, Standard
from reportgen.methods.rating.needs import RATED
from reportgen.methods.static_strength import figures, no_limits, scope, torque
from reportgen.methods.static_strength.repeating import behind, repeated_at_peak
from reportgen.methods.static_strength.safety import limits_of, safeties_of

STATIC_STRENGTH = Topic(
    id="static-strength",
    title="Static strength",
    opening="This chapter determines the stresses of flank and root under the greatest torque, and their safety "
    "factors against the static limits. It repeats those earlier steps that change with the load.",
    parts=(),
    needs=RATED,
    subject="Peak loads",
)
_SCUFFING = NotChecked(
    "n_FZG > 0 and T_peak > K_A * T_1", "Scuffing under overload", "scuffing is rated only at the load in service"
)
_NOT_RATED = replace(STATIC_STRENGTH, parts=(Part(no_limits),), needs=(), subject="")


def _with_static_strength(scheme: Scheme, standard: Standard) -> Scheme:
    rating = [topic.id for topic in standard.topics]
    if not (limits := _static_limits(standard)):
        return scheme.with_topic(_NOT_RATED, after=rating)
    # Sizing starts from the load too, but the sizes stay as they are.
    loaded = [way for topic in dropwhile(lambda one: one.id != "loads", scheme.topics) for way in topic.formulas]
    stresses = [f"{role.stress}_{number}" for role in standard.roles for number in "12"]
    of_limits = [way for way in limits if way not in scheme.formulas]
    safeties = [*safeties_of(standard.pitting, "H", "flank"), *safeties_of(standard.root, "F", "root")]
    parts = (
        Part(torque).followed_by(_named("stress", repeated_at_peak(loaded, stresses))),
        Part(scope, figures.stress_at_peak).followed_by(_named("safety", [*of_limits, *safeties])),
    )
    needs = RATED if scheme.has("spectrum") else (*RATED, "T_peak")
    topic = replace(STATIC_STRENGTH, parts=parts, needs=needs, unchecked=_SCUFFING if scheme.has("scuffing") else None)
    return scheme.with_topic(topic, after=[*rating, "spectrum"], takes_on="peak loads")


def _static_limits(standard: Standard) -> list[Formula]:
    """The upper ends of the standard's life curves, with what they rest on. It is empty unless both roles have one."""
    curves = [way for part in standard.damage_parts() for way in part.formulas]
    wanted = {step for role in standard.roles for step in limits_of(role)}
    if not wanted <= {way.id for way in curves}:
        return []
    needed = behind(wanted, curves)
    return [way for way in curves if way.id in needed]


def _named(prefix: str, declarations: Iterable[Declaration]) -> dict[str, Declaration]:
    return {f"static {prefix} {at}": one for at, one in enumerate(declarations)}


CHAPTERS = Chapters(adapt=_with_static_strength)
