"""What changes under AGMA in the chapters that every standard shares."""

from collections.abc import Iterator
from dataclasses import replace

from reportgen.engine.declarations import Declaration, Formula, Rule
from reportgen.engine.gears import stem_of
from reportgen.engine.sources import Editions, Source
from reportgen.engine.topics import Scheme, Scope, Topic
from reportgen.methods.adapting import all_rewritten
from reportgen.methods.rating.agma2001.chapters import STRESS_NUMBERS
from reportgen.methods.rating.agma2001.sources import AGMA, ESTIMATED_SIZE
from reportgen.methods.sources import DEFINITION, KINEMATICS, STATICS

_SOURCES: dict[str, Source | Editions] = {
    "T": STATICS,
    "P": STATICS,
    "F_t": STATICS,
    "v": KINEMATICS,
    "N_L": AGMA,
    "Z_E": AGMA,
    "E_fP": DEFINITION,
    "s_pr": DEFINITION,
    "rho_red": DEFINITION,
}
"""These steps cite ISO 6336 in a rating to that standard, and are none of its own."""
_NOTES = {
    "transverse_contact_whole": "The transverse contact ratio of {eps_alpha} is under 1, so the mesh depends on its "
    "overlap, and AGMA cannot rate it. Lengthen the teeth.",
    "shaft_inside_root": "The shaft of {d_sh} is thicker than the pinion's root circle of {d_f_1}, so the cutter must "
    "run out into it.",
    "grinder_runs_out": "No protuberance makes room for all of the {gear}'s grinding stock, so grinding leaves a step "
    "above the fillet. AGMA does not rate that notch. State a protuberance no less than the stock.",
    "above_undercut": "The {mate}'s tip reaches into the undercut of the {gear}'s protuberance, which shortens the "
    "path of contact. Use less protuberance, or a deeper hob.",
    "T_perm": "It is a nominal torque at the stated speed, to which `K_A` is still applied. It is found by trials, "
    "and rounded down. It does not allow for scuffing.",
    "a_calc": "A first estimate: 2.1² stands for `i` / ((`i` + 1) `Z_I`), and 1.3 for the other load factors.",
    "beta": "The source sets no limit; 30° is our own.",
}
# Some rules name a step of ISO 6336: one that they put in doubt, or one that shows a pair to be rated.
_CONCERNS = {"K_prime": "C_pm"}
_SIGNS_OF_A_RATING = {"w_A": "v_w", "Y_B_1": "m_B_1", "Y_B_2": "m_B_2"}
_NO_J_FOR_RINGS = "AGMA 908 has no geometry factor J for an internal pair; state Y_J_1 and Y_J_2 under given"
_WORN_TEETH = Topic(
    id="worn-root",
    title="Strength of the worn teeth",
    opening="",
    parts=(),
    subject="The strength of the worn teeth",
    asked_by=("n_readings",),
    covers=Scope("n_readings == 0", "it is calculated under ISO 6336 only"),
)


def under_agma(scheme: Scheme) -> Scheme:
    if any(formula.id == "d_aclear" for formula in scheme.formulas):
        scheme = _with_ring(scheme)
    beyond_scope = tuple(dict.fromkeys(("scuffing", "yielding", *scheme.beyond_scope)))
    topics = [*all_rewritten(_in_order(scheme), _changed), _WORN_TEETH]
    return replace(scheme, topics=topics, beyond_scope=beyond_scope)


def _with_ring(scheme: Scheme) -> Scheme:
    # Imported late: only an internal pair needs it.
    from reportgen.methods.rating.agma2001 import ring

    scheme = scheme.changed(ring)
    root = scheme.topic("root")
    assert root.covers is not None
    without_j = replace(root, covers=root.covers._replace(reason=_NO_J_FOR_RINGS))
    return replace(scheme, topics=[without_j if topic is root else topic for topic in scheme.topics])


def _in_order(scheme: Scheme) -> Iterator[Topic]:
    """Sizing starts from the stress numbers, so that they must come before it."""
    is_sized = scheme.has("sizing")
    for topic in scheme.topics:
        if topic.id == "sizing":
            yield scheme.topic(STRESS_NUMBERS.id)
        if topic.id == "reserves":
            opening = "This chapter determines the permissible load of the pair, with the same inputs and assumptions."
            yield replace(topic, title="Permissible load", opening=opening, parts=topic.parts[:1])
        elif not (is_sized and topic.id == STRESS_NUMBERS.id):
            yield topic


def _changed(declaration: Declaration) -> Declaration:
    if stem_of(declaration.id) in _NOTES and declaration.note:
        declaration = replace(declaration, note=_NOTES[stem_of(declaration.id)])
    if isinstance(declaration, Rule):
        concerns = _CONCERNS.get(declaration.concerns, declaration.concerns)
        unless_known = _SIGNS_OF_A_RATING.get(declaration.unless_known, declaration.unless_known)
        return replace(declaration, concerns=concerns, unless_known=unless_known)
    assert isinstance(declaration, Formula)
    if declaration.id in ("sigma_HP0", "a_calc"):
        estimate = declaration.renamed(lambda step: step.replace("sigma_Hlim", "s_ac"))
        return replace(estimate, source=ESTIMATED_SIZE)
    if isinstance(declaration.source, Editions) and stem_of(declaration.id) in _SOURCES:
        return replace(declaration, source=_SOURCES[stem_of(declaration.id)])
    return declaration
