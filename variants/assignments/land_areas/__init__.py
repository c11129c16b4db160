"""Land areas."""

from translations import _
from variants.assignment import VSTU, Assignment, Manual, Numbering, Subject
from variants.assignments.land_areas import definition, extras, published, simulated

ASSIGNMENT = Assignment(
    slug="land-areas",
    title=_("Land areas"),
    subject=Subject.TACHEOMETRY,
    summary=_("Areas by formulas, palettes and a planimeter, adjusted to the polygon and drawn up as a land schedule."),
    task=[
        _(
            "Compute the simple figures. Find the quadrilateral twice: as the triangles on d₁, d₂, β₂ and on d₃, "
            "d₄, β₄, and from the three sides d₁, d₂, d₃ with the two angles between them."
        ),
        _(
            "A quadrilateral on three consecutive sides a, b, c, with the angles β and γ between them, has the area "
            "(a·b·sin β + b·c·sin γ + a·c·sin(β + γ − 180°)) / 2. Do not round the sines."
        ),
        _(
            "Find the hexagon as two quadrilaterals, on the sides 1–2–3–4 and 4–5–6–1. Find the first pentagon as "
            "the triangle 6–1–2 and the quadrilateral on 2–7–5–6, and the second as the triangle 5–7–2 and the "
            "quadrilateral on 2–3–4–5. Each result must be within 100 m² of the area by coordinates."
        ),
        _(
            "On the plan at 1:2000, find both triangles twice (limit 0.04 · (M / 10 000) · √S, S in hectares), the "
            "green plantings by the line palette, and the marshy hayfield by the square palette."
        ),
        _(
            "Find the value of a division of the planimeter: the traced area over the mean difference, where each "
            "difference is a reading less the one before it. Then find the five sections, and spread their "
            "misclosure in proportion to area (limit 1:500 of the theoretical area)."
        ),
        _(
            "Take the contours out of their sections, and draw up the land schedule, in which all roads are one "
            "line and the workshop and yard another. Its total must equal the theoretical area."
        ),
    ],
    define=definition.define,
    simulate=simulated.draw,
    # The polygon of a variant is the answer to the same variant of `tacheometric-survey`.
    manual=Manual(range(1, 26), Numbering.LIST, published.givens, credit=VSTU, first_dealt=13),
    example=0,
    version=2,
    extras=extras.EXTRAS,
)
