"""The tooth contact analysis in the calculation of a crossed pair."""

from reportgen.engine.calculation import Calculation
from reportgen.methods.crossed import figures
from reportgen.methods.crossed.analysis import Analysis
from reportgen.pair.analyses import Addition
from reportgen.pair.inputs import Inputs


def addition(inputs: Inputs, first: Calculation) -> Addition | None:
    if inputs.kind != "crossed":
        return None
    analysis = Analysis(first).run()
    exhibits = {"meshing": lambda _: figures.meshing(analysis), "scuffing": lambda _: figures.criterion(analysis)}
    return Addition(analysis.found, lambda _: analysis.findings, exhibits)
