"""The chapters on measured wear."""

from reportgen.engine.topics import Part, Scope, TakenOn, Topic
from reportgen.methods.inspection import fit, wear
from reportgen.methods.inspection.addition import addition
from reportgen.methods.interface import LOADED, Chapters
from reportgen.methods.limits import worn_teeth

MEASURED_WEAR = Topic(
    id="measured-wear",
    title="Measured wear",
    opening="This chapter determines how far the measured teeth are worn, against the involute that they had when "
    "new. Each gear's point of greatest wear is shown in full, and the tables repeat those steps for every reading.",
    parts=(Part(wear), Part(worn_teeth)),
    subject="Measured wear",
    asked_by=("n_readings",),
    takes_on=TakenOn("wear", "n_readings"),
    further={"The wear limit": ("w_lim",), "The hours until the wear limit": ("w_lim", "t_run")},
)
WEAR_FIT = Topic(
    id="wear-fit",
    title="Predicted and measured wear",
    opening="This chapter determines the coefficient with which the model of abrasive wear comes nearest to the "
    "measurements, at the nominal load.",
    parts=(Part(fit),),
    needs=(*LOADED, "t_run"),
    subject="The wear coefficient",
    asked_by=("n_readings",),
    further={"The wear coefficient": ("HB_1", "HB_2")},
    covers=Scope("n_mesh_1 == 1 and n_mesh_2 == 1", "the wear model covers one mesh per revolution"),
)

CHAPTERS = Chapters([MEASURED_WEAR, WEAR_FIT], analysis=addition)
