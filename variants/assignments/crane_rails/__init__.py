"""Realigning crane rails."""

from translations import _
from variants.assignment import KNUCA, Assignment, Manual, Numbering, Subject
from variants.assignments.crane_rails import definition, extras, published, simulated

ASSIGNMENT = Assignment(
    slug="crane-rails",
    title=_("Realigning crane rails"),
    subject=Subject.ENGINEERING,
    summary=_("Two parallel lines at the design gauge fitted to surveyed offsets, and the shift of each rail."),
    task=[
        _(
            "The points are equally spaced, and offsets and shifts are positive to the right, looking from the "
            "first point to the last. Find β = (i − 1) / (n − 1) for point i, a = a₁ + a₂, their product and the sums."
        ),
        _(
            "C₁, C₂ and C₃ are 2n − 1, 3(n − 1) and n − 2, each divided by n(n + 1). The left line has the ordinate "
            "C₁[a] − C₂[βa] + (L₁ − L₀)/2 at the first point and C₂[βa] − C₃[a] + (L_n − L₀)/2 at the last. Add L₀ "
            "− L for the right line, and interpolate both by β."
        ),
        _("Find the shift of each rail as ordinate minus offset. All shifts must add up to about zero."),
    ],
    define=definition.define,
    simulate=simulated.draw,
    manual=Manual(range(1, 31), Numbering.LIST, published.givens, credit=KNUCA),
    version=2,
    extras=extras.EXTRAS,
)
