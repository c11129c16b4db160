"""Laying out a block of buildings."""

from translations import _
from variants.assignment import KNUCA, Assignment, Manual, Numbering, Subject
from variants.assignments.block_layout import definition, extras, published, simulated

ASSIGNMENT = Assignment(
    slug="block-layout",
    title=_("Laying out a block of buildings"),
    subject=Subject.ENGINEERING,
    summary=_("A building line from a plan, the corners of three buildings, and three ways of setting them out."),
    task=[
        _(
            "Scale M1 and M2 off the 1:2000 plan, allowing for shrinkage (the grid squares are 200 m), and solve "
            "the inverse problem. From M1 the line meets the corners 1, 2, 5, 6, 9 and 10, then M2; a is scaled "
            "from M1 to 1, and b from 10 to M2. Correct a and b equally so that the lengths add up."
        ),
        _(
            "Compute the corners on the line, then walk round each building. Its long side is square to the line "
            "and on the left of it."
        ),
        _(
            "Prepare the first building for rectangular offsets from the line 95–96. Find the accuracy needed: m = "
            "v·m_P / √(2v² + 1), m_e = m / (v√6), T = √(X² + Y²) / 2m, m_β = m·ρ / |Y|; then the errors that "
            "result."
        ),
        _(
            "Prepare the listed corners for the polar method from 96, with m_S = m_P / 1.5, m_e = m_P / √27 and m_β "
            "= m_P·ρ / 1.5S. The number of sets is the square of the ratio of the instrument error to the least "
            "m_β, rounded up."
        ),
        _(
            "Find the free station P from the two angles, with all controls; it lies to the left of 95–96–97. "
            "Estimate its accuracy from the sights to 95 and 96, and compute the angles and distances from it to "
            "the third building. The strict error is m_s·√((2m″² + m_s²) / (m″² sin²β₁ + m_s²(sin²(α_R − A₁) + "
            "sin²(α_R − A₂))))."
        ),
        _(
            "The manual's formulas for the azimuth of 96–P suit a station on the right. Here it is α₁ + 90° − β₁ + "
            "γ₁, and its control is α₂ − 90° + β₂ − γ₂, where α₁ is the azimuth of 96–95 and α₂ that of 96–97."
        ),
    ],
    define=definition.define,
    simulate=simulated.draw,
    acceptable=simulated.acceptable,
    manual=Manual(range(1, 31), Numbering.LIST, published.givens, credit=KNUCA),
    example=0,
    version=2,
    extras=extras.EXTRAS,
)
