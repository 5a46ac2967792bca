"""The sources that a calculation cites, and what a reader needs to follow those that are our own."""

from collections.abc import Sequence

from reportgen.engine.calculation import Calculation
from reportgen.engine.provenance import Provenance
from reportgen.engine.record import Step
from reportgen.methods.sources import ISO_53, ISO_6336_5, RACK_TABLE


def references_of(calculation: Calculation, steps: Sequence[Step]) -> dict[str, str]:
    """The documents of others that these steps cite."""
    values = calculation.values
    sources = [
        ISO_53,
        ISO_6336_5,
        RACK_TABLE,
        *(outcome.formula.source.chosen(values) for outcome in calculation.outcomes.values()),
    ]
    cited = {step.source for step in steps}
    documents = {source.document: source.reference for source in sources if source.reference and str(source) in cited}
    return dict(sorted(documents.items()))


def provenance_of(calculation: Calculation, steps: Sequence[Step]) -> Provenance:
    # Imported late: only a report needs these texts.
    from reportgen.methods.provenance import notes, validation

    values = calculation.values
    unconfirmed = tuple(validation.unconfirmed(values))
    return Provenance(
        statement=validation.statement(values, partly=bool(unconfirmed)),
        notes=notes.cited_by(steps),
        basis=" ".join(validation.basis(values)),
        benchmarks=tuple(validation.benchmarks(values)),
        unconfirmed=unconfirmed,
    )
