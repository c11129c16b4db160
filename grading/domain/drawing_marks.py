"""The teacher's word on each required drawing, and where each stands. Every change is logged."""

from collections.abc import Collection
from dataclasses import dataclass

from django.db import transaction

from grading.domain import attachments
from grading.domain.results import in_words, settle
from grading.models import Change, Coursework, DrawingMark, User
from translations import Text, _
from variants.briefs import Brief


@dataclass(frozen=True)
class Standing:
    brief: Brief
    mark: DrawingMark | None
    words: Text
    tone: str = ""  # of its badge


def standings(work: Coursework) -> list[Standing]:
    if not (required := work.issued.required_drawings):
        return []
    marks, latest = work.marks_by_drawing, dict(work.attachments.values_list("drawing", "received_at"))
    found = []
    for brief in required:
        mark, received_at = marks.get(brief.key), latest.get(brief.key)
        if mark and mark.accepted:
            found.append(Standing(brief, mark, _("Drawing accepted"), "good"))
        elif received_at and (mark is None or received_at > mark.marked_at):
            found.append(Standing(brief, mark, _("Waits for the teacher")))
        elif mark:
            found.append(Standing(brief, mark, _("Returned for mending"), "warn"))
        else:
            found.append(Standing(brief, mark, _("No file yet")))
    return found


def by_checklist(brief: Brief, ticked: Collection[int]) -> int:
    """The share of the items that are ticked, to the nearest whole mark."""
    return int(100 * len(ticked) / len(brief.contents) + 0.5)


@transaction.atomic
def decide(
    work: Coursework, brief: Brief, teacher: User, *,
    accepted: bool, mark: float | None, comment: str = "", ticked: Collection[int] = (), seen: int | None = None,
) -> None:  # fmt: skip
    """Accepts the drawing, or returns it for mending. `seen` is the id of the last file that the teacher was shown."""
    work = Coursework.objects.select_for_update().get(pk=work.pk)
    before = work.marks_by_drawing.get(brief.key)
    if before is None or (before.accepted, before.mark) != (accepted, mark):
        named = {"drawing": brief.title, "mark": "—" if mark is None else in_words(mark)}
        if accepted:
            Change.log(teacher, work, _("“{drawing}” was accepted. Mark: {mark}.", **named))
        else:
            Change.log(teacher, work, _("“{drawing}” was returned for mending. Mark: {mark}.", **named))
    if comment != (before.comment if before else ""):
        removed = _("The comment on the drawing was removed.")
        Change.log(teacher, work, _("Comment on the drawing: {text}", text=comment) if comment else removed)
    marked_at = attachments.seen_until(attachments.of_drawing(work, brief.key), seen)
    word = {"accepted": accepted, "mark": mark, "comment": comment, "ticked": sorted(ticked), "marked_at": marked_at}
    work.drawing_marks.update_or_create(drawing=brief.key, defaults=word)
    settle(work.pk)


def next_to_mark(after: Coursework) -> tuple[Coursework, str] | None:
    """The same student's next drawing, then down the list and round again."""
    waiting = [(work, key) for work, key in attachments.unmarked(after.issued) if key]
    return min(waiting, key=lambda each: each[0].student.place < after.student.place, default=None)
