"""What the teacher gives for a line of heights."""

from functools import partial

from translations import _, in_context
from variants.fieldbook import Choice, Field, FieldBook, Notes, Transcript, documents, lines
from variants.fieldbook.lines import CLOSED, HEIGHTS, RESOLUTION, is_open
from variants.sheet import Givens
from variants.sheet.quantities import CENTIMETRES, HEIGHT_CM, TEXT
from variants.tables import traverse

_ALLOWANCES = (0.0001, 1)
_USUAL_LIMIT = {"trigonometric": 0.04, "length": 0.05, "count": 0.01}
_TO_NEXT = _("to the next point")

SPREAD = Field(
    "spread",
    "method.spread",
    TEXT,
    "",
    _("Spread the misclosure"),
    optional=True,
    choices={
        "length": Choice(in_context("spread", "by length"), _("The misclosure is spread by length")),
        "equal": Choice(in_context("spread", "equally"), _("The misclosure is spread equally")),
    },
    hint=_("if blank, by length where there are lengths"),
)
LIMIT_RULE = Field(
    "limit_rule",
    "method.limit_rule",
    TEXT,
    "",
    _("Rule for the limit"),
    optional=True,
    choices={
        "trigonometric": Choice(in_context("limit", "trigonometric"), _("The limit is k · P / (100 √n)")),
        "length": Choice(in_context("limit", "by length"), _("The limit is k √L")),
        "count": Choice(in_context("limit", "by the number of sides"), _("The limit is k √n")),
    },
    hint="k·P/(100√n); k√L; k√n",
)
LIMIT = Field(
    "limit",
    "method.limit",
    HEIGHT_CM,
    "k",
    _("Factor of the limit"),
    optional=True,
    bounds=_ALLOWANCES,
    hint=_("if blank, 0.04, 0.05 or 0.01 by the rule"),
)
PAIR_LIMIT = Field(
    "pair_limit", "method.pair_limit", HEIGHT_CM, "k_Δ", _("Discrepancy allowed in 100 m"), 0.04, bounds=_ALLOWANCES
)
START = Field("start", "start.height", HEIGHT_CM, _("H_start"), _("Height of the first point"), bounds=HEIGHTS)
END = Field(
    "end", "start.height_end", HEIGHT_CM, _("H_end"), _("Height of the last point"), when=is_open, bounds=HEIGHTS
)
FORWARD = Field(
    "forward",
    "heights.forward",
    HEIGHT_CM.signed,
    _("h_fwd"),
    _("Forward height difference"),
    bounds=HEIGHTS,
    hint=_TO_NEXT,
)
BACK = Field(
    "back",
    "heights.back",
    HEIGHT_CM.signed,
    _("h_back"),
    _("Back height difference"),
    bounds=HEIGHTS,
    hint=_("from the next point"),
)
LENGTH = Field(
    "lengths", "heights.distance", CENTIMETRES.to(1), "d", traverse.SIDE_LENGTH, bounds=lines.LENGTHS, hint=_TO_NEXT
)
SETTINGS = (CLOSED, SPREAD, RESOLUTION, LIMIT_RULE, LIMIT, PAIR_LIMIT, START, END)
COLUMNS = (FORWARD, BACK, LENGTH)


def route(givens: Givens) -> list[str]:
    sides = [side.partition("-") for side in documents.rows_of(givens, FORWARD)]
    return [*(side[0] for side in sides[:1]), *(side[2] for side in sides)]


def shift(givens: Givens, number: int) -> Givens:
    return lines.raised(givens, [START.id, END.id], number, float(givens[RESOLUTION.id]))


def _transcribe(transcript: Transcript) -> None:
    settings, givens = transcript.settings, transcript.givens
    has_lengths = (
        any(transcript.has(LENGTH, row) for row in transcript.notes.rows)
        or settings.get(SPREAD.key) == "length"
        or settings.get(LIMIT_RULE.key, "count") != "count"
    )
    lines.take_line(transcript, [], COLUMNS if has_lengths else (FORWARD, BACK))
    givens.setdefault(SPREAD.id, "length" if has_lengths else "equal")
    rule = givens.setdefault(LIMIT_RULE.id, "trigonometric" if has_lengths else "count")
    givens.setdefault(LIMIT.id, _USUAL_LIMIT[str(rule)])
    if not has_lengths:
        givens.pop(PAIR_LIMIT.id, None)


def _from_givens(givens: Givens) -> Notes:
    rows = documents.line_rows(givens, route(givens), [], COLUMNS)
    implied = {LIMIT.id: _USUAL_LIMIT.get(str(givens.get(LIMIT_RULE.id)), "")}
    return documents.notes_from_givens(givens, SETTINGS, rows, FORWARD.id, implied)


BOOK = FieldBook(
    SETTINGS,
    COLUMNS,
    lines.POINT,
    _(
        "List the points in the order of the line, each once, with the side from it to the next point. In a closed "
        "line the last side leads back to the first point. The lengths may be left out altogether."
    ),
    _transcribe,
    partial(documents.line_from_json, settings=SETTINGS, at_points=[], on_sides=COLUMNS),
    _from_givens,
)
