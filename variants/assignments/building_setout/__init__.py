"""Setting out a building."""

from translations import _
from variants.assignment import SIBADI, Assignment, Manual, Numbering, Subject
from variants.assignments.building_setout import definition, extras, published, simulated

ASSIGNMENT = Assignment(
    slug="building-setout",
    title=_("Setting out a building"),
    subject=Subject.CONSTRUCTION,
    summary=_("The corners of a rectangular building, and the polar angles and distances that set them out."),
    task=[
        _(
            "From your number N find the corner A/1 (x = x₀ + 1.11 N, y = y₀ + 1.20 N), the length l₀ + 3 N, the "
            "width b₀ + 4 N, and the azimuth α₀ + 1°15′·N of the long side A/1–A/2. The corners B/1 and B/2 lie to "
            "its left. Compute all four corners."
        ),
        _("Solve the inverse problems for the two reference lines and the six lines to the corners."),
        _(
            "Find the polar angles, clockwise from the reference direction: from 7–1 at point 7, from 2–3 at point "
            "2, and from 1–7 at point 1."
        ),
    ],
    define=definition.define,
    simulate=simulated.draw,
    acceptable=simulated.acceptable,
    # The manual's size rule grows the building to hundreds of metres.
    manual=Manual(range(100), Numbering.RECORD_BOOK, published.givens, credit=SIBADI, lifelike=False),
    example=published.example,
    version=2,
    extras=extras.EXTRAS,
)
