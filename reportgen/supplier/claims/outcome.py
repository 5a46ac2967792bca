"""What the claims come to: their findings, and the opening of their chapter."""

from collections.abc import Iterator, Sequence

from reportgen.engine.digits import quantity_text, telling_apart
from reportgen.engine.record import Chapter, Check, Claim, Finding, conclusion_of
from reportgen.errors import listed
from reportgen.supplier.claims.judging import COARSE

_MOST_NAMED = 6


def _symbols(claims: Sequence[Claim]) -> str:
    return listed([f"`{claim.id}`" for claim in claims], _MOST_NAMED)


def findings_of(claims: Sequence[Claim]) -> Iterator[Finding]:
    if differing := [claim for claim in claims if claim.status == "differs"]:
        first, *others = differing
        assert first.computed is not None
        extra = telling_apart(first.value, first.computed, first.unit, -1)
        theirs, ours = (quantity_text(value, first.unit, extra) for value in (first.value, first.computed))
        message = f"The supplier states `{first.id}` = {theirs}, and we find {ours}. {first.note}"
        if others:
            message += f" {_symbols(others)} differ{'s' * (len(others) == 1)} too."
        yield Finding(code="claim_differs", severity="error", message=message, step=first.id)
    if unsafe := [claim for claim in claims if claim.unsafe and not differing and claim.note != COARSE]:
        message = f"By the supplier's own method or rounding, {_symbols(unsafe)} come out more favourable than ours."
        message = message.replace(" come ", " comes ") if len(unsafe) == 1 else message
        yield Finding(code="claim_unsafe", severity="info", message=message)
    if coarse := [claim for claim in claims if claim.note == COARSE]:
        message = f"The supplier's digits are too few to check {_symbols(coarse)}: ours is over 5 % away."
        yield Finding(code="claim_coarse", severity="warning", message=message)


def chapter_of(checks: Sequence[Check], findings: Sequence[Finding], *, rated: bool) -> Chapter:
    own = conclusion_of(finding for finding in findings if finding.code != "claim_differs")
    failed = listed(list(dict.fromkeys(c.title.lower() for c in checks if not c.passed and c.severity == "error")))
    endings = {
        "fail": f"fails on {failed}." if failed else "fails.",
        "incomplete": "is not fully rated. See page one.",
        "conditional": "passes only on the conditions on page one.",
        "pass": "passes." if rated else "passes in its geometry. No load is rated.",
    }
    opening = f"By our figures, the design {endings[own]}"
    return Chapter(id="claims", title="The supplier's figures", opening=opening, sections=())
