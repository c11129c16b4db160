"""What a student is told to draw, in the same words on the page, on paper and in the workbook."""

from dataclasses import dataclass

from grading import drafts
from grading.models import Coursework
from translations import Text, _
from variants.briefs import PROFILE_POINTS, Brief
from variants.sheet.notation import show_number

_IN_ANY_DXF = _(
    "From CAD, save a DXF, with names and figures left as text. Draw in ground metres or in millimetres of the "
    "paper, anywhere on the sheet. Any layer names will do."
)
_NORTH_UP = _("On a plan, north (x) is up and east (y) is to the right.")


@dataclass(frozen=True)
class Task:
    brief: Brief
    sheet: Text  # its scale and paper
    in_cad: list[Text]  # how to draw it so that a DXF can be checked; empty if none can


def tasks(work: Coursework) -> list[Task]:
    return [task(work, brief) for brief in work.issued.required_drawings]


def task(work: Coursework, brief: Brief) -> Task:
    sheet = _("Scale: {scale}. Paper: {paper}.", scale=brief.scale, paper=brief.paper)
    plotting, contours = work.issued.drawing_tolerances
    off = _("A point or a line may be {size} mm off on paper.", size=show_number(plotting))
    if brief.has_contours:
        off = _("{points} A contour may be off by {share}% of the interval.", points=off, share=round(100 * contours))
    axes = [] if brief.in_cad == PROFILE_POINTS else [_NORTH_UP]
    return Task(brief, sheet, [_IN_ANY_DXF, *axes, brief.in_cad, off] if _is_markable(work, brief) else [])


def template(work: Coursework, brief: Brief) -> bytes | None:
    return drafts.template(work.variant.problem, brief.key) if work.variant and _is_markable(work, brief) else None


def sections(work: Coursework) -> list[tuple[Text, list[tuple[str, Text]]]]:
    """For a printed page: each drawing's heading, and its paragraphs with their bullets."""
    return [
        (
            _("To draw: {drawing}", drawing=each.brief.title),
            [("", each.sheet), *(("•", item) for item in each.brief.contents), *(("", rule) for rule in each.in_cad)],
        )
        for each in tasks(work)
    ]


def _is_markable(work: Coursework, brief: Brief) -> bool:
    return work.variant is not None and brief.key in drafts.markable(work.variant.problem)
