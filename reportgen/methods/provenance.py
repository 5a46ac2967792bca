"""The sources that a calculation cites, and what a reader needs to follow those that are our own."""

from collections.abc import Sequence

from reportgen.engine.calculation import Calculation
from reportgen.engine.provenance import Provenance
from reportgen.engine.record import Step
from reportgen.methods.sources import DERIVED, ISO_53, ISO_6336_5, RACK_TABLE


def references_of(calculation: Calculation, steps: Sequence[Step]) -> dict[str, str]:
    values = calculation.values
    sources = [
        ISO_53,
        ISO_6336_5,
        DERIVED,
        RACK_TABLE,
        *(outcome.formula.source.chosen(values) for outcome in calculation.outcomes.values()),
    ]
    cited = {step.source for step in steps}
    return dict(sorted({source.document: source.reference for source in sources if str(source) in cited}.items()))


def provenance_of(calculation: Calculation, steps: Sequence[Step]) -> Provenance:
    return Provenance()
