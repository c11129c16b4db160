"""What the manual asks to be drawn."""

from translations import _
from variants import briefs
from variants.briefs import Brief

BRIEFS = [
    Brief(
        "set-out",
        _("Set-out drawing"),
        _("any, such as 1:1000"),
        [
            briefs.CONTROL,
            _("The bridge's axis, with the centres of the piers and the spans"),
            _("The azimuth and the length of every ray, written clearly"),
            briefs.LETTERING,
        ],
        briefs.NAMED_POINTS,
    )
]
