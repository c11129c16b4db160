"""A levelling journal of the teacher's own."""

from translations import _
from variants.assignment import Assignment, Subject
from variants.assignments.levelling_line import definition, fieldbook, simulated

ASSIGNMENT = Assignment(
    slug="levelling-line",
    title=_("Journal of a levelling line"),
    subject=Subject.GENERAL,
    summary=_("A closed, tied or hanging line of up to 200 points, with intermediate points and any staves."),
    task=[
        _(
            "At each station find the height difference, back minus fore. With two-sided staves find the heels, the "
            "difference by each side, their discrepancy and their mean. If the heels of the pair differ, take that "
            "difference out of the discrepancy and the mean."
        ),
        _("Sum the back readings, the fore readings and the differences. Intermediate readings are not summed."),
        _(
            "Unless the line is hanging, find the misclosure and its limit: k√L where the length L is given, or else "
            "k√n for n stations. Spread the misclosure equally, with the opposite sign."
        ),
        _(
            "Find the heights of the tie points, down to the last one. Find the intermediate points through the "
            "horizon of the instrument."
        ),
    ],
    define=definition.define,
    simulate=simulated.draw,
    acceptable=simulated.acceptable,
    fieldbook=fieldbook.BOOK,
    shift=fieldbook.shift,
    version=2,
)
