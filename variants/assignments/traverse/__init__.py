"""A traverse of the teacher's own."""

from translations import _
from variants.assignment import Assignment, Subject
from variants.assignments.traverse import definition, fieldbook, simulated

ASSIGNMENT = Assignment(
    slug="traverse",
    title=_("Coordinate sheet of a traverse"),
    subject=Subject.GENERAL,
    summary=_("A traverse of up to 200 points, closed or between two known sides, with left or right angles."),
    task=[
        _(
            "Sum the angles and find their misclosure and its limit, k_β√n. Spread the misclosure equally, with the "
            "opposite sign. The first table says which angles were measured and how far to round."
        ),
        _(
            "Carry the starting azimuth through the adjusted angles: add 180° and subtract a right-hand angle, or "
            "subtract 180° and add a left-hand one. You must arrive at the known azimuth. Find the bearings."
        ),
        _(
            "Compute the increments, their misclosures, the linear and the relative misclosure, and the limit of the "
            "linear one, P / N. Spread the misclosures by length."
        ),
        _("Find the coordinates. The last row is the control: compute it like the others and meet the known point."),
    ],
    define=definition.define,
    simulate=simulated.draw,
    acceptable=simulated.acceptable,
    fieldbook=fieldbook.BOOK,
    shift=fieldbook.shift,
    version=2,
)
