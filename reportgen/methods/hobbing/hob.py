"""Where the hob stands, and the tip circle that it leaves. The index 0 marks the tool."""

from dataclasses import replace

from reportgen.engine.declarations import Formula, formula, required, rule
from reportgen.engine.notation import sin
from reportgen.methods.geometry import teeth
from reportgen.methods.hobbing.sources import TOOL_POSITION
from reportgen.methods.sources import iso_6336

TITLE = "Hob"


@formula("Addendum of the hob, in modules", source=TOOL_POSITION)
def h_aP0_star_i(h_fP_star_i, q_g_i, m_n, alpha_n):
    """The hob stands further out to leave the grinding stock, and must still reach the root."""
    return h_fP_star_i + q_g_i / (m_n * sin(alpha_n))


@formula("Undercut that grinding leaves", "mm", source=iso_6336(3))
def s_pr_i__ground(pr_i, q_g_i):
    return pr_i - q_g_i


@formula("Undercut that the protuberance leaves", "mm", source=iso_6336(3))
def s_pr_i(pr_i):
    return pr_i


@formula("Undercut that grinding leaves", "mm", source=iso_6336(3))
def s_pr_i__no_protuberance(q_g_i):
    """It is negative: the fillet protrudes beyond the ground flank."""
    return -q_g_i


@rule("Grinding stock", "grinding_step", "warning", unless_known="t_g_i")
def grinder_runs_out_i(s_pr_i):
    """No protuberance makes room for all of the {gear}'s grinding stock of {q_g_i}, so grinding leaves a step above
    the fillet. That notch is not rated. State its grinding_notch, or a protuberance no less than the stock."""
    return s_pr_i >= 0


@required(about="pr_i q_g_i", fix="check the protuberance and the grinding stock, and their units")
def undercut_small_i(s_pr_i, m_n):
    """Protuberance and grinding stock of the {gear} differ by {s_pr_i}, more than a fifth of a module"""
    return abs(s_pr_i) <= 0.2 * m_n


def _shift_of_hob(needs: str) -> list[Formula]:
    """With grinding stock and without, for the step of the hob that needs it."""
    plain = teeth.x_E_i.again("Shift at which the hob stands", needs=needs, x_E_i="x_E0_i")
    return [replace(plain, text=f"{plain.text} + q_g_i / (m_n * sin(alpha_n))", source=TOOL_POSITION), plain]


x_E0_i__topping = _shift_of_hob("h_fP0_star_i")
x_E0_i__ramp = _shift_of_hob("h_FfP0_star_i")


@formula("Diameter at which the hob tops the teeth", "mm", source=TOOL_POSITION)
def d_a0_i(d_i, m_n, x_E0_i, h_fP0_star_i):
    return d_i + 2 * m_n * (x_E0_i + h_fP0_star_i)
