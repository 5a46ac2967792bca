"""The bins in the calculation of a pair under a load spectrum."""

from functools import partial

from reportgen.methods.interface import Addition, Choices, FirstRun, Values
from reportgen.methods.spectrum.analysis import Bins
from reportgen.methods.spectrum.exhibits import exhibits
from reportgen.methods.spectrum.table import KEY, Spectrum


def addition(first: FirstRun) -> Addition:
    spec, spectrum, standard = first.inputs.spec, first.inputs.tables.get(KEY), first.standard
    if not isinstance(spectrum, Spectrum) or standard is None:
        return Addition({}, lambda _: (), {})

    def bins_for(inputs: Values, given: Values, chosen: Choices) -> Bins:
        return Bins(spectrum, first.run, standard.roles, inputs, given, chosen)

    bins = bins_for(first.inputs.values(), first.calculation.given, first.calculation.found)
    for step in bins.given_for_one_load():
        spec.fault(f"given.{step}", "this step differs from bin to bin", "give factors only; they hold for all")
    spec.refuse_if_faulty()
    parts = zip(standard.damage_parts(), standard.roles, strict=True)
    shown = {part.title: partial(exhibits, bins, role.letter) for part, role in parts}
    return Addition(bins.found(), bins.findings, shown, find_again=lambda *others: bins_for(*others).found())
