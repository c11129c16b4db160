"""Horizontal (theodolite) survey."""

from translations import _
from variants.assignment import SIBADI, Assignment, Manual, Numbering, Subject
from variants.assignments.horizontal_survey import definition, extras, published, simulated

ASSIGNMENT = Assignment(
    slug="horizontal-survey",
    title=_("Horizontal (theodolite) survey"),
    subject=Subject.THEODOLITE,
    summary=_("A closed and an open traverse, the enclosed area, and the coordinates of the detail."),
    task=[
        _("From the control points 83 and 84, find the azimuth and the length of the base line."),
        _(
            "Adjust the closed traverse: the right-hand angles in equal shares (limit 1′√n), the "
            "increments by length (limit 1:2000). The base line closes the polygon, so its "
            "increments enter the misclosures, but it is not part of the length and takes no correction."
        ),
        _("Adjust the open traverse 1–a–b–6 between the sides 84–1 and 6–7 in the same way."),
        _(
            "Find the size of the grid, and the area of the polygon by increments and by both "
            "coordinate formulas. Take the points 83 and 84 as given."
        ),
        _(
            "Compute the coordinates of the detail. Polar angles run clockwise from the direction "
            "the circle was zeroed on; take its azimuth from the coordinate sheets. The points found "
            "by offsets and by intersections lie to the right of side 2–3. In the alignment, m is "
            "measured from 5 towards 6, n from 3 towards 4, and the other points from m towards n."
        ),
    ],
    define=definition.define,
    simulate=simulated.draw,
    acceptable=simulated.acceptable,
    manual=Manual(range(1, 26), Numbering.LIST, published.givens, credit=SIBADI),
    example=published.example,
    version=2,
    extras=extras.EXTRAS,
)
