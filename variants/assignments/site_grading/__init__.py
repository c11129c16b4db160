"""Grading a site to a horizontal plane."""

from translations import _
from variants.assignment import SIBADI, Assignment, Manual, Numbering, Subject
from variants.assignments.site_grading import definition, extras, published, simulated
from variants.tables.level_site import FIGURES_STEP, SADDLE_STEP

ASSIGNMENT = Assignment(
    slug="site-grading",
    title=_("Grading a site to a horizontal plane"),
    subject=Subject.CONSTRUCTION,
    summary=_("Levelling of a grid, the level at which cut equals fill, the zero line and the volumes."),
    task=[
        _(
            "Reduce the closed levelling line: spread the misclosure equally (limit 10√n mm), and find the other "
            "nodes through the horizon. A node is named by its row and column, and a square by its top left node. "
            "The readings given here already include the changes for your number."
        ),
        _(
            "Find the design level from the heights of the corner, edge and inner nodes, weighted 1, 2 and 4; the "
            "heights of the journal or of the plan will do. Then find the working marks (design minus ground), and "
            "the zero points from both ends of each side on which the mark changes sign."
        ),
        FIGURES_STEP,
        SADDLE_STEP,
        _("Sum the volumes, and give their difference as a percentage of their sum. It may reach 4 %."),
    ],
    define=definition.define,
    simulate=simulated.draw,
    acceptable=simulated.acceptable,
    manual=Manual(range(100), Numbering.RECORD_BOOK, published.givens, credit=SIBADI),
    example=published.example,
    version=2,
    extras=extras.EXTRAS,
)
