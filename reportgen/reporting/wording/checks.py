"""What page one and the terminal both say about a record."""

import math
import re
from dataclasses import replace

from reportgen.engine.digits import quantity_text, telling_apart
from reportgen.engine.record import SEARCHED, Check, Claim, Record, Step

GEARS = {"_1": "pinion", "_2": "wheel"}
# In words, since "0.8 ≥ 1" beside a failed check would read as a false statement.
_LIMITS = {"≥": "min.", ">": "above", "≤": "max.", "<": "below"}
_AGAINST = "Against involute gears"


def gear_of(step_id: str) -> str:
    return GEARS.get(step_id[-2:], "")


def stem_of(step_id: str) -> str:
    """The id without the gear's number."""
    return step_id[:-2] if gear_of(step_id) else step_id


def titled(item: Step | Check | Claim) -> str:
    """The title, with the gear where it does not name one."""
    gear = gear_of(item.id)
    return f"{item.title}, {gear}" if gear and not re.search("(?i)pinion|wheel", item.title) else item.title


def counted(count: int, noun: str) -> str:
    return f"{count}\u00a0{noun}{'s' * (count != 1)}"


def is_rated(record: Record) -> bool:
    return "S_H_1" in record and "S_F_1" in record


def kind_of(record: Record) -> str:
    return str(record["kind"].value) if "kind" in record else "involute"


def is_internal(record: Record) -> bool:
    return "internal_2" in record and record["internal_2"].value == "yes"


def results(record: Record) -> list[str]:
    """The figures that page one gives beside the checks."""
    steps = {
        "involute": ("w_max", "t_left", "k_wfit", "L_H_1", "L_H_2", "L_F_1", "L_F_2"),
        "conchoidal": ("eps_alpha", "sigma_Hmax", "T_Hmax", "eta_mesh"),
        "crossed": ("eps_gamma", "Delta_phi_max", "sigma_H0", "sigma_H_Y", "eta_mesh", "K_Gamma_min"),
    }
    return [step for step in steps.get(kind_of(record), ()) if step in record]


def _more_or_less(ratio: Step) -> str:
    change = 100 * (float(ratio.value) - 1)
    return f"{abs(change):.1f}\u00a0% {'less' if change < 0 else 'more'}"


def gain(record: Record) -> str:
    """What gears cut by arcs gain over involute ones."""
    if "ratio_K_Gamma_min" in record:
        start, least = (_more_or_less(record[f"ratio_K_Gamma_{place}"]) for place in ("A", "min"))
        return (
            f"{_AGAINST}, the scuffing criterion, of which more is better, is {start} at the pinion's root. Its least "
            f"value on the path is {least}."
        )
    if "ratio_Theta_single" not in record:
        return ""
    loss = "loses {} in the mesh" if "ratio_psi_m" in record else "loses {} in the mesh at equal friction"
    ratio = record["ratio_psi_m" if "ratio_psi_m" in record else "ratio_H_V"]
    return (
        f"{_AGAINST}, this pair carries {_more_or_less(record['ratio_Theta_single'])} torque at equal stress in "
        f"single contact, and {loss.format(_more_or_less(ratio))}."
    )


def outcome_of(check: Check) -> str:
    return "pass" if check.passed else "fail" if check.severity == "error" else "warning"


def value_and_limit(check: Check) -> tuple[str, str]:
    """With a digit less than in the working, unless that would hide which is larger."""
    if check.passed and check.relation in "≥≤" and math.isclose(check.value, check.limit, rel_tol=1e-5):
        check = replace(check, value=check.limit)
    extra = telling_apart(check.value, check.limit, check.unit, -1)
    value, limit = (quantity_text(number, check.unit, extra) for number in (check.value, check.limit))
    return value, f"{_LIMITS[check.relation]}\u00a0{limit}"


def utilisation_text(check: Check) -> str:
    if check.utilisation is None:
        return ""
    percent = math.ceil(100 * check.utilisation - 1e-6)
    return (
        f"{max(percent, 101 * (not check.passed and check.utilisation > 1))}\u00a0%"
        if percent < 1000
        else "> 999\u00a0%"
    )


def bar_length(check: Check) -> str:
    """An overloaded bar runs past the end of its frame, up to a quarter."""
    return f"{100 * min(check.utilisation or 0, 1.25):.0f}%"


def origin_of(step: Step) -> str:
    """Where an input or a given value comes from."""
    if step.kind == "default":
        return "assumed"
    if step.typed.endswith(SEARCHED):
        return SEARCHED
    if step.key:
        return f"{'given, ' if step.kind == 'given' else ''}line {step.line}: {step.typed or 'a list'}"
    return f"{step.source}, {step.row}"
