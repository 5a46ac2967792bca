"""The two ways of failing, with the step ids that the standards share. Each standard adds its own costly factors."""

from reportgen.methods.interface import Role


def pitting_role(*, costly_factors: tuple[str, ...]) -> Role:
    return Role(
        failure="pitting",
        letter="H",
        safety="S_H",
        required="S_Hmin",
        stress="sigma_H",
        permissible_stress="sigma_HP",
        costly_factors=costly_factors,
    )


def root_role(*, costly_factors: tuple[str, ...]) -> Role:
    return Role(
        failure="tooth breakage",
        letter="F",
        safety="S_F",
        required="S_Fmin",
        stress="sigma_F",
        permissible_stress="sigma_FP",
        costly_factors=costly_factors,
    )
