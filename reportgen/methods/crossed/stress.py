"""The greatest contact stress on the path, at M, against the limit that the spec states."""

from dataclasses import replace

from reportgen.engine.declarations import check, formula, rule
from reportgen.engine.notation import cos
from reportgen.methods.crossed import forces, meshing, pitch_point
from reportgen.methods.crossed.meshing import analysed
from reportgen.methods.crossed.sources import CONTACT_ELLIPSE, CONTACT_LIMIT

TITLE = "Where the stress is greatest"

_LIMITS = "sigma_Hlim_1 sigma_Hlim_2"
_AT_M = {"a_H": "a_H_M", "b_H": "b_H_M", "sigma_H0": "sigma_Hmax", "F_bn": "F_bn_M"}
_AT_M |= {f"{step}_C": f"{step}_M" for step in ("n_a", "k_sum", "c")}

at_M = [
    analysed(
        "phi_M", "Rotation to M", "deg", "M is the point with the greatest stress, from A to E and within the faces."
    ),
    analysed("k_sum_M", "Sum of the principal relative curvatures at M", "1/mm"),
    analysed("k_min_M", "Minimum principal relative curvature at M", "1/mm"),
    analysed("lambda_M", "Profile angle of the pinion's rack at M", "deg"),
    *pitch_point.at("M", pitch_point.ELLIPSE),
]


@formula("Normal force at M", "N", source=CONTACT_LIMIT)
def F_bn_M(F_bn, alpha_n, lambda_M):
    """One pair of teeth carries the whole load. A steeper flank needs more force for the same torque."""
    return F_bn * max(cos(alpha_n) / cos(lambda_M), 1)


ellipse = [
    forces.a_H.again("Semi-major axis of the contact ellipse at M", **_AT_M),
    forces.b_H.again("Semi-minor axis of the contact ellipse at M", **_AT_M),
    forces.sigma_H0.again("Maximum nominal contact stress", **_AT_M),
]
UP_TO_STRESS = (*at_M, F_bn_M, *ellipse)


@formula("Maximum contact stress in service", "MPa", source=CONTACT_ELLIPSE)
def sigma_H(sigma_Hmax, K_A):
    """The stress of a point contact grows with the cube root of the load."""
    return sigma_Hmax * K_A ** (1 / 3)


@formula("Permissible contact stress", "MPa", source=CONTACT_LIMIT)
def sigma_HP_i(sigma_Hlim_i, S_Hmin):
    """The stated limit is taken to hold for this sliding point contact, with its oil and for its life."""
    return sigma_Hlim_i / S_Hmin


@check("Contact stress", "contact_stress", "error")
def contact_stress_i(sigma_H, sigma_HP_i):
    """The greatest contact stress, {sigma_H} with the whole load on one pair of teeth, exceeds the {sigma_HP_i} that
    the {gear}'s stated limit permits. Use larger gears or a stronger material."""
    return sigma_H <= sigma_HP_i


@formula("Face width that the contact ellipses need", "mm", source=CONTACT_LIMIT)
def b_req_i(b_T_i, a_H, a_H_M, K_A, beta_i):
    """An estimate, with the long axis along the tooth."""
    return b_T_i + 2 * max(a_H, a_H_M) * K_A ** (1 / 3) * cos(beta_i)


b_req_i__conjugate = b_req_i.with_term("b_T_i", "b_N_i")


@rule("Contact stress", "edge_stress", "warning", voids=True, if_stated=_LIMITS)
def ellipse_on_face_i(b_i, b_req_i):
    """The contact ellipse reaches the edge of the {gear}'s face, where the stress is higher than calculated. The
    check of the contact stress holds only with a face width of {b_req_i} or more."""
    return b_i >= b_req_i


tips_unloaded = replace(
    meshing.hands_over_on_flank,
    id="tips_unloaded",
    title="Contact stress",
    code="edge_stress",
    voids=True,
    if_stated=_LIMITS,
    needs="sigma_H",
    note="An edge carries the load before the handover, and its stress is higher than calculated. The check of the "
    "contact stress does not cover that.",
)
CONDITIONS = (*ellipse_on_face_i.each(), tips_unloaded)
"""Unless these hold, a stress within its limit shows nothing."""
