"""The backlash that stated allowances must leave."""

from reportgen.engine.declarations import rule

TITLE = "Limit of the backlash"


@rule("Backlash", "tight_mesh", "warning", when="j_n_min >= 0", if_stated="E_sns_1 E_sns_2")
def backlash_ample(j_n_min, m_n):
    """The upper thickness allowances leave a backlash of {j_n_min}, less than a hundredth of a module, so the teeth
    may jam. Make them more negative."""
    return j_n_min >= 0.01 * m_n
