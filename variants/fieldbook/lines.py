"""What traverses and lines of heights have in common in a field book."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from computations.rounding import round_to
from translations import _, in_context
from variants.fieldbook.fields import Choice, Field
from variants.fieldbook.names import name_of
from variants.fieldbook.transcript import Transcript
from variants.sheet import Givens, Value
from variants.sheet.quantities import CENTIMETRES, TEXT

MOST_POINTS = 200
LENGTHS = (0.01, 100_000)
HEIGHTS = (-10_000, 10_000)
POINT = _("Point")

CLOSED = Field(
    "closed",
    "method.closed",
    TEXT,
    "",
    _("Kind of line"),
    choices={
        "closed": Choice(in_context("line", "closed"), _("The line is closed")),
        "open": Choice(in_context("line", "open"), _("The line is open")),
    },
)
RESOLUTION = Field(
    "resolution",
    "method.resolution",
    CENTIMETRES.to(0.1),
    "",
    _("Round metres to"),
    default=0.01,
    among=(0.1, 0.01, 0.001, 0.0001),
)


def is_open(settings: Mapping[str, Value]) -> bool:
    return settings.get(CLOSED.key) == "open"


def is_closed(givens: Givens) -> bool:
    return givens.get(CLOSED.id) == "closed"


def take_line(transcript: Transcript, at_points: Sequence[Field], on_sides: Sequence[Field]) -> None:
    """Each row is a point, with the side that leaves it."""
    closed, rows = transcript.settings.get(CLOSED.key) == "closed", transcript.notes.rows
    points = transcript.points(3 if closed else 2, MOST_POINTS)
    if points is None or CLOSED.key not in transcript.settings:
        return
    for field in at_points:
        for row, point in zip(rows, points, strict=True):
            transcript.take(field, row, point, name_of(point))
    for field in on_sides:
        for row, (start, end) in zip(rows, pairwise([*points, points[0]] if closed else points), strict=False):
            transcript.take(field, row, f"{start}-{end}", f"{name_of(start)}–{name_of(end)}")
    if not closed:
        transcript.refuse(on_sides, rows[-1], _("No side leaves the last point of an open line."))


def raised(givens: Givens, heights: Sequence[str], number: int, step: float) -> Givens:
    """The manuals' 1.001 m for each of the student's number, in whole steps so that every rounding stays."""
    rise = round_to(1.001 * number if step < 0.01 else 1.11 * number, step)
    return {**givens, **{key: round_to(float(givens[key]) + rise, 0.0001) for key in heights if key in givens}}
