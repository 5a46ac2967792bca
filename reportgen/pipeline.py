"""From a parsed spec to its finished record: solvers, the pair, a supplier's figures, the conclusion, and advice."""

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from reportgen.design.choosing import chosen_pair
from reportgen.engine.record import Record
from reportgen.pair import inputs as pair_inputs
from reportgen.pair.calculating import Pair
from reportgen.pair.recording import rated_again, record_of, with_conclusion
from reportgen.pair.rerating import Rerating
from reportgen.progress import Progress
from reportgen.spec.peeking import has_stages, text_has_stages
from reportgen.spec.reader import Spec

if TYPE_CHECKING:
    from reportgen.gearbox.calculating import Gearbox


def read_spec(path: Path) -> Spec:
    """That of a pair or of a gearbox."""
    if not has_stages(path):
        return pair_inputs.read_spec(path)
    # Imported late, like all that only a gearbox needs.
    from reportgen.gearbox.reading import read_gearbox

    return read_gearbox(path)


def parse_spec(text: str, path: Path) -> Spec:
    """For a text that need be in no file. `path` names it in messages, and says where its files are sought."""
    if not text_has_stages(text):
        return pair_inputs.parse_spec(text, path)
    from reportgen.gearbox.reading import parse_gearbox

    return parse_gearbox(text, path)


def record_from(spec: Spec, *, with_exhibits: bool = True, progress: Progress | None = None) -> Record:
    """Raises `InputError` if the spec is refused."""
    return recorded(calculated(spec, progress), with_exhibits=with_exhibits)


def calculated(spec: Spec, progress: Progress | None = None) -> "Pair | Gearbox":
    """Raises `InputError` if the spec is refused."""
    if "stages" not in spec.keys.by_path:
        return rated_again(chosen_pair(spec, progress))
    from reportgen.gearbox.calculating import calculate

    return calculate(spec)


def recorded(gears: "Pair | Gearbox", *, with_exhibits: bool = True, with_advice: bool = True) -> Record:
    if isinstance(gears, Pair):
        return _record_of_pair(gears, with_exhibits, with_advice)
    from reportgen.gearbox import recording

    records = [_record_of_pair(mesh.pair, with_exhibits, with_advice) for mesh in gears.meshes]
    return recording.record_of(gears, records, with_exhibits=with_exhibits)


def _record_of_pair(pair: Pair, with_exhibits: bool, with_advice: bool) -> Record:
    record = record_of(pair, with_exhibits=with_exhibits)
    if "rating.compare" in pair.spec.entries:
        # Imported late: few specs ask for it.
        from reportgen.pair.comparing import with_comparison

        record = with_comparison(record, pair, with_exhibits=with_exhibits)
    record = _with_claims(record, pair) if "claims" in pair.spec.lines else with_conclusion(record, (), pair.spec)
    return _with_advice(record, pair) if with_advice else record


def _with_claims(record: Record, pair: Pair) -> Record:
    # Imported late, as the advice is: most specs need neither.
    from reportgen.supplier.claims import judging, outcome

    claims = judging.claims_of(pair, record.steps, record.checks)
    record = with_conclusion(record, list(outcome.findings_of(claims)), pair.spec)
    if not claims:
        return record
    chapter = outcome.chapter_of(record.checks, record.findings, rated=pair.is_rated)
    return replace(record, claims=tuple(claims), chapters=(chapter, *record.chapters))


def _with_advice(record: Record, pair: Pair) -> Record:
    incomplete = any(finding.bearing == "incomplete" for finding in record.findings)
    if incomplete or all(check.passed or check.geometry for check in record.checks):
        return record
    from reportgen.design.advice.trials import advice_for

    return replace(record, advice=advice_for(Rerating(pair, as_new=True)))
