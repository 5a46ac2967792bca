"""The tooth contact analysis in the calculation of a crossed pair."""

from reportgen.methods.crossed import figures
from reportgen.methods.crossed.analysis import ContactAnalysis
from reportgen.methods.interface import Addition, FirstRun


def addition(first: FirstRun) -> Addition:
    analysis = ContactAnalysis(first.calculation, first.inputs.gear_names).run()
    exhibits = {"meshing": lambda _: figures.meshing(analysis), "scuffing": lambda _: figures.criterion(analysis)}
    return Addition(analysis.found, lambda _: analysis.findings, exhibits)
