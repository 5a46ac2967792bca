"""The spectrum and the lives under it, as page one gives them."""

from dataclasses import replace

from reportgen.engine.outline import Outline
from reportgen.methods.outline import Outliner, Recorded


def _page_one(outline: Outline, recorded: Recorded) -> Outline:
    roles = recorded.standard.roles if recorded.standard else ()
    lives = [step for role in roles for step in recorded.of_gears(f"L_{role.letter}")]
    bins = "bin" if recorded.number("n_bins") == 1 else "bins"
    torque = "greatest torque while running" if "T_still" in recorded else "greatest torque"
    return replace(
        outline,
        results=(*outline.results, *lives),
        load_text=f"{outline.load_text}A spectrum of {recorded.text('n_bins')} {bins}. At the {torque}: ",
    )


OUTLINE = Outliner(page_one=_page_one)
