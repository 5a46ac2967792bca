"""With a chamfer, the involute ends at the tip form circle: for the path of contact, and for gauges."""

from dataclasses import replace
from typing import TypeVar

from reportgen.engine.declarations import Declaration, Rule
from reportgen.engine.topics import Part, Scheme
from reportgen.methods.adapting import with_changed, with_part, without
from reportgen.methods.chamfer import tip
from reportgen.methods.geometry import form
from reportgen.methods.interface import Chapters, Standard

Declared = TypeVar("Declared", bound=Declaration)


def _to_form_circle(declaration: Declared) -> Declared:
    return declaration.renamed(lambda step: "d_Fa_i" if step == "d_a_i" else step)


def _below_chamfer(rule: Rule) -> Rule:
    return replace(
        _to_form_circle(rule),
        about=f"h_K_i h_FfP0_star_i {rule.about}",
        note="The {gear} has no involute flank: its root fillet reaches {d_FfE_i}, and its tip form circle {d_Fa_i}",
        fix="check its chamfer, its tip diameter and its profile shift",
    )


def _chamfered(scheme: Scheme, standard: Standard) -> Scheme:
    scheme = with_part(without(scheme, "thin_tip_i pointed_tip_i"), Part(tip), before=form.TITLE)
    scheme = with_changed(scheme, "involute_left_i", _below_chamfer)
    return with_changed(scheme, "rho_a_i ends_on_flank_i d_v_i span_on_involute_i ball_on_involute_i", _to_form_circle)


CHAPTERS = Chapters(adapt=_chamfered)
