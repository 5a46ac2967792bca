"""Our own notes on the choice of the profile shift."""

from reportgen.methods.background import Background
from reportgen.methods.shift import sources

_NOTES = {
    sources.SHIFT_CHOICE: """
        The sum of the profile shifts is split to meet the goal: equal wear sums, equal specific sliding at both roots,
        equal safety factors for the roots, or the least loss factor. The split must stay clear of undercut,
        interference, thin tips and a contact ratio below 1. The ends of that range are found among 1001 shifts within
        2.5 of an even split, and are then refined. If the goal lies beyond an end, that end is taken. If no shift is
        clear, the one that comes nearest is shown.
        """,
}


BACKGROUND = Background(manual_section="Sizing, shift, search and comparison", notes=_NOTES)
