"""Setting out bridge piers."""

from translations import _
from variants.assignment import KNUCA, Assignment, Manual, Numbering, Subject
from variants.assignments.bridge_piers import definition, extras, published, simulated

ASSIGNMENT = Assignment(
    slug="bridge-piers",
    title=_("Setting out bridge piers"),
    subject=Subject.ENGINEERING,
    summary=_(
        "Four piers on a bridge axis, the angles that intersect them from two control points, and their accuracy."
    ),
    task=[
        _(
            "The central span is 41.5 + 0.5 N m, with a side span on each side of it. The length a is scaled from A "
            "to pier 1, and b from pier 4 to B. Correct a and b equally so that the lengths add up to AB, and "
            "compute the piers."
        ),
        _(
            "Solve the inverse problems for the base line and the eight rays. Find the angles between the base line "
            "and each ray, and check each triangle."
        ),
        _(
            "Estimate the error of each pier. Find the accuracy of angles that the allowed error needs, first from "
            "the longest ray alone and then as m₀·ρ·sin γ / √(S₁² + S₂²). The number of sets is the square of the "
            "ratio of the instrument error to the least of those, rounded up."
        ),
        _(
            "The manual misprints m_y. It is m_β·√((S₁ sin α₂)² + (S₂ sin α₁)²) / (ρ sin γ), and m_x is the same "
            "with cosines. Index 1 is the ray from Vednoe, and index 2 the ray from Mary."
        ),
    ],
    define=definition.define,
    simulate=simulated.draw,
    acceptable=simulated.acceptable,
    manual=Manual(range(1, 31), Numbering.LIST, published.givens, credit=KNUCA),
    example=published.example,
    version=2,
    extras=extras.EXTRAS,
)
