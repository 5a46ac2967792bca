"""Our own notes on planetary stages, and how far published results confirm the formulas."""

from collections.abc import Iterator

from reportgen.engine.provenance import Benchmark
from reportgen.methods.background import Background, Ranked
from reportgen.methods.interface import Values
from reportgen.methods.planetary import sources
from reportgen.methods.sources import KISSSOFT_GEARBOX

_NOTES = {
    sources.LOAD_SHARING: """
        Errors of manufacture keep the planets from sharing the load equally. The factors for three to seven planets are
        those of an open program for wind gearboxes, and KISSsoft's files of the NREL gearbox use the same for three and
        five. We take that of three for two planets, and that of seven for more. A floating sun or flexible pins may
        share the load better, and a stiff design worse.
        """,
    sources.PLANET_SPACING: """
        Hold the ring, and turn the carrier from one planet's place to the next. The sun then turns by
        (`z_sun` + `z_ring`) / `p` of its teeth. The next planet fits in only if that is a whole number. The axes of
        neighbouring planets are a chord apart, on the circle whose radius is the centre distance.
        """,
    sources.ROLLING_POWER: """
        Seen from the carrier, the stage is an ordinary train on fixed axes. Only the power that passes through it in
        that view meets friction between the flanks; the rest is carried as by a coupling. Each planet has an equal
        share of the nominal load, and loses in both its meshes.
        """,
    sources.COMMON_DYNAMICS: """
        The planet couples its two meshes, so both take the greater of their two dynamic factors, as in KISSsoft. Where
        the factor depends on masses, each planet has its share of the sun's inertia in the sun's mesh. In the ring's
        mesh the planet alone vibrates, also where the ring turns.
        """,
    sources.SMALLER_GEAR: """
        Some formulas take the pinion to be the smaller gear. The index 1 stays with the sun even where the planet is
        smaller, so the two indices are then exchanged in those formulas.
        """,
}

PLANETARY_STAGES = Benchmark(
    subject="Planetary stages",
    published=f"{KISSSOFT_GEARBOX}, stages 1 and 2",
    agreement="With their `K_Hbeta` given, and in stage 1 their `K_v`, stresses agree within 0.1 %. Our friction is "
    "higher, so the efficiency of stage 1 is 98.5 % against their 98.9 %.",
)


def _benchmarks(values: Values) -> Iterator[Ranked[Benchmark]]:
    if "K_vown" in values and "w_A" in values:
        yield Ranked(PLANETARY_STAGES, rank=55)


BACKGROUND = Background(manual_section="Gearboxes", notes=_NOTES, benchmarks=_benchmarks)
