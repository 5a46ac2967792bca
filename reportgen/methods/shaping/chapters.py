"""For a gear that has a shaper cutter, the steps of that cutter take the place of those of the rack."""

from dataclasses import replace

from reportgen.engine.declarations import Rule
from reportgen.engine.topics import Part, Scheme
from reportgen.methods.adapting import (
    left_out_beside,
    only_where,
    with_changed,
    with_earlier_way,
    with_part,
    with_steps,
)
from reportgen.methods.geometry import form
from reportgen.methods.interface import Chapters, Standard
from reportgen.methods.shaping import fillet, root

_OF_RACK = "E_fP_i phi_U_i phi_UE_i d_Ff_i d_Ff_i__undercut G_i theta_i on_involute_i"


def _with_real_cutter(interference: Rule) -> Rule:
    return only_where(fillet.tip_radius_fits_i.text, interference)


def _with_impossible_cutter(interference: Rule) -> Rule:
    """Any real cutter has a smaller tip radius, and so cuts a longer involute."""
    return replace(
        only_where(f"not {fillet.tip_radius_fits_i.text}", interference),
        severity="warning",
        note="The {mate}'s tip may run into the {gear}'s root fillet: contact reaches down to a diameter of {d_Nf_i}, "
        "and the involute would end at {d_FfE_i}. The cutter's true tip radius decides.",
    )


def _shaped(scheme: Scheme, standard: Standard) -> Scheme:
    scheme = with_earlier_way(scheme, "on_involute_i", _with_real_cutter, called="shaped")
    scheme = with_earlier_way(scheme, "on_involute_i", _with_impossible_cutter, called="too_round")
    scheme = with_changed(scheme, _OF_RACK, left_out_beside("z_0_i"))
    return with_steps(with_part(scheme, Part(fillet), before=form.TITLE), root, before="G_1")


CHAPTERS = Chapters(adapt=_shaped)
