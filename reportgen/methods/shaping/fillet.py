"""The fillet of an external gear from a shaper cutter, at the upper allowance. The index 0 marks the cutter."""

from dataclasses import replace

from reportgen.engine.declarations import formula, required, rule, solved
from reportgen.engine.notation import acos, arcinv, asin, atan, cos, inv, pi, sin, sqrt, tan
from reportgen.methods.geometry import form
from reportgen.methods.internal import cutter
from reportgen.methods.shaping.sources import SHAPING

TITLE = "Shaper cutter"
_OF_GEAR = {name: f"{name}_i" for name in ("z_0", "x_0", "d_b0", "d_M0", "psi_M0", "cutter_has_flank")} | {
    "rho_fP_star_2": "rho_fP_star_i",
    "x_2": "x_i",
    "tip_radius_fits": "tip_radius_fits_i",
}


def _of_gear(step: str) -> str:
    return _OF_GEAR.get(step, step)


@required(about="x_0_i z_0_i x_i", fix="state a cutter with a higher profile shift")
def cutter_meshes_i(z_0_i, z_i, alpha_t, x_0_i, x_E_i, alpha_n):
    """A cutter of {z_0_i} teeth with a shift of {x_0_i} does not mesh with the {gear}"""
    return (z_i + z_0_i) * inv(alpha_t) + 2 * (x_0_i + x_E_i) * tan(alpha_n) > 0


d_b0_i = cutter.d_b0.renamed(_of_gear)


@formula("Working pressure angle of cutter and gear", "deg", source=SHAPING)
def alpha_w0_i(alpha_t, x_0_i, x_E_i, alpha_n, z_i, z_0_i):
    return arcinv(inv(alpha_t) + 2 * (x_0_i + x_E_i) * tan(alpha_n) / (z_i + z_0_i))


@formula("Rolling radius of the cutter", "mm", source=SHAPING)
def r_w0_i(d_b0_i, alpha_w0_i):
    return d_b0_i / (2 * cos(alpha_w0_i))


@formula("Centre distance of cutter and gear", "mm", source=SHAPING)
def a_0_i(r_w0_i, z_i, z_0_i):
    return r_w0_i * (1 + z_i / z_0_i)


@formula(cutter.d_M0.title, "mm", source=SHAPING)
def d_M0_i(a_0_i, d_fE_i, rho_fP_star_i, m_n):
    """The cutter is taken to reach the root diameter, and to be rounded with the rack's root radius."""
    return 2 * a_0_i - d_fE_i - 2 * rho_fP_star_i * m_n


cutter_has_flank_i = cutter.cutter_has_flank.renamed(_of_gear)
psi_M0_i = replace(cutter.psi_M0.renamed(_of_gear), source=SHAPING)
tip_radius_fits_i = replace(
    cutter.tip_radius_fits.renamed(_of_gear),
    note="The {gear}'s root radius of {rho_fP_star_i} modules does not fit the tip of a cutter with {z_0_i} teeth. "
    "A real cutter leaves a sharper and weaker fillet. State a basic rack with its tip radius.",
)


@rule("Cutter", "cutter_trims_tip", "warning")
def cutter_clears_tip_i(d_a_i, d_b_i, a_0_i, alpha_w0_i):
    """A cutter of {z_0_i} teeth cuts into the {gear}'s flank near its tip, which shortens the path of contact. State a
    cutter with more teeth or a higher shift, or a smaller tip diameter."""
    return d_a_i**2 <= d_b_i**2 + (2 * a_0_i * sin(alpha_w0_i)) ** 2


@formula("Radius of curvature that the end of the cutter's flank generates", "mm", source=SHAPING)
def rho_F0_i(a_0_i, alpha_w0_i, d_M0_i, d_b0_i, rho_fP_star_i, m_n, beta_b):
    """Below zero, the cutter undercuts the gear."""
    return a_0_i * sin(alpha_w0_i) - sqrt(d_M0_i**2 - d_b0_i**2) / 2 - rho_fP_star_i * m_n * cos(beta_b)


@formula("Minimum profile shift without undercut, estimated", source=SHAPING)
def x_Emin_i__shaped(x_E_i, rho_F0_i, alpha_w0_i, m_n):
    """It shows exactly whether the gear is undercut. The distance to the limit is estimated as for a rack."""
    return x_E_i - rho_F0_i * sin(alpha_w0_i) / m_n


@solved(
    "Pressure angle of the cutter's point that undercuts the involute",
    "deg",
    between=("alpha_w0_i", "pi / 2"),
    source=SHAPING,
    when="rho_F0_i < 0",
)
def phi_UE_i__shaped(psi_UE_i, psi_bE_i, d_b_i, d_UE_i):
    """The point lies on the cutter's tip radius. The next steps follow it to the tooth."""
    return psi_UE_i == psi_bE_i - inv(acos(d_b_i / d_UE_i))


@formula("Angle of that point's normal to the cutter's radius", "rad", source=SHAPING)
def delta_U_i(r_w0_i, phi_UE_i, d_M0_i):
    return asin(2 * r_w0_i * cos(phi_UE_i) / d_M0_i)


@formula("Angle of that normal to the transverse section", "rad", source=SHAPING)
def beta_U_i(beta_b, phi_UE_i, alpha_w0_i):
    return atan(tan(beta_b) * cos(phi_UE_i) / cos(alpha_w0_i))


@formula("Depth of the undercutting point below the pitch point", "mm", source=SHAPING)
def h_UE_i__shaped(d_M0_i, delta_U_i, r_w0_i, phi_UE_i, rho_fP_star_i, m_n, beta_U_i):
    return (d_M0_i / 2 * cos(delta_U_i) - r_w0_i * sin(phi_UE_i) + rho_fP_star_i * m_n * cos(beta_U_i)) * sin(phi_UE_i)


@formula(form.l_UE_i.title, "mm", source=SHAPING, needs="z_0_i")
def l_UE_i__shaped(h_UE_i, phi_UE_i):
    return h_UE_i / tan(phi_UE_i)


@formula(form.d_UE_i.title, "mm", source=SHAPING)
def d_UE_i__shaped(a_0_i, r_w0_i, h_UE_i, l_UE_i):
    return 2 * sqrt((a_0_i - r_w0_i - h_UE_i) ** 2 + l_UE_i**2)


@formula(form.psi_UE_i.title, "rad", source=SHAPING)
def psi_UE_i__shaped(
    z_i, z_0_i, delta_U_i, phi_UE_i, psi_M0_i, l_UE_i, d_UE_i, rho_fP_star_i, m_n, beta_U_i, beta, d_i
):
    return (
        (pi + z_0_i * (pi / 2 - delta_U_i - phi_UE_i - psi_M0_i)) / z_i
        - asin(2 * l_UE_i / d_UE_i)
        - 2 * rho_fP_star_i * m_n * sin(beta_U_i) * tan(beta) / d_i
    )


d_FfE_i__shaped_undercut = replace(form.d_FfE_i__undercut, when="rho_F0_i < 0", source=SHAPING)


@formula(form.d_FfE_i.title, "mm", source=SHAPING, when="rho_F0_i >= 0")
def d_FfE_i__shaped(d_b_i, rho_F0_i):
    return sqrt(d_b_i**2 + (2 * rho_F0_i) ** 2)
