"""A mesh that works on paper, but leaves nothing for tolerances, chamfers and heat."""

from dataclasses import replace

from reportgen.engine.declarations import rule

TITLE = "Limits of the mesh"


@rule("Tip clearance", "tight_mesh", "warning", when="c_i > 0")
def clearance_ample_i(c_i, m_n):
    """The {gear}'s tip clears the {mate}'s root by only {c_i}, less than a tenth of a module. Reduce its tip
    diameter."""
    return c_i >= 0.0999999 * m_n


@rule("Contact ratio", "marginal_contact_ratio", "warning", when="eps_gamma >= 1")
def contact_ratio_ample(eps_gamma):
    """The total contact ratio of {eps_gamma} is under 1.1, so tolerances or a tip chamfer can bring it below 1.
    Lengthen the teeth or lower the working pressure angle."""
    return eps_gamma >= 1.1


conchoidal_contact_ratio_ample = replace(
    contact_ratio_ample.renamed(lambda step: "eps_alpha" if step == "eps_gamma" else step),
    when="kind == 'conchoidal' and eps_alpha >= 1",
)
