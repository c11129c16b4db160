"""Tacheometric survey."""

from translations import _
from variants.assignment import VSTU, Assignment, Manual, Numbering, Subject
from variants.assignments.tacheometric_survey import definition, extras, published, simulated

ASSIGNMENT = Assignment(
    slug="tacheometric-survey",
    title=_("Tacheometric survey"),
    subject=Subject.TACHEOMETRY,
    summary=_("From raw theodolite readings to two adjusted traverses, their heights, 47 pickets and the area."),
    task=[
        _(
            "From the readings find each right-hand angle in both half-sets (back minus fore; they may differ by "
            "1′) and each mean length (limit 1:2000 by tape, 1:400 by stadia). Reduce the taped sides by cos ν, and "
            "the stadia sides to and from point 7 by cos²ν."
        ),
        _(
            "Adjust the closed traverse (limits 1′√n and 1:2000), then the diagonal traverse 2–7–5 between the "
            "sides 1–2 and 5–6 (limits 2′√n and Σd / (400√n)). Angles take equal corrections, increments by length."
        ),
        _(
            "For every sight find the index error, the slope angle and the height difference; the vertical circle "
            "was aimed at V = 3.00 m. Forward and back may differ by 0.04 m in 100 m. Adjust the heights of both "
            "traverses by length (limit 0.0004 Σd / √n)."
        ),
        _(
            "Take each station's index error as the mean of its sights, to 0.5′, and reduce the pickets. They were "
            "sighted at the height of the instrument."
        ),
        _("Compute the area of the polygon from the coordinates and the adjusted increments."),
    ],
    define=definition.define,
    simulate=simulated.draw,
    acceptable=simulated.acceptable,
    manual=Manual(range(1, 26), Numbering.LIST, published.givens, errata=published.errata, credit=VSTU),
    example=0,
    version=2,
    extras=extras.EXTRAS,
)
