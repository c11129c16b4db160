"""Levelling at one station and checks of the level."""

from translations import _
from variants.assignment import Assignment, Manual, Numbering, Subject
from variants.assignments.level_checks import definition, extras, published, simulated

ASSIGNMENT = Assignment(
    slug="level-checks",
    title=_("Levelling at one station and checks of the level"),
    subject=Subject.LEVELLING,
    summary=_(
        "Six short problems: two ways of levelling, curvature, the two-peg test, an error budget, a class III station."
    ),
    task=[
        _(
            "In forward levelling and in levelling from the middle, find the height of B from the height "
            "difference, and again through the horizon. Find the intermediate point C."
        ),
        _(
            "For each sight find the effect of curvature, d²/2R, and of refraction, d²/14R, with R = 6371 km. "
            "Correct both height differences."
        ),
        _(
            "From the two-peg test find the error x of a reading (positive when the sight points up), the true "
            "height difference from both ends, the tilt of the sight, and the reading to set at the second station. "
            "The level is in order if x is within 4 mm."
        ),
        _(
            "Build the error of one sight from the bubble (0.1τ), the reading (0.156 d/Γ + 0.040 t), the resolving "
            "power (60″/Γ) and the graduation. Carry it to a station, a kilometre and the line; a limit is three "
            "times the error."
        ),
        _(
            "Work through the class III station: stadia distances, the controls of the hairs and heels, and the "
            "mean height difference, allowing for the different zeros of the red sides."
        ),
    ],
    define=definition.define,
    simulate=simulated.draw,
    manual=Manual(range(1, 31), Numbering.LIST, published.givens),
    example=0,
    version=2,
    extras=extras.EXTRAS,
)
