"""Why an influence differs between two ratings of one pair. Only what acts on this pair is said."""

import math
from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from reportgen.engine.calculation import Calculation
from reportgen.engine.gears import stem_of
from reportgen.errors import listed
from reportgen.methods.comparison.influences import INFLUENCES, Influence


class Differences(NamedTuple):
    """How the standards on one side differ from those on the other, by the step at which they part."""

    one_side: Collection[str]
    other_side: Collection[str]
    sentences: Mapping[str, str]


_ISO_2019, _ISO_2006, _DIN = "ISO 6336:2019", "ISO 6336:2006", "DIN 3990:1987"
_AGMA = ("AGMA 2001-D04", "AGMA 2101-D04")
_TWO_TABLES = "The tables of stress numbers in psi and in MPa are rounded differently."

_DIFFERENCES = (
    Differences(
        [_DIN],
        [_ISO_2019, _ISO_2006],
        {
            "c_prime": "Under light load, DIN lowers the stiffness in proportion, and ISO by a fourth root.",
            "K_v_sup": "Above the resonance, DIN interpolates toward a factor below 1, and ISO toward 1.",
            "f_ma": "DIN takes the larger helix tolerance for `f_ma`, and ISO the root sum square of both.",
            "F_betax": "The favourable contact pattern is credited under ISO only.",
            "c_gamma_beta": "DIN takes the whole mesh stiffness, and ISO 0.85 of it.",
            "Z_beta": "DIN's `Z_beta` is the square root of cos β, and ISO's is the inverse of that.",
            "Y_B": "DIN has no factor for a thin rim.",
            "Y_DT": "DIN has no factor for deep teeth.",
            "Z_NT": "Beyond the endurance limit, DIN's life curves are level, and ISO's go on falling.",
            "Y_NT": "Beyond the endurance limit, DIN's life curves are level, and ISO's go on falling.",
            "Rz_100": "DIN refers the roughness to the centre distance, and ISO to the curvature of the flanks.",
            "Z_W": "DIN credits a soft gear only against a hard mate of Rz 6 µm or less, and by its hardness alone.",
            "Z_Wstat": "DIN credits work hardening in full for static stress too.",
            "Z_X": "DIN lowers the limit of hardened flanks of a large module, and ISO does not.",
        },
    ),
    Differences(
        [_ISO_2019],
        [_ISO_2006, _DIN],
        {
            "f_ZCa": "The 2019 edition raises the contact stress of helical teeth by `f_ZCa`, unless their flank "
            "modification is simulated.",
            "f_eps": "The 2019 edition lowers the form factor by `f_eps`, for the load that other teeth share.",
            "Y_beta": "The 2019 edition divides `Y_beta` by cos³ β.",
            "s_Fn": "The 2019 edition generates a ring's root with its cutter, and that of 2006 takes a rack.",
        },
    ),
    Differences([_ISO_2019], [_ISO_2006], {"Z_W": "Only the 2019 edition credits a wheel of nodular iron."}),
    Differences(
        _AGMA,
        [_ISO_2019, _ISO_2006, _DIN],
        {
            "K_v": "AGMA uses only the accuracy number and the speed, and not load, mass and stiffness.",
            "K_Hbeta": "AGMA's factor is empirical, by the face width and the kind of unit.",
            "K_Fbeta": "AGMA takes the flank's factor for the root too.",
            "K_Halpha": "AGMA has no such factor.",
            "K_Falpha": "AGMA has no such factor.",
            "s_ac": "AGMA has its own table of allowable stresses, by its own grades of material.",
            "s_at": "AGMA has its own table of allowable stresses, by its own grades of material.",
            "Y_ST": "ISO and DIN rate the stress in the root's notch, and double the limit by `Y_ST` to match.",
            "Z_N": "AGMA's life curves are 1 at about 10⁷ cycles, and go on falling from there.",
            "Y_N": "AGMA's life curves are 1 at about 10⁷ cycles, and go on falling from there.",
            "Z_L": "AGMA has no factors for the oil, the speed and the roughness.",
            "Z_W": "AGMA has its own hardness ratio factor.",
            "Y_RrelT": "AGMA has no factors for the root's roughness and its sensitivity to the notch.",
            "Y_X": "AGMA leaves the size factor to the designer, and it is 1 unless it is given.",
            "Z_X": "AGMA leaves the size factor to the designer, and it is 1 unless it is given.",
            "Y_Z": "Only AGMA has a factor for a reliability other than 99 %.",
            "Y_theta": "Only AGMA has a factor for the temperature.",
        },
    ),
    Differences(_AGMA, [_DIN], {"Y_B": "DIN has no factor for a thin rim."}),
    Differences(_AGMA[:1], _AGMA[1:], {"s_ac": _TWO_TABLES, "s_at": _TWO_TABLES}),
)


def reason_for(influence: Influence, ours: Calculation, theirs: Calculation) -> str:
    """Names where the two standards part on the way to its factors, and the other factors that it follows from."""
    own = {*influence.steps_in(ours), *influence.steps_in(theirs)}
    others = {step for one in INFLUENCES for side in (ours, theirs) for step in one.steps_in(side)} - own
    differing = [step for step in own if _differs(step, ours, theirs)]
    behind = _behind(differing, others, ours) | _behind(differing, others, theirs)
    parting = {stem_of(step) for step in behind - others if _parts_at(step, ours, theirs)}
    sentences = [sentence for stem, sentence in _sentences_between(ours, theirs) if stem in parting]
    in_both = _behind(differing, others, ours) & _behind(differing, others, theirs)
    if earlier := sorted({f"`{stem_of(step)}`" for step in in_both & others if _differs(step, ours, theirs)}):
        sentences.append(f"It {'also ' if sentences else ''}changes with {listed(earlier)}.")
    return " ".join(dict.fromkeys(sentences))


def _sentences_between(ours: Calculation, theirs: Calculation) -> Iterator[tuple[str, str]]:
    first, second = ours.values["standard"], theirs.values["standard"]
    for one_side, other_side, sentences in _DIFFERENCES:
        if (first in one_side and second in other_side) or (second in one_side and first in other_side):
            yield from sentences.items()


def _behind(steps: Collection[str], barriers: Collection[str], calculation: Calculation) -> set[str]:
    """These steps and all that they come from, going back no further than the barriers."""
    found, waiting = set[str](), list(steps)
    while waiting:
        if (step := waiting.pop()) not in found:
            found.add(step)
            if step in calculation.outcomes and step not in barriers and step not in calculation.given:
                waiting += calculation.outcomes[step].inputs
    return found


def _differs(step: str, ours: Calculation, theirs: Calculation) -> bool:
    """A factor that a standard lacks is as good as 1."""
    return not math.isclose(ours.values.get(step, 1), theirs.values.get(step, 1), rel_tol=1e-6)


def _parts_at(step: str, ours: Calculation, theirs: Calculation) -> bool:
    """Whether the step has another value because it has another formula, and not only other inputs."""
    first, second = (side.outcomes.get(step) for side in (ours, theirs))
    if first and second and (first.formula.text, first.formula.table) == (second.formula.text, second.formula.table):
        return False
    is_text = any(isinstance(side.values.get(step), str) for side in (ours, theirs))
    return not is_text and _differs(step, ours, theirs)
