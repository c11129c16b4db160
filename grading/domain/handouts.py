"""Task sheets, keys and workbooks for a whole group, as one file."""

import hashlib
import io
import json
import logging
import re
import time
import zipfile

from django.db import IntegrityError, transaction
from django.db.models import QuerySet

from grading import background
from grading.domain import drawing_tasks, explanations, workbooks
from grading.models import Coursework, Handout, HandoutPart, IssuedAssignment
from translations import _, language, speaking

MAKE_HANDOUT = "grading.tasks.make_handout"
TURN_SECONDS = 10  # a task then queues itself again, so that it stays within its time limit

Kind = Handout.Kind
PRINTED = (Kind.TASKS, Kind.KEYS)  # as a PDF; the others are zip archives
logger = logging.getLogger(__name__)


def recipients(issued: IssuedAssignment) -> QuerySet[Coursework]:
    return issued.coursework.filter(student__active=True).exclude(variant=None).order_by("student__place", "student_id")


def current(issued: IssuedAssignment) -> QuerySet[Handout]:
    """In the present language, and made from what the group has now."""
    return issued.handouts.filter(language=language(), digest=_digest(issued)).defer("content")


@transaction.atomic
def order(issued: IssuedAssignment, kind: str) -> None:
    """Starts it, unless it is there or under way."""
    IssuedAssignment.objects.select_for_update().get(pk=issued.pk)
    if not current(issued).filter(kind=kind, failed=False).exists():
        issued.handouts.filter(kind=kind, language=language()).delete()
        handout = issued.handouts.create(kind=kind, language=language(), digest=_digest(issued))
        background.send(MAKE_HANDOUT, handout.pk)


def unfinished() -> QuerySet[Handout]:
    return Handout.objects.filter(ready=False, failed=False)


def make(handout_id: int) -> None:
    """One turn of the work. Safe to repeat, and to run twice at once."""
    if (handout := unfinished().filter(pk=handout_id).first()) is None:
        return
    try:
        with speaking(handout.language):
            _take_turn(handout)
    except IntegrityError:
        logger.info("handout %s was replaced or withdrawn meanwhile", handout_id)
    except Exception:
        logger.exception("handout %s failed", handout_id)
        unfinished().filter(pk=handout_id).update(failed=True)


def _take_turn(handout: Handout) -> None:
    end = time.monotonic() + TURN_SECONDS
    lacking = recipients(handout.issued).exclude(pk__in=handout.parts.values("coursework"))
    if not (works := list(lacking.select_related("student__group"))):
        _join(handout)
        return
    for work in works:
        part = HandoutPart(handout=handout, coursework=work, content=_part(handout.kind, work))
        HandoutPart.objects.bulk_create([part], ignore_conflicts=True)
        work.variant = None  # lets its solved sheet go
        if time.monotonic() > end:
            break
    background.send(MAKE_HANDOUT, handout.pk)


def _part(kind: str, work: Coursework) -> bytes:
    from grading.presenting import printing  # its libraries are slow to load, and only this task needs them

    assert work.variant
    problem, issued = work.problem, work.issued
    if kind == Kind.WORKBOOKS:
        return workbooks.with_scheme(work)
    if kind == Kind.SOLVED:
        return workbooks.workbook(work, problem, solved=True)
    whose = [str(work.student), work.student.group.name]
    if kind == Kind.KEYS:
        return printing.key(problem, issued.title, whose)
    notes = [str(explanations.rule(issued, problem.sheet)), issued.instructions]
    if work.deadline:
        notes.insert(0, str(_("Hand it in by {moment}.", moment=issued.local_time(work.deadline))))
    return printing.task(
        problem, issued.title, whose, notes, issued.asked_cells(problem.sheet), drawing_tasks.sections(work)
    )


def _join(handout: Handout) -> None:
    from grading.presenting import printing

    in_order = handout.parts.order_by("coursework__student__place", "coursework__student_id")
    parts = [(part.coursework.student, bytes(part.content)) for part in in_order.select_related("coursework__student")]
    if handout.kind in PRINTED:
        content = printing.joined([(str(student), data) for student, data in parts])
    else:
        file = io.BytesIO()
        with zipfile.ZipFile(file, "w") as archive:
            for index, (student, data) in enumerate(parts, 1):
                name = re.sub(r"[^\w' -]+", " ", str(student))[:60].strip()
                archive.writestr(f"{index:02} {name}.xlsx", data)
        content = file.getvalue()
    with transaction.atomic():
        Handout.objects.filter(pk=handout.pk, ready=False).update(content=content, ready=True)
        handout.parts.all().delete()


def _digest(issued: IssuedAssignment) -> str:
    names = ("student__surname", "student__given_name", "student__patronymic")
    people = list(recipients(issued).values_list("variant", "extended_to", *names))
    terms = (issued.own_title, issued.instructions, issued.deadline, issued.asked, issued.tables, issued.extras)
    rule = (issued.pass_mark, issued.pass_rule, issued.revised_results)
    drawings = (issued.drawings, issued.plotting_tolerance, issued.contour_tolerance)
    place = (issued.group.name, issued.course.time_zone)
    text = json.dumps([people, terms, rule, drawings, place, issued.assignment.version], default=str)
    return hashlib.sha256(text.encode()).hexdigest()
