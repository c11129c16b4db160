"""Levelling of a route."""

from translations import _
from variants.assignment import Assignment, Manual, Numbering, Subject
from variants.assignments.route_levelling import definition, extras, published, simulated

ASSIGNMENT = Assignment(
    slug="route-levelling",
    title=_("Levelling of a route"),
    subject=Subject.LEVELLING,
    summary=_("A 500 m line levelled forward and back, its profile with a design line, and one circular curve."),
    task=[
        _("Find the height differences and the page control, and compare each mean with the back run (limit 10 mm)."),
        _(
            "The misclosure is the sum of both runs (limit 50√L mm). The forward run takes half of it, in equal "
            "shares. Compute the tie points, then the intermediate points from the mean of the two horizons."
        ),
        _(
            "Take as the datum the highest multiple of 10 m that is at least 10 m below the lowest point of the "
            "axis. Find the heights above it, the two grades, the design heights and the working marks (design "
            "minus ground)."
        ),
        _(
            "Compute the curve and its main points, and move PK2 and PK3 onto it by rectangular offsets from the "
            "nearer end."
        ),
    ],
    define=definition.define,
    simulate=simulated.draw,
    acceptable=simulated.acceptable,
    manual=Manual(range(1, 31), Numbering.LIST, published.givens),
    example=0,
    version=2,
    extras=extras.EXTRAS,
)
