"""What the manual asks to be drawn."""

from translations import _
from variants import briefs
from variants.briefs import Brief

BRIEFS = [
    Brief(
        "set-out",
        _("Set-out drawing"),
        _("1:500, or 1:1000 if A1 is too small"),
        [
            briefs.CONTROL,
            _("The building's outline, with its axes and sizes"),
            briefs.ELEMENTS,
            _("The coordinates of the points and the azimuths of the rays"),
            briefs.LETTERING,
        ],
        briefs.NAMED_POINTS,
    )
]
