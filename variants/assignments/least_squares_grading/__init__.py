"""Grading a site by least squares."""

from translations import _
from variants.assignment import KNUCA, Assignment, Manual, Numbering, Subject
from variants.assignments.least_squares_grading import definition, published, simulated
from variants.assignments.sloped_grading import extras
from variants.tables.sloped_site import BALANCE_STEP, FORMULAS_STEP, SADDLE_NOTE, VOLUMES_STEP

ASSIGNMENT = Assignment(
    slug="least-squares-grading",
    title=_("Grading a site by least squares"),
    subject=Subject.ENGINEERING,
    summary=_("The plane that fits the ground best, its slope, the working marks and the volumes."),
    task=[
        _(
            "The rows of nodes a to d run from south to north (x), and the columns 1 to 5 from west to east (y); a1 "
            "is the origin, and a square is named by its south-west node. Fill in the coordinates, the heights "
            "above the datum, their products and the sums."
        ),
        _(
            "Solve the normal equations n·Z₀ + [x]·i_x + [y]·i_y = [h], [x]·Z₀ + [xx]·i_x + [xy]·i_y = [xh] and "
            "[y]·Z₀ + [xy]·i_x + [yy]·i_y = [yh]. Find the steepest slope and the azimuth of its rise."
        ),
        _(
            "Square brackets mean a column's sum, and n is the number of nodes. Keep all digits while you solve, and "
            "round only the three roots."
        ),
        _(
            "Compute the design heights and the working marks (design minus ground). The sums [r], [xr] and [yr] "
            "must be near zero."
        ),
        VOLUMES_STEP,
        FORMULAS_STEP,
        SADDLE_NOTE,
        BALANCE_STEP,
    ],
    define=definition.define,
    simulate=simulated.draw,
    acceptable=simulated.acceptable,
    # The givens of a variant are the ground heights that `sloped-grading` asks for in its own.
    manual=Manual(range(1, 31), Numbering.LIST, published.givens, credit=KNUCA, first_dealt=16),
    version=2,
    extras=extras.EXTRAS,
)
