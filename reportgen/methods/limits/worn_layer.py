"""A predicted wear that leaves no tooth like the one that is rated."""

from reportgen.engine.declarations import rule

TITLE = "Limit of the worn layer"


@rule("Worn layer", "rated_as_new", "warning")
def tooth_keeps_its_form(h_w, m_n):
    """The worn layers add up to {h_w}, over half a module. Strength is rated for new teeth, and the wear model holds
    only while they keep their form."""
    return h_w <= 0.5 * m_n
