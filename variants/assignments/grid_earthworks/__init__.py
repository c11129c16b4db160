"""Earthworks on a grid of the teacher's own."""

from translations import _
from variants.assignment import Assignment, Subject
from variants.assignments.grid_earthworks import definition, fieldbook, simulated
from variants.tables.level_site import FIGURES_STEP, SADDLE_STEP

ASSIGNMENT = Assignment(
    slug="grid-earthworks",
    title=_("Earthworks on a grid of squares"),
    subject=Subject.GENERAL,
    summary=_("Up to 400 nodes in any outline, graded to a balanced or a given level: the zero line and the volumes."),
    task=[
        _(
            "A node is named by its row and column, and a square by its top left node. Unless the design level is "
            "given, find it from the heights, each taken as many times as there are squares at its node."
        ),
        _(
            "Find the design height and the working mark (design minus ground) of each node, and the zero points from "
            "both ends of each side on which the mark changes sign."
        ),
        FIGURES_STEP,
        _(
            "A node whose mark is exactly 0 lies on the zero line. Its sides need no zero point, and it counts as a "
            "vertex of each figure that reaches it."
        ),
        SADDLE_STEP,
        _("Sum the volumes, and give their difference as a percentage of their sum."),
    ],
    define=definition.define,
    simulate=simulated.draw,
    acceptable=simulated.acceptable,
    fieldbook=fieldbook.BOOK,
    shift=fieldbook.shift,
    version=2,
)
