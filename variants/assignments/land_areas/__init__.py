"""Land areas."""

from translations import _
from variants.assignment import VSTU, Assignment, Manual, Numbering, Subject
from variants.assignments.land_areas import definition, published, simulated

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
            "Find the hexagon as two quadrilaterals, on the sides 1–2–3–4 and 4–5–6–1. Find the first pentagon as "
            "the triangle 6–1–2 and the quadrilateral on 2–7–5–6, and the second as the triangle 5–7–2 and the "
            "quadrilateral on 2–3–4–5. Each result must be within 100 m² of the area by coordinates."
        ),
        _(
            "On the plan at 1:2000, find both triangles twice (limit 0.04 · (M / 10 000) · √S, S in hectares), the "
            "green plantings by the line palette, and the marshy hayfield by the square palette."
        ),
        _(
            "Find the value of a division of the planimeter, then the five sections. Spread their misclosure by "
            "area (limit 1:500)."
        ),
        _(
            "Take the contours out of their sections, and draw up the land schedule, in which all roads are one "
            "line and the workshop and yard another. Its total must equal the theoretical area."
        ),
    ],
    define=definition.define,
    simulate=simulated.draw,
    manual=Manual(range(1, 26), Numbering.LIST, published.givens, credit=VSTU),
    example=0,
)
