"""What the manual asks to be drawn."""

from translations import _
from variants import briefs
from variants.briefs import Brief

BRIEFS = [
    Brief(
        "profile",
        _("Longitudinal profile"),
        briefs.two_scales("1:2000", "1:200"),
        [
            _("The bands of distances and pickets, and of ground and design heights to 0.01 m"),
            _("A datum that is a multiple of 10 m, 5 to 7 cm below the lowest point"),
            briefs.GROUND_LINE,
            _("The grade line, with its grades and their lengths"),
            _("The working marks: fills above the grade line, cuts below it"),
            briefs.LETTERING,
        ],
        briefs.PROFILE_POINTS,
    ),
    Brief(
        "cross-section", _("Cross-section at PK{number}", number="3+45"), "1:200", briefs.SECTION, briefs.PROFILE_POINTS
    ),
]
