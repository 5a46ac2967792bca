"""The bins in the calculation of a pair under a load spectrum."""

from functools import partial

from reportgen.engine.calculation import Calculation
from reportgen.methods.rating.iso6336 import flank_damage as flank
from reportgen.methods.rating.iso6336 import root_damage as root
from reportgen.methods.spectrum.analysis import Bins
from reportgen.methods.spectrum.exhibits import exhibits
from reportgen.pair.analyses import Addition
from reportgen.pair.inputs import Inputs


def addition(inputs: Inputs, first: Calculation) -> Addition | None:
    if not inputs.spectrum:
        return None
    bins = Bins(inputs.spectrum, inputs.values(), first.given, first.found)
    for step in bins.given_for_one_load():
        inputs.spec.fault(f"given.{step}", "this step differs from bin to bin", "give factors only; they hold for all")
    inputs.spec.refuse_if_faulty()
    shown = {flank.TITLE: partial(exhibits, bins, "H"), root.TITLE: partial(exhibits, bins, "F")}
    return Addition(bins.found(), bins.findings, shown)
