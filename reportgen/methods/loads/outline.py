"""The load, as page one gives it."""

from dataclasses import replace

from reportgen.engine.outline import Outline
from reportgen.methods.outline import Outliner, Recorded


def _page_one(outline: Outline, recorded: Recorded) -> Outline:
    outline = replace(outline, inputs_of_pair=("T_1", "n_1"))
    if not recorded.present("T_1", "P"):
        return outline
    # A default matters only if a standard rates the pair with it.
    defaults_matter = recorded.standard is not None and recorded.standard.pitting.safeties[0] in recorded
    steps = recorded.present("P", "T_1", "n_1", "T_wheel", "n_wheel", "K_A", "L_h")
    shown = [step for step in steps if defaults_matter or recorded.steps[step].kind != "default"]
    driving = f"The {recorded.text('driving')} drives. " if "driving" in recorded else ""
    return replace(outline, load=recorded.facts(*shown), load_text=driving)


OUTLINE = Outliner(page_one=_page_one)
