"""What the teacher gives for a levelling line."""

from collections.abc import Mapping
from typing import NamedTuple

from translations import _, in_context
from variants.fieldbook import Choice, Field
from variants.fieldbook.lines import CLOSED, HEIGHTS, is_open
from variants.sheet import Value
from variants.sheet.quantities import HEIGHT_MM, KILOMETRES, STAFF, TEXT
from variants.tables.levelling import READING_HEADINGS


class Allowances(NamedTuple):
    """In mm."""

    per_kilometre: float
    per_station: float
    at_station: int  # between the black and the red difference


CLASSES = {"technical": Allowances(50, 10, 5), "IV": Allowances(20, 5, 5), "III": Allowances(10, 2.6, 3)}
_READINGS = (-10_000, 20_000)  # a staff may hang upside down from a ceiling


def _closes(settings: Mapping[str, Value]) -> bool:
    return settings.get("hanging") != "hanging"


HANGING = Field(
    "hanging",
    "method.hanging",
    TEXT,
    "",
    _("End of an open line"),
    default="tied",
    when=is_open,
    choices={
        "hanging": Choice(in_context("line", "hanging"), _("The line is hanging: its end is not known")),
        "tied": Choice(in_context("line", "on a benchmark"), _("The line ends on a benchmark")),
    },
)
CLASS = Field(
    "class",
    "method.class",
    TEXT,
    "",
    _("Class of levelling"),
    default="technical",
    choices={
        "technical": Choice(in_context("levelling", "technical"), _("Technical levelling")),
        "IV": Choice(_("class IV"), _("Levelling of class IV")),
        "III": Choice(_("class III"), _("Levelling of class III")),
    },
)
LENGTH = Field(
    "length",
    "method.length",
    KILOMETRES,
    "L",
    _("Length of the line"),
    optional=True,
    when=_closes,
    bounds=(0.001, 100),
    hint=_("if blank, the limit goes by the number of stations"),
)
LIMIT = Field(
    "limit",
    "method.limit",
    STAFF,
    "k",
    _("Factor of the limit"),
    optional=True,
    when=_closes,
    bounds=(0.1, 1000),
    hint=_("if blank, by the class"),
)
HEEL_GAP = Field(
    "heel_difference",
    "method.heel_difference",
    STAFF,
    "ΔK",
    _("Difference of the heels of the pair of staves"),
    optional=True,
    bounds=(0, 1000),
    hint=_("100 for heels of 4687 and 4787; blank if they are alike"),
)
START = Field("start", "start.height", HEIGHT_MM, _("H_start"), _("Height of the first point"), bounds=HEIGHTS)
END = Field(
    "end",
    "start.height_end",
    HEIGHT_MM,
    _("H_end"),
    _("Height of the last point"),
    when=lambda settings: is_open(settings) and _closes(settings),
    bounds=HEIGHTS,
)
SETTINGS = (CLOSED, HANGING, CLASS, LENGTH, LIMIT, HEEL_GAP, START, END)

BACK_BLACK, BACK_RED, FORE_BLACK, FORE_RED = READINGS = tuple(
    Field(key, f"journal.{key}", STAFF, *heading, bounds=_READINGS) for key, heading in READING_HEADINGS.items()
)
BACKS, FORES = (BACK_BLACK, BACK_RED), (FORE_BLACK, FORE_RED)
SIDE = Field("intermediate", "journal.side", STAFF, "c", _("Intermediate reading"), bounds=_READINGS)

# The shape of the line, which the order of the teacher's rows gives.
BACK_POINT = Field("", "stations.back", TEXT, _("Back point"), _("Back point"))
FORE_POINT = Field("", "stations.fore", TEXT, _("Fore point"), _("Fore point"))
SEEN_FROM = Field("", "journal.station", TEXT, _("St."), _("Station"))
