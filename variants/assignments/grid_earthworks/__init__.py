"""Earthworks on a grid of the teacher's own."""

from translations import _
from variants.assignment import Assignment, Subject
from variants.assignments.grid_earthworks import definition, fieldbook, simulated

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
        _(
            "The zero line divides a square into figures. For each find the area, the mean working mark over all "
            "its vertices, zero points included, and the volume. Where a square has no cut or no fill, write 0 or "
            "leave the cell blank."
        ),
        _(
            "If the signs alternate round a square, the two corners with the smaller sum of marks are triangles (the "
            "cut, if the sums are equal). Write their total area, and their mean marks averaged by area."
        ),
        _("Sum the volumes, and give their difference as a percentage of their sum."),
    ],
    define=definition.define,
    simulate=simulated.draw,
    acceptable=simulated.acceptable,
    fieldbook=fieldbook.BOOK,
    shift=fieldbook.shift,
    version=2,
)
