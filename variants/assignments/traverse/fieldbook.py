"""What the teacher gives for a traverse, and the variants made by shifting and turning it."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from computations import plane
from computations.angles import MINUTE, SECOND, dms
from computations.rounding import round_to
from translations import _, in_context
from variants.fieldbook import Choice, Field, FieldBook, Notes, Transcript, documents, fitted, lines
from variants.fieldbook.lines import CLOSED, RESOLUTION, is_closed, is_open
from variants.fieldbook.transcript import about
from variants.sheet import Givens, Quantity
from variants.sheet.notation import worded
from variants.sheet.quantities import CENTIMETRES, MINUTES, RELATIVE, SECONDS, TEXT
from variants.tables import traverse

_TURN, _PLANE = (0, 360), (-1e8, 1e8)
_ANGLE_HINT = _("with its mark: 30″ or 0.5′")

HAND = Field(
    "angles_on",
    "method.angles_on",
    TEXT,
    "",
    _("Measured angles"),
    default="right",
    choices={
        "right": Choice(in_context("angles", "right"), _("The angles are on the right hand")),
        "left": Choice(in_context("angles", "left"), _("The angles are on the left hand")),
    },
)
POLYGON = Field(
    "angles_are",
    "method.angles_are",
    TEXT,
    "",
    _("Angles of the polygon"),
    optional=True,
    when=lambda settings: not is_open(settings),
    choices={
        "inner": Choice(in_context("angles", "inner"), _("The angles are inside the polygon")),
        "outer": Choice(in_context("angles", "outer"), _("The angles are outside the polygon")),
    },
    hint=_("if blank, by their sum"),
)
ANGLE_STEP = Field(
    "angle_resolution",
    "method.angle_resolution",
    SECONDS.small,
    "",
    _("Round angles to"),
    default=MINUTE / 10,
    bounds=(SECOND / 10, MINUTE),
    hint=_ANGLE_HINT,
)
ANGLE_LIMIT = Field(
    "angle_limit",
    "method.angle_limit",
    SECONDS.small,
    "k_β",
    _("Angular misclosure allowed for √n"),
    default=MINUTE,
    bounds=(SECOND, 10 * MINUTE),
    hint=_ANGLE_HINT,
)
RELATIVE_LIMIT = Field(
    "relative_limit", "method.relative_limit", RELATIVE, "N", _("Relative misclosure allowed"), 2000, bounds=(50, 1e6)
)
START_X = Field("start.0", "start.x", CENTIMETRES, _("x_start"), _("x of the first point"), bounds=_PLANE)
START_Y = Field("start.1", "start.y", CENTIMETRES, _("y_start"), _("y of the first point"), bounds=_PLANE)
END_X = Field("end.0", "start.x_end", CENTIMETRES, _("x_end"), _("x of the last point"), when=is_open, bounds=_PLANE)
END_Y = Field("end.1", "start.y_end", CENTIMETRES, _("y_end"), _("y of the last point"), when=is_open, bounds=_PLANE)
START_AZIMUTH = Field(
    "start_azimuth",
    "start.azimuth",
    MINUTES,
    _("α_start"),
    _("Starting azimuth"),
    bounds=_TURN,
    hint=_("closed: of the first side; open: of the known side that arrives at the first point"),
)
END_AZIMUTH = Field(
    "end_azimuth",
    "start.azimuth_end",
    MINUTES,
    _("α_end"),
    _("Closing azimuth"),
    when=is_open,
    bounds=_TURN,
    hint=_("of the known side that leaves the last point"),
)
ANGLE = Field("angles", "traverse.angle", MINUTES, "β", traverse.MEASURED_ANGLE, bounds=_TURN)
LENGTH = Field(
    "lengths",
    "traverse.distance",
    CENTIMETRES,
    "d",
    traverse.HORIZONTAL_LENGTH,
    bounds=lines.LENGTHS,
    hint=_("to the next point"),
)
SETTINGS = (
    *(CLOSED, HAND, POLYGON, ANGLE_STEP, RESOLUTION, ANGLE_LIMIT, RELATIVE_LIMIT),
    *(START_X, START_Y, START_AZIMUTH, END_X, END_Y, END_AZIMUTH),
)


def route(givens: Givens) -> list[str]:
    points = documents.rows_of(givens, ANGLE)
    return [*points, *points[:1]] if is_closed(givens) else points


def known_sides(points: Sequence[str]) -> tuple[str, str]:
    """The rows of the sides that an open traverse starts from and closes on."""
    return f"start-{points[0]}", f"{points[-1]}-end"


def start_azimuth_id(givens: Givens) -> str:
    """In a closed traverse it is the first side's own cell on the coordinate sheet."""
    return f"traverse.azimuth.{'-'.join(route(givens)[:2])}" if is_closed(givens) else START_AZIMUTH.id


def printed_to(step: Quantity, angles: Sequence[float]) -> Quantity:
    """What shows every digit of the angles. A mean that ends in a quarter of a minute stays in minutes."""
    needed, quarters = fitted(step, angles), MINUTE / 20
    in_quarters = all(abs(round_to(angle, quarters) - angle) < SECOND / 1000 for angle in angles)
    return step.to(quarters) if needed.has_seconds and not step.has_seconds and in_quarters else needed


def shift(givens: Givens, number: int) -> Givens:
    """The start moves as in the manuals, and the whole figure turns about it by whole minutes."""
    step, turn = float(givens[RESOLUTION.id]), dms(11, 7) * number
    start = float(givens[START_X.id]), float(givens[START_Y.id])
    moved = {
        START_X.id: round_to(start[0] + round_to(10.15 * number, step), 0.0001),
        START_Y.id: round_to(start[1] + round_to(15.25 * number, step), 0.0001),
    }
    for key in {start_azimuth_id(givens), END_AZIMUTH.id} & givens.keys():
        moved[key] = float(fitted(SECONDS.to(SECOND / 10), [givens[key]]).azimuth.round(float(givens[key]) + turn))
    if not is_closed(givens):
        end = float(givens[END_X.id]), float(givens[END_Y.id])
        azimuth, distance = plane.azimuth_between(start, end) + turn, math.dist(start, end)
        turned = plane.polar((moved[START_X.id], moved[START_Y.id]), azimuth, distance)
        digits = fitted(CENTIMETRES.to(step), [*start, *end]).resolution
        moved[END_X.id], moved[END_Y.id] = (round_to(value, digits) for value in turned)
    return {**givens, **moved}


def _transcribe(transcript: Transcript) -> None:
    lines.take_line(transcript, [ANGLE], [LENGTH])
    if transcript.faults:
        return
    givens = transcript.givens
    angles = [float(givens[f"{ANGLE.id}.{point}"]) for point in documents.rows_of(givens, ANGLE)]
    _choose_step(transcript, [*angles, *(float(givens.get(field.id, 0)) for field in (START_AZIMUTH, END_AZIMUTH))])
    for field in (START_AZIMUTH, END_AZIMUTH):
        if givens.get(field.id) == 360:
            givens[field.id] = 0.0
    if is_closed(givens):
        by_sum = "outer" if sum(angles) > 180 * len(angles) else "inner"
        if givens.setdefault(POLYGON.id, by_sum) != by_sum:
            text = _("By their sum, the angles are {kind}.", kind=POLYGON.choices[by_sum].word)
            transcript.fault(transcript.setting(POLYGON).place, text)
        first = start_azimuth_id(givens)
        for by_id in (givens, transcript.places, transcript.roundings):
            if START_AZIMUTH.id in by_id:
                by_id[first] = by_id.pop(START_AZIMUTH.id)  # type: ignore[assignment]


def _choose_step(transcript: Transcript, angles: Sequence[float]) -> None:
    """The teacher's step, unless it is in minutes and the angles are in seconds. If blank, the angles' own."""
    wanted, is_chosen = float(transcript.givens[ANGLE_STEP.id]), transcript.setting(ANGLE_STEP).raw is not None
    step = fitted(MINUTES, [wanted])
    if not is_chosen or printed_to(step, angles).has_seconds != step.has_seconds:
        step = fitted(step, angles)
    used = transcript.givens[ANGLE_STEP.id] = max(step.resolution, ANGLE_STEP.bounds[0])
    if is_chosen and not math.isclose(used, wanted):
        why = _(
            "It does not suit these angles, so students round to {step}.", step=worded(used, SECONDS.to(used).small)
        )
        transcript.roundings[ANGLE_STEP.id] = about(ANGLE_STEP.label, why)


def _from_givens(givens: Givens) -> Notes:
    settings = [replace(f, id=start_azimuth_id(givens)) if f is START_AZIMUTH else f for f in SETTINGS]
    rows = documents.line_rows(givens, route(givens), [ANGLE], [LENGTH])
    return documents.notes_from_givens(givens, settings, rows, ANGLE.id)


BOOK = FieldBook(
    SETTINGS,
    (ANGLE, LENGTH),
    lines.POINT,
    _(
        "List the points in the order of the traverse, each once, with the angle at it and the horizontal length to "
        "the next point. In a closed traverse the last length leads back to the first point."
    ),
    _transcribe,
    partial(documents.line_from_json, settings=SETTINGS, at_points=[ANGLE], on_sides=[LENGTH]),
    _from_givens,
)
