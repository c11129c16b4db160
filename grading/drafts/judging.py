"""All the checks of one drawing."""

from collections.abc import Sequence

import shapely

from grading.checking.marks import Verdict
from grading.drafts.content import Content
from grading.drafts.fitting import fit
from grading.drafts.marks import DrawingMarks, Tolerances, score
from grading.drafts.page import Page
from grading.drafts.points import find_points
from grading.drafts.reading import read
from grading.drafts.scales import looseness, scale_checks
from translations import UserError, _
from variants.drafts import Draft, teacher

NOT_FOUND = _(
    "The drawing was not recognised: too few of its points were found by their names and figures. "
    "Check that it is the right drawing and variant, and that the points are labelled with text."
)


def judge_file(
    data: bytes, versions: Sequence[tuple[Verdict, Draft]], tolerances: Tolerances, carried_credit: float
) -> DrawingMarks:
    spaces: list[Content] = read(data)
    fits = [
        (found, index) for index, space in enumerate(spaces) for _v, each in versions if (found := fit(space, each))
    ]
    if not fits:
        raise UserError(NOT_FOUND)
    best, index = max(fits, key=lambda each: each[0].merit)
    draft = versions[0][1]
    page = Page(spaces[index], best.placement, looseness(best.placement, draft))
    options = [[(v, each.on_paper(each.spots[i].at)) for v, each in versions] for i in range(len(draft.spots))]
    plotted = find_points(page, draft.spots, options, tolerances.point * page.loose, shapely.Point())
    parts = {
        "frame": list(scale_checks(best.placement, draft, spaces[index].in_centimetres)),
        "points": [each.check for each in plotted],
    }
    checks = tuple(check for part in parts.values() for check in part)
    return DrawingMarks(score(parts, carried_credit), checks, (teacher.MARGINS, teacher.LOOK), index)
