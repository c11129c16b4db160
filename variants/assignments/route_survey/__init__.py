"""Route survey: curves, levelling and the grade line."""

from translations import _
from variants.assignment import SIBADI, Assignment, Manual, Numbering, Subject
from variants.assignments.route_survey import definition, extras, published, simulated

ASSIGNMENT = Assignment(
    slug="route-survey",
    title=_("Route survey: curves, levelling and the grade line"),
    subject=Subject.CONSTRUCTION,
    summary=_("Two circular curves in a 1 km road, its levelling journal, and a grade line with its zero points."),
    task=[
        _(
            "Compute the elements of both curves and the chainages of their main points, with the controls. Then "
            "fill in the sheet of straights and curves: the straights, the distances between the vertices, the "
            "azimuths and bearings, and the length of the route in two ways."
        ),
        _(
            "Solve the two small problems: the height of B through the height difference, and back to A through the "
            "horizon of the instrument."
        ),
        _(
            "Reduce the journal with its page controls, which take black and red readings but no intermediate ones. "
            "Spread the misclosure equally (limit 50√L mm, L in km). Find the intermediate points through the "
            "horizon."
        ),
        _(
            "Lay the grade line by the brief. For PK0–PK3+10 and PK4–PK7 find the trial grade to the target height, "
            "round it to a whole per mille, and compute the design heights with the rounded grade."
        ),
        _(
            "Find the working marks (design minus ground), and on each side where they change sign, the zero point "
            "from both ends and its height."
        ),
    ],
    define=definition.define,
    simulate=simulated.draw,
    acceptable=simulated.acceptable,
    manual=Manual(range(100), Numbering.RECORD_BOOK, published.givens, uses_name=True, credit=SIBADI),
    example=50,
    version=2,
    extras=extras.EXTRAS,
)
