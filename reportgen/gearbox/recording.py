"""One record from the flow of the power and the records of all meshes."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from reportgen.engine.checks import Advice, Check, Reliance
from reportgen.engine.digests import digest_of_numbers
from reportgen.engine.gears import scope_of
from reportgen.engine.record import Chapter, Record, Section, Step
from reportgen.engine.trace import check_dimensions, check_of
from reportgen.gearbox import qualifying
from reportgen.gearbox.calculating import Gearbox
from reportgen.gearbox.claims import claims_of
from reportgen.gearbox.coupling import MATES
from reportgen.gearbox.findings import findings_of, omissions_of
from reportgen.gearbox.flow import Flow
from reportgen.gearbox.outline import FLOW_CHAPTER, names_of, outline_of
from reportgen.pair.provenance import provenance_of
from reportgen.pair.recording import document_of, revisions_of, with_conclusion
from reportgen.pair.rerating import used
from reportgen.supplier.claims import outcome

_OPENING = (
    "This chapter determines the speed and torque of each stage, the values that its meshes start from, and the "
    "results of the gearbox as a whole. A symbol from another stage or mesh names that stage or mesh in its index."
)


def record_of(gearbox: Gearbox, records: Sequence[Record], *, with_exhibits: bool = True) -> Record:
    """`records` are those of the meshes, each as a pair."""
    spec, flow = gearbox.spec, gearbox.flow
    parts = [(mesh.naming, record) for mesh, record in zip(gearbox.meshes, records, strict=True)]
    steps = _steps(gearbox, records)
    meshes = tuple(qualifying.mesh_of(*part) for part in parts)
    checks = (*(qualifying.check_in(naming, one) for naming, own in parts for one in own.checks), *_checks(flow))
    overview = []
    if with_exhibits:
        # Imported late: a check draws nothing.
        from reportgen.gearbox.figures import overview_of

        overview = overview_of(gearbox, checks)
    chapters = (qualifying.chapter_in(naming, one) for naming, own in parts for one in own.chapters if one.sections)
    own_claims = list(claims_of(gearbox.claims.of_flow, steps, len(gearbox.stages)))
    record = replace(
        records[0],
        document=document_of(spec),
        revisions=revisions_of(spec),
        checks=checks,
        findings=tuple(findings_of(gearbox, records, names_of(gearbox))),
        not_checked=tuple(omissions_of(gearbox, records)),
        leans_on=_weightiest(qualifying.reliance_in(naming, one) for naming, own in parts for one in own.leans_on),
        advice=_joined([qualifying.advice_in(naming, own.advice) for naming, own in parts if own.advice]),
        methods="; ".join(dict.fromkeys(words for own in records for words in own.methods.split("; ") if words)),
        factors=(),
        outline=outline_of(gearbox, meshes, steps, [figure.id for figure in overview]),
        meshes=meshes,
        steps=tuple(steps.values()),
        claims=(*own_claims, *(qualifying.claim_in(naming, one) for naming, own in parts for one in own.claims)),
        chapters=(_chapter(flow), *chapters),
        figures=(*overview, *(qualifying.figure_in(naming, one) for naming, own in parts for one in own.figures)),
        tables=(
            *(table for section in flow.sections for table in section.tables),
            *(qualifying.table_in(naming, one) for naming, own in parts for one in own.tables),
        ),
        references=dict(sorted(item for own in records for item in own.references.items())),
        provenance=provenance_of([mesh.pair for mesh in gearbox.meshes], list(steps.values()))
        if with_exhibits
        else None,
        files=tuple(spec.files),
        tables_digest=digest_of_numbers(gearbox.load.inputs.tabled()),
    )
    record = with_conclusion(record, list(outcome.findings_of(own_claims)), spec)
    if not record.claims:
        return record
    chapter = outcome.chapter_of(record.checks, record.findings, rated=all(one.pair.is_rated for one in gearbox.meshes))
    return replace(record, chapters=(chapter, *record.chapters))


def _steps(gearbox: Gearbox, records: Sequence[Record]) -> dict[str, Step]:
    """A step that a mesh has taken over stands as the flow calculated it."""
    words = {mesh.naming.names.scope: mesh.naming.words for mesh in gearbox.meshes}
    own = {step.id: step.but(title=words.get(scope_of(step.id), str)(step.title)) for step in gearbox.flow.steps()}
    steps = {
        step.id: step
        for mesh, record in zip(gearbox.meshes, records, strict=True)
        for step in (qualifying.step_in(mesh.naming, one) for one in record.steps)
    }
    for stage in (stage for stage in gearbox.stages if stage.planets):
        for here, there in (stage.meshes, stage.meshes[::-1]):
            for mate, of_other in MATES.items():
                if (step := steps.get(here.naming.id(mate))) and (other := there.naming.id(of_other)) in steps:
                    steps[step.id] = step.but(kind="formula", expression=other, inputs=(other,))
    calculated = {
        mesh.naming.id(step) for mesh in gearbox.meshes for step in mesh.pair.calculation.outcomes
    } | own.keys()
    inputs = (*gearbox.flow.inputs, *(step for step in steps.values() if step.id not in calculated))
    return _in_order({step.id: step for step in inputs} | steps | own)


def _in_order(steps: dict[str, Step]) -> dict[str, Step]:
    """Each step comes after all that it reads, and otherwise stays in its place."""
    ordered: dict[str, Step] = {}

    def put(step: Step) -> None:
        for name in step.inputs if step.kind == "given" else step.depends_on:
            if name in steps and name not in ordered:
                put(steps[name])
        ordered[step.id] = step

    for step in steps.values():
        if step.id not in ordered:
            put(step)
    return ordered


def _checks(flow: Flow) -> Iterator[Check]:
    for rule in flow.rules:
        if rule.listed and flow.calculation.applies(rule):
            check_dimensions(rule, flow.calculation.units)
            yield replace(check_of(rule, flow.calculation), geometry=True)


def _chapter(flow: Flow) -> Chapter:
    sections = (
        Section(title=section.title, steps=steps, tables=tuple(table.id for table in section.tables))
        for section in flow.sections
        if (
            steps := tuple(
                one.id for one in section.formulas if one.id in flow.calculation.outcomes and one.id in flow.values
            )
        )
    )
    return Chapter(id=FLOW_CHAPTER, title="Power flow", opening=_OPENING, sections=tuple(sections))


def _weightiest(reliances: Iterable[Reliance]) -> tuple[Reliance, ...]:
    """An assumption that several meshes share stands once, with the check that it brings nearest to its limit."""
    assumptions: dict[str, Reliance] = {}
    credits = []
    for one in sorted(reliances, key=lambda one: -used(one.check)):
        if one.kind == "credit":
            credits.append(one)
        else:
            assumptions.setdefault(one.title, one)
    return (*assumptions.values(), *credits)


def _joined(advice: Sequence[Advice]) -> Advice | None:
    if not advice:
        return None
    return Advice(
        costs=tuple(cost for one in advice for cost in one.costs),
        remedies=tuple(remedy for one in advice for remedy in one.remedies),
    )
