"""Grading a site to a given slope."""

from translations import _
from variants.assignment import KNUCA, Assignment, Manual, Numbering, Subject
from variants.assignments.sloped_grading import definition, extras, published, simulated
from variants.tables.sloped_site import BALANCE_STEP, FORMULAS_STEP, SADDLE_NOTE, VOLUMES_STEP

ASSIGNMENT = Assignment(
    slug="sloped-grading",
    title=_("Grading a site to a given slope"),
    subject=Subject.ENGINEERING,
    summary=_(
        "Ground heights from contours, a design plane tilted about the centre of the site, and balanced volumes."
    ),
    task=[
        _(
            "The rows of nodes a to d run from south to north (x), and the columns 1 to 5 from west to east (y); a1 "
            "is the origin, and a square is named by its south-west node. Find each ground height between its two "
            "contours, which are 1 m apart."
        ),
        _(
            "Part 1 of the site is the two southern rows of squares, and part 2 the rest. Find the common centre of "
            "gravity, and its design height from the heights above the datum, each weighted by the number of "
            "squares at the node."
        ),
        _(
            "Find the design contours next to the centre. For each node find its distance from the centre along the "
            "slope, its design height and its working mark (design minus ground)."
        ),
        VOLUMES_STEP,
        FORMULAS_STEP,
        SADDLE_NOTE,
        BALANCE_STEP,
    ],
    define=definition.define,
    simulate=simulated.draw,
    acceptable=simulated.acceptable,
    manual=Manual(range(1, 31), Numbering.LIST, published.givens, credit=KNUCA),
    example=0,
    version=2,
    extras=extras.EXTRAS,
)
