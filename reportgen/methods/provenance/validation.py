"""How the methods of one calculation were validated. A method counts as used if its steps have values.

The figures come from the comparisons in tests/methods, which the manual reports too. Change them together.
"""

from collections.abc import Iterator, Mapping
from typing import TypeAlias

from reportgen.engine.provenance import Benchmark
from reportgen.engine.units import Value
from reportgen.methods.materials.groups import CASE_HARDENED, THROUGH_HARDENED

Values: TypeAlias = Mapping[str, Value]

_KISSSOFT = "KISSsoft 03/2017, NREL 5 MW gearbox"
_STPLUS = "STplus 11.1F, FZG type C gears"
_POPOVYCH = "Popovych and Shevchenko 2023, worked example"

GEOMETRY = Benchmark(
    subject="Geometry",
    published=f"{_KISSSOFT}; listings of STplus 11.1F",
    agreement="Diameters, spans and dimensions over balls agree within 0.002 mm.",
)
UNDERCUT = Benchmark(
    subject="Undercut",
    published="STplus 11.1F, a pinion of 12 teeth",
    agreement="The root form diameter is 22.652 mm against their 22.651 mm.",
)
RING_GEOMETRY = Benchmark(
    subject="Geometry of a ring",
    published=f"{_KISSSOFT}, planet and ring",
    agreement="Diameters and the dimension between balls agree within 0.003 mm.",
)
RING_RATING = Benchmark(
    subject="Rating of a ring",
    published=f"{_KISSSOFT}, planet and ring",
    agreement="To the 2006 edition, with their `K_Hbeta` given, the safety factors agree within 0.1 %.",
)
RATING_2006 = (
    Benchmark(
        subject="Pitting",
        published="ISO/TR 6336-30:2017, example 1, as quoted by others",
        agreement="With every load factor calculated, the safety factors agree within 0.02 %.",
    ),
    Benchmark(
        subject="Pitting and root",
        published=f"{_KISSSOFT}, stage 3",
        agreement="With their `K_Hbeta` given, stresses and safety factors agree within 0.5 %.",
    ),
)
RATING_2019 = (
    Benchmark(
        subject="Pitting and root",
        published="ISO/TR 6336-30:2022, example 1, as quoted by others",
        agreement="Stresses and safety factors agree within 0.2 %, apart from their rounding.",
    ),
    Benchmark(
        subject="Pitting and root",
        published=_STPLUS,
        agreement="With their `K_Hbeta` given, the safety factors agree within 0.1 %. Their stiffness is 1.4 % lower.",
    ),
)
MESH_LOSS = Benchmark(
    subject="Mesh loss",
    published=_STPLUS,
    agreement="The loss agrees within 0.1 %. KISSsoft, by another law, has a coefficient of friction of 0.030 "
    "where we have 0.034.",
)
SCUFFING = Benchmark(
    subject="Scuffing",
    published=f"{_KISSSOFT}; {_STPLUS}",
    agreement="The integral temperature and the safety factor agree within 0.5 %.",
)
SIZING = Benchmark(
    subject="Sizing",
    published=_POPOVYCH,
    agreement="From their calculated centre distance, the same module, helix angle, face width and teeth follow.",
)
LEAST_WEAR = Benchmark(
    subject="Wear sums",
    published=_POPOVYCH,
    agreement="The shift for least wear and its range agree to all four decimals.",
)
MEASURED_WEAR = Benchmark(
    subject="Measured wear",
    published="Mill wear paper, Tables 1 and 2",
    agreement="With thickness allowances of +0.27 mm and −1 mm, the chords and the wear compared agree within 0.01 mm.",
)
CONCHOIDAL = Benchmark(
    subject="Ratios of speeds, curvature and load factor",
    published="Tkach and others, Tables 3 and 4: 18 and 72 teeth, a shift of 0.3, three racks",
    agreement="The ratios agree within 4.6 %. The two tables do not fully agree with each other either.",
)
CROSSED = Benchmark(
    subject="Tooth contact analysis",
    published="Crossed gears paper, Figure 5",
    agreement="The two handover points, 10.18° and 13.82°, agree within 0.03°.",
)


def statement(values: Values, *, partly: bool) -> str:
    """With `partly`, the calculation uses something that no published result confirms."""
    if _kind(values) == "conchoidal":
        return (
            "The formulas come from one paper and from our own derivations, not from a rating standard. "
            "The paper's tables of ratios are reproduced within 4.6 %; no published result confirms stresses or losses."
        )
    if _kind(values) == "crossed":
        return (
            "The formulas come from one paper and from our own derivations, not from a rating standard. "
            "Only the paper's handover points are reproduced; no published result confirms the stresses or losses."
        )
    reach = ", which do not cover every part of this calculation" if partly else ""
    return (
        "The formulas come from open texts and our own derivations, not from the standards themselves. "
        f"The program was validated against published results{reach}."
    )


def basis(values: Values) -> Iterator[str]:
    if _kind(values) == "involute":
        yield (
            "The formulas were taken from open texts, chiefly the documentation and source code of open gear programs, "
            "and not from the standards themselves. The clause and formula numbers of standards are therefore "
            "second-hand, and are printed only where one of those texts states them."
        )
    else:
        yield (
            "The method follows one paper, of which we hold an incomplete copy, and we derived the other formulas "
            "ourselves. No rating standard is followed. Where a step cites a standard, it does so second-hand, "
            "from open texts and not from the standard itself."
        )
    if "n_bins" in values:
        yield "The damage sum is that of Palmgren and Miner; we had no open text of ISO 6336-6 to compare it with."
    if "theta_int" in values:
        yield "The formulas for scuffing are those of one open program."
    if "D_1" in values or "k_wfit" in values:
        yield "Some formulas of the wear model are damaged in our copy of its paper, and were rebuilt from its text."


def benchmarks(values: Values) -> Iterator[Benchmark]:
    if _kind(values) == "conchoidal":
        yield CONCHOIDAL
    elif _kind(values) == "crossed":
        yield CROSSED
    else:
        yield from _involute_benchmarks(values)


def _involute_benchmarks(values: Values) -> Iterator[Benchmark]:
    yield GEOMETRY
    if _has(values, "d_U_1 d_U_2 d_UE_1 d_UE_2"):
        yield UNDERCUT
    if _is_ring(values):
        yield RING_GEOMETRY
    if _is_rated(values):
        yield from RATING_2006 if values["standard"] == "ISO 6336:2006" else RATING_2019
        if _is_ring(values):
            yield RING_RATING
    for step, benchmark in (
        ("P_VZ", MESH_LOSS),
        ("theta_int", SCUFFING),
        ("i", SIZING),
        ("D_1", LEAST_WEAR),
        ("n_readings", MEASURED_WEAR),
    ):
        if step in values:
            yield benchmark


def unconfirmed(values: Values) -> Iterator[str]:
    if _kind(values) == "conchoidal":
        yield (
            "The paper's headline, 1.2 times the load and 21 % less loss, is for test gears that it does not describe, "
            "and we cannot reproduce it."
        )
        yield (
            "No published result confirms a stress, a permissible torque or a loss. The curvatures were compared with "
            "flanks generated numerically from the rack."
        )
        if "psi_m" in values:
            yield (
                "Friction follows the paper's formula (17) throughout, also where the paper intends its (16). "
                "Trust the ratio of the losses more than their size."
            )
    elif _kind(values) == "crossed":
        yield (
            "No published result confirms the curvatures, forces, stresses or losses. The curvatures were compared "
            "with flanks generated numerically, and the forces with their equilibrium."
        )
        yield (
            "We find the paper's gain of 40 to 50 % in scuffing resistance only toward the pinion's root. "
            "Its criterion compares designs, and is no safety factor."
        )
    else:
        yield from _unconfirmed_rating(values)
        yield from _unconfirmed_ring(values)
        yield from _unconfirmed_scuffing(values)
        yield from _unconfirmed_further_methods(values)
        yield from _unconfirmed_readings_of_standards(values)


def _unconfirmed_rating(values: Values) -> Iterator[str]:
    if not _is_rated(values):
        return
    other_treatments = {values.get("treatment_1"), values.get("treatment_2")} - {CASE_HARDENED, THROUGH_HARDENED}
    cases = {
        "a limited life": _has(values, "t_H_1 t_H_2 t_F_1 t_F_2"),
        "a speed above the subcritical range": _has(values, "K_v_res K_v_sup"),
        "an overlap ratio between 0 and 1": 0 < values.get("eps_beta", 0) < 1,
        "a thin rim": max(values.get("Y_B_1", 1), values.get("Y_B_2", 1)) > 1,
        "a gear that is neither case-hardened nor through-hardened": bool(other_treatments),
    }
    if met := _those_met(cases):
        yield (
            f"We found no published rating with {met}. A separate derivation from the same open texts was compared "
            "instead, which finds slips in the program but not a fault in those texts."
        )


def _unconfirmed_ring(values: Values) -> Iterator[str]:
    if not _is_ring(values):
        return
    yield (
        "No published result confirms the checks for tip collision. For spur rings they were compared with teeth that "
        "were cut and turned numerically."
    )
    if values.get("beta", 0) > 0:
        yield "We found no published helical ring. One of 9000 teeth was compared with an external wheel of that size."
    if _is_rated(values) and values["standard"] == "ISO 6336:2019":
        yield (
            "We found no published ring that is rated to the 2019 edition. For spur rings, the root was compared with "
            "teeth that were cut numerically."
        )


def _unconfirmed_scuffing(values: Values) -> Iterator[str]:
    if "theta_int" not in values:
        return
    cases = {
        "a total contact ratio of 3.5 or more": values["eps_gamma"] >= 3.5,
        "a tip relief beyond the deflection": values.get("q_Ca", 0) >= 1,
        "`X_Q` below 1": values.get("X_Q", 1) < 1,
        "an addendum contact ratio of 1 or more": max(values["eps_1"], values["eps_2"]) >= 1,
        "spray lubrication": values.get("lubrication") == "spray",
        "a load stage other than 6 and 14": values["n_FZG"] not in (6, 14),
    }
    if met := _those_met(cases):
        yield f"We hold no published result for scuffing with {met}."


_FURTHER_METHODS = {
    "n_bins": "We found no published load spectrum. The damage was compared with a sum worked from single ratings.",
    "sigma_HP0": "No published result confirms sizing from a load. The pair that it finds is rated like any other.",
    "n_candidates": "No published result confirms the search. Its candidates were compared with pairs rated alone.",
    "h_w": "The paper's example has no worn layer, so `h_w` was compared only with a separate calculation.",
    "k_wfit": "The mill wear paper gives no operating data, so the fit was tried only on wear that was calculated.",
    "theta_k": "The ratio `theta_k` is a reconstruction, and no published example confirms it. It enters no check.",
}


def _unconfirmed_further_methods(values: Values) -> Iterator[str]:
    return (text for step, text in _FURTHER_METHODS.items() if step in values)


def _unconfirmed_readings_of_standards(values: Values) -> Iterator[str]:
    if values.get("j_n_max", 0) != 0:
        yield "The backlash formulas are right by derivation, but may stand in ISO 21771 in another form."
    if values.get("accuracy_standard") == "ISO 1328-1:1995":
        yield "It is our reading of ISO 1328-1:1995 that a size on the edge of a range belongs to the lower range."
    # Without the wheel's hardness the factor is 1 by assumption, and no limit acts.
    if values.get("standard") == "ISO 6336:2006" and "HB_2" in values and values.get("Z_W_2") == 1:
        yield "We take the 2006 edition to limit `Z_W` to 1 or more, as that of 2019 does."


def _kind(values: Values) -> str:
    return str(values.get("kind", "involute"))


def _is_ring(values: Values) -> bool:
    return bool(values.get("internal_2") == "yes")


def _is_rated(values: Values) -> bool:
    return "w_A" in values


def _has(values: Values, steps: str) -> bool:
    return any(step in values for step in steps.split())


def _those_met(cases: Mapping[str, bool]) -> str:
    return ", or with ".join(words for words, met in cases.items() if met)
