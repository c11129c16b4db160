"""A line of forward and back height differences of the teacher's own."""

from translations import _
from variants.assignment import Assignment, Subject
from variants.assignments.height_line import definition, fieldbook, simulated

ASSIGNMENT = Assignment(
    slug="height-line",
    title=_("Heights from forward and back differences"),
    subject=Subject.GENERAL,
    summary=_("A line of up to 200 points, closed or between two benchmarks, adjusted equally or by length."),
    task=[
        _(
            "Find the discrepancy of each forward and back height difference, and its limit where lengths are given. "
            "Take their mean, with the sign of the forward one."
        ),
        _(
            "Find the misclosure and its limit, and spread it with the opposite sign. The first table gives the rule "
            "for both: n is the number of sides, P their length in metres and L in kilometres."
        ),
        _("Find the heights. The last one is the control: compute it like the others and meet the known height."),
    ],
    define=definition.define,
    simulate=simulated.draw,
    acceptable=simulated.acceptable,
    fieldbook=fieldbook.BOOK,
    shift=fieldbook.shift,
    version=2,
)
