"""What stands behind each sentence of the report's annex on validation."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from tests.references import examples, kisssoft_2017, kisssoft_2026, papers, stplus
from tests.references.figures import Figure, example_record
from tests.support import changed, half_last_digit, record_of

STRENGTH = ("sigma_", "S_")
DIAMETERS = ("d_", "W_k", "M_dK")
LOAD_FACTORS = ("K_v", "K_Hbeta", "K_Fbeta", "K_Halpha", "K_Falpha", "K_gamma")
WORDS_FOR_STEPS = {
    "load factors": LOAD_FACTORS,
    "face load": ("K_Hbeta", "K_Fbeta"),
    "film": ("Z_L", "Z_v", "Z_R"),
    "tolerances": ("f_pt", "f_falpha"),
    "deviations": ("f_pb", "f_pb_eff", "f_falpha", "f_falpha_eff", "f_eff", "f_ma", "B_k"),
    "stiffness": ("c_gamma_alpha", "C_B", "C_E"),
    "basic rack factor": ("C_B",),
    "mass": ("m_red",),
    "force": ("F_t",),
    "I, J": ("Z_I", "Y_J"),
    "calculated centre distance": ("a_calc",),
    # These are free choices, and no results.
    "dimensions over balls": ("D_M", "k"),
}
"""A sentence admits a given step by its id, or by these words."""


@dataclass(frozen=True)
class Within:
    """The stated number is a bound that these figures keep."""

    figures: Sequence[Figure]
    in_per_cent: bool = True

    def found(self, sentence):
        apart_from_rounding = "apart from their rounding" in sentence
        deviations = []
        for figure in self.figures:
            difference = figure.beyond_rounding if apart_from_rounding else figure.difference
            deviations.append(figure.per_cent(difference) if self.in_per_cent else difference)
        return max(deviations)

    def bears_out(self, number, sentence):
        return self.found(sentence) <= float(number)


@dataclass(frozen=True)
class Rounded:
    """The stated number is this value, rounded."""

    value: float
    figures: Sequence[Figure] = ()

    def found(self, sentence):
        return self.value

    def bears_out(self, number, sentence):
        return abs(self.value - float(number)) <= half_last_digit(number)


@dataclass(frozen=True)
class Same:
    """The sentence says, without a number, that ours round to these figures."""

    figures: Sequence[Figure]


def figures(names, *references):
    """The figures whose step ids begin with one of the names."""
    found = [figure for reference in references for figure in reference.figures if figure.name.startswith(names)]
    assert found, names
    return found


def only(name, reference):
    return next(figure for figure in reference.figures if name in (figure.step, figure.name))


def per_cent_below(theirs, ours):
    return Rounded(100 * (1 - float(theirs) / ours))


def within(names, *references):
    return Within(figures(names, *references))


def within_mm(names, *references):
    return Within(figures(names, *references), in_per_cent=False)


def undercut():
    form = only("d_FfE_1", stplus.undercut)
    return [Rounded(form.ours), Rounded(float(form.printed)), within_mm("d_", stplus.undercut)]


def chamfers():
    ratios = within(("eps_alpha", "S_F"), stplus.chamfers, stplus.rating_with_a_ramp)
    return [within_mm(("d_Fa", "s_aKE"), stplus.chamfers, stplus.spans_and_series), ratios]


def fzg_rating():
    stiffness = example_record("fzg-type-c")["c_gamma_alpha"].value
    return [within("S_", stplus.fzg_rating), per_cent_below(stplus.FZG_STIFFNESS, stiffness)]


def lightly_loaded():
    unfitted = record_of(stplus.LIGHTLY_LOADED.replace("C_E: 0.0219815, ", ""))["c_prime"].value
    theirs = only("c_prime", stplus.din_3990).printed
    return [within(("K_v", *STRENGTH), stplus.din_3990), per_cent_below(theirs, unfitted)]


def agma_tables():
    every = examples.agma_factors()
    rounding = [figure.step for figure in every if figure.is_met]
    assert all(figure.is_met for figure in examples.agma_i.figures)
    assert sum(map(examples.is_misprint, every)) == 1
    counts = (len(every), len(rounding), rounding.count("Z_I"), len(rounding) - rounding.count("Z_I"))
    return [*map(Rounded, counts), Within(examples.agma_j.figures, in_per_cent=False)]


def planetary_stages():
    stresses = [one for one in figures("sigma_", kisssoft_2017.whole_gearbox) if not one.step.startswith("s3.")]
    with_our_friction = kisssoft_2017.gearbox_with_micropitting()["s1.eta_stage"].value
    theirs = float(only("s1.eta_stage", kisssoft_2017.gearbox_losses).printed)
    return [Within(stresses), Rounded(100 * with_our_friction), Rounded(100 * theirs)]


def mesh_loss():
    ours = example_record("wind-turbine")["mu_m"].value
    return [within("P_VZ", stplus.fzg_rating), Rounded(kisssoft_2017.FRICTION["s3"]), Rounded(ours)]


def flash_temperature():
    assert kisssoft_2017.stage_3_along_the_path()["g_fl"].value < 1e-6, "we no longer find the hottest point at A"
    safety = only("S_fl", kisssoft_2017.stage_3_flash_temperature)
    spur = within(("theta_flmax", "theta_MB", "theta_Bmax", "theta_S", "S_fl"), stplus.fzg_flash_temperature)
    return [spur, Rounded(100 * (safety.ours / float(safety.printed) - 1), [safety])]


def micropitting():
    with_theirs = kisssoft_2017.stage_3_along_the_path()["S_lambda"].value
    with_ours = record_of(changed("wind-turbine", kisssoft_2017.FIXED_FACTORS | kisssoft_2017.BOTH_MODES))
    return [within("S_lambda", kisssoft_2017.micropitting), per_cent_below(with_ours["S_lambda"].value, with_theirs)]


def crossed():
    points = papers.crossed_handover.figures
    return [*(Rounded(float(point.printed)) for point in points), Within(points, in_per_cent=False)]


def mill():
    allowances = [float(papers.MILL[gear]["thickness_allowance"].split()[0]) for gear in ("pinion", "wheel")]
    return [*(Rounded(abs(allowance)) for allowance in allowances), within_mm("chord", papers.mill_chords)]


EVIDENCE: dict[str, Callable[[], list[Within | Rounded | Same]]] = {
    "geometry.GEOMETRY": lambda: [within_mm(DIAMETERS, kisssoft_2017.stage_3_geometry, stplus.geometry)],
    "geometry.UNDERCUT": undercut,
    "chamfer.CHAMFERS": chamfers,
    "hobbing.TOPPING": lambda: [within_mm("d_a", stplus.topping)],
    "thickness.SERIES": lambda: [Same(figures("E_sn", stplus.spans_and_series, kisssoft_2026.thickness_series))],
    "internal.RING_GEOMETRY": lambda: [within_mm(DIAMETERS, kisssoft_2017.ring_geometry)],
    "internal.RING_RATING": lambda: [within("S_", kisssoft_2017.ring_rating)],
    "rating.iso6336.RATING_2006[0]": lambda: [within("S_", examples.iso_2017)],
    "rating.iso6336.RATING_2006[1]": lambda: [within(STRENGTH, kisssoft_2017.stage_3_rating)],
    "rating.iso6336.RATING_2019[0]": lambda: [within(STRENGTH, examples.iso_2022)],
    "rating.iso6336.RATING_2019[1]": fzg_rating,
    "rating.iso6336.RATING_2019[2]": lambda: [
        within(STRENGTH, kisssoft_2026.nitrided_pair, kisssoft_2026.webbed_pair, kisssoft_2026.thin_rim)
    ],
    "rating.din3990._BENCHMARKS[0]": lambda: [within("S_", examples.din_part_11)],
    "rating.din3990._BENCHMARKS[1]": lightly_loaded,
    "rating.din3990._BENCHMARKS[2]": lambda: [within(("K_", *STRENGTH), examples.gearpie)],
    "rating.agma2001.GEOMETRY_FACTORS": agma_tables,
    "rating.agma2001.RATING[0]": lambda: [within(STRENGTH, examples.agma_annex_b)],
    "rating.agma2001.RATING[1]": lambda: [within(STRENGTH, examples.shigley)],
    "double_helical.ONE_HELIX": lambda: [within(("K_", "sigma_"), kisssoft_2026.double_helical_pair)],
    "planetary.PLANETARY_STAGES": planetary_stages,
    "spectrum._OF_STPLUS": lambda: [within("S_", stplus.spectrum)],
    "static_strength.STATIC_STRENGTH": lambda: [within(STRENGTH, stplus.static_strength)],
    "losses.MESH_LOSS": mesh_loss,
    "scuffing.SCUFFING": lambda: [within(("theta_int", "S_int"), kisssoft_2017.stage_3_scuffing, stplus.fzg_scuffing)],
    "flash_temperature.FLASH_TEMPERATURE": flash_temperature,
    "micropitting.MICROPITTING": micropitting,
    "sizing.SIZING": lambda: [Same(papers.sizing.figures)],
    "wear.LEAST_WEAR": lambda: [Same(papers.least_wear.figures)],
    "inspection.MEASURED_WEAR": mill,
    "conchoidal.CONCHOIDAL": lambda: [within("ratio", papers.conchoidal_ratios)],
    "crossed.CROSSED": crossed,
}
"""For each benchmark of a background.py, by its folder and name: one entry for each number that it states, in order."""
