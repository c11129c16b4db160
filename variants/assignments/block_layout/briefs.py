"""What the manual asks to be drawn."""

from translations import _
from variants import briefs
from variants.briefs import Brief

_BUILDINGS = _("The buildings, with their corners numbered")

BRIEFS = [
    Brief(
        "plan",
        _("Plan of the block"),
        "1:2000",
        [
            briefs.CONTROL,
            _("The road's axis and the building line"),
            _BUILDINGS,
            _("The setback, the buildings' sizes and the gaps between them"),
            briefs.LETTERING,
        ],
        briefs.NAMED_POINTS,
    ),
    Brief(
        "set-out",
        _("Set-out drawing"),
        "1:500",
        [
            briefs.CONTROL,
            _BUILDINGS,
            briefs.ELEMENTS,
            _("The station P, and the rectangular coordinates of the first building's corners"),
            briefs.LETTERING,
        ],
        briefs.NAMED_POINTS,
    ),
]
