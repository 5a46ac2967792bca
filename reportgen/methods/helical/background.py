"""Our own notes on the comparison of helical and spur gears, and how far published results confirm the formulas."""

from collections.abc import Iterator

from reportgen.methods.background import Background, Ranked
from reportgen.methods.helical import sources
from reportgen.methods.interface import Values

_NOTES = {
    sources.CONTACT_LINES: """
        The lines of contact cross a field that is `eps_alpha` base pitches long and `eps_beta` axial pitches wide.
        Whole pitches in either direction always hold the same length of line. Only the remaining corner of `n_alpha`
        by `n_beta` varies. Its mean share is `n_alpha` `n_beta`, and its least is `n_alpha` + `n_beta` − 1 or 0,
        whichever is more. The mean length `b` `eps_alpha` / cos `beta_b`, less that difference, gives `L_min`.
        """,
    sources.HELICAL_GAIN: """
        By Hertz, the torque at one contact stress is proportional to the length of contact times the relative radius of
        curvature, divided by the normal force per torque. Against a spur pair in single contact, the length is
        `lambda_min` `eps_alpha` / cos `beta_b` times as great. The radius in the normal section is
        sin `alpha_t` / (sin `alpha_n` cos `beta_b`) times as great, and the force is
        cos `alpha_n` / (cos `alpha_t` cos `beta_b`) times as great. With sin `alpha_n` = sin `alpha_t` cos `beta_b`
        and cos `alpha_n` cos `beta` = cos `alpha_t` cos `beta_b`, the ratio of the torques is
        `lambda_min` `eps_alpha` cos `beta` / cos³ `beta_b`. The effect of profile shift on curvature is ignored.

        The divisor `K_p` = 1.2 allows for load that gathers at the pitch point. It comes from a Russian paper on
        high-speed helical gears, of which we have only a fragment, without its title, its author or the formula
        itself. We rebuilt the formula from the terms that the fragment names.
        """,
    sources.SPUR_PAIR: """
        By ISO 6336-2, the torque at one nominal contact stress is inversely proportional to the square of
        `Z_H` `Z_eps` `Z_beta`. The spur pair for comparison has the same reference diameters and no profile shift, so
        its number of teeth need not be whole.
        """,
}


def _caveats(values: Values) -> Iterator[Ranked[str]]:
    if "theta_k" in values:
        yield Ranked(
            "The ratio `theta_k` is a reconstruction, and no published example confirms it. No check depends on it.",
            rank=90,
        )


BACKGROUND = Background(manual_section="Sizing, shift, search and comparison", notes=_NOTES, caveats=_caveats)
