"""What the manual asks to be drawn."""

from translations import _
from variants import briefs
from variants.briefs import Brief

BRIEFS = [
    Brief(
        "profile",
        _("Longitudinal profile"),
        briefs.two_scales("1:5000", "1:500"),
        [
            _("The bands of distances and pickets, and of ground and design heights to 0.01 m"),
            _("A datum that is a multiple of 5 m, at least 4 cm below the lowest point"),
            briefs.GROUND_LINE,
            _("The grade line in red, with its grades in whole ‰ and their lengths"),
            _("The working marks: fills 10 mm above the grade line, cuts below it, without a sign"),
            _("The points of zero work in blue, with their distances and heights"),
            _("The straights and curves, the kilometre signs and the benchmarks"),
            briefs.LETTERING,
        ],
        briefs.PROFILE_POINTS,
        paper="A3",
    ),
    *(
        Brief(
            f"cross-section-pk{number}",
            _("Cross-section at PK{number}", number=number),
            briefs.two_scales("1:1000", "1:100"),
            briefs.SECTION,
            briefs.PROFILE_POINTS,
        )
        for number in (7, 9)
    ),
]
