"""The sides of a traverse, measured between the stations as the student plotted them."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence

from computations.plane import Point
from grading.checking.marks import Verdict
from grading.drafts.marks import Check
from grading.drafts.page import Page
from grading.drafts.points import Plotted
from translations import _
from variants.drafts import Draft

_MESSAGES = {
    Verdict.RIGHT: _("The side has its length."),
    Verdict.CARRIED: _("The length of the side is out because of another mistake."),
    Verdict.WRONG: _("The distance between the plotted stations is out by more than 0.2 mm."),
    Verdict.MISSING: _("The side cannot be measured without both its stations."),
}


def side_checks(
    page: Page, versions: Sequence[tuple[Verdict, Draft]], plotted: Mapping[Point, Plotted], tolerance: float
) -> Iterator[Check]:
    """A side may have its measured length, or the one that the coordinates give."""
    draft = versions[0][1]
    verdicts: list[Verdict] = []
    middles: list[complex | None] = []
    for index, side in enumerate(draft.sides):
        start, end = (plotted[at].at for at in side.ends)
        if start is None or end is None:
            verdicts.append(Verdict.MISSING)
            middles.append(None)
            continue
        lengths = [
            (verdict, length)
            for verdict, each in versions
            for own in [each.sides[index]]
            for length in (
                own.measured * 1000 / each.scale,
                abs(each.on_paper(own.ends[0]) - each.on_paper(own.ends[1])),
            )
        ]
        is_excused = any(plotted[at].check.verdict is Verdict.WRONG for at in side.ends)
        fitting = (verdict for verdict, length in lengths if abs(abs(end - start) - length) <= tolerance + 1e-6)
        verdicts.append(next(fitting, Verdict.CARRIED if is_excused else Verdict.WRONG))
        middles.append((start + end) / 2)
    # One station a little off spoils all its sides, and is counted once.
    spoiled = Counter(
        at for side, v in zip(draft.sides, verdicts, strict=True) if v is Verdict.WRONG for at in side.ends
    )
    blamed: set[Point] = set()
    for side, verdict, middle in zip(draft.sides, verdicts, middles, strict=True):
        if verdict is Verdict.WRONG and blamed.intersection(side.ends):
            verdict = Verdict.CARRIED
        elif verdict is Verdict.WRONG:
            blamed.add(max(side.ends, key=spoiled.__getitem__))
        yield Check("side", side.name, verdict, _MESSAGES[verdict], page.place(middle), verdict is Verdict.MISSING)
