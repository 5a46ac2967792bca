"""What a hob changes in the geometry. Each change holds only for a gear whose hob has that feature."""

from collections.abc import Callable
from dataclasses import replace

from reportgen.engine.declarations import Formula, Rule
from reportgen.engine.topics import Part, Scheme
from reportgen.methods.adapting import (
    left_out_beside,
    only_where,
    with_changed,
    with_earlier_way,
    with_part,
    with_steps,
)
from reportgen.methods.geometry import teeth
from reportgen.methods.hobbing import hob, relief, topping
from reportgen.methods.hobbing.sources import PROTUBERANCE
from reportgen.methods.interface import Chapters, Standard

_RELIEVED = "s_pr_i > 0"


def _with_protuberance(half_width: Formula) -> Formula:
    return replace(half_width, text=f"{half_width.text} + s_pr_i / cos(alpha_n)")


def _where_relieved(formula: Formula) -> Formula:
    """The protuberance undercuts the involute at any shift."""
    return replace(formula, when=_RELIEVED)


def _crossing(shift: str, when: str) -> Callable[[Formula], Formula]:
    between = "Q(1, 'deg')", f"alpha_n if {shift} >= x_Emin_i else pi / 2"
    return lambda angle: replace(angle, when=when, between=between, source=PROTUBERANCE)


def _unless_relieved(interference: Rule) -> Rule:
    return only_where("s_pr_i <= 0", interference)


def _hobbed(scheme: Scheme, standard: Standard) -> Scheme:
    scheme = with_steps(with_part(scheme, Part(hob), before=teeth.TITLE), topping, before="d_a_1")
    for names, way in (
        ("E_fP_i", _with_protuberance),
        ("phi_U_i", _crossing("x_i", _RELIEVED)),
        ("phi_UE_i", _crossing("x_E_i", f"{_RELIEVED} and E_sns_i != 0")),
        ("d_Ff_i__undercut d_FfE_i__undercut rho_FfE_i rho_Nf_i__undercut", _where_relieved),
    ):
        scheme = with_earlier_way(scheme, names, way, called="protuberance")
    # A mate's tip that reaches into the undercut shortens the path of contact, and has checks of its own.
    scheme = with_earlier_way(scheme, "on_involute_i", _unless_relieved, called="ground")
    scheme = with_changed(scheme, "on_involute_i", left_out_beside("s_pr_i"))
    return with_steps(scheme, relief, before="g_alpha")


CHAPTERS = Chapters(adapt=_hobbed)
