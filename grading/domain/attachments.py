"""The drawing and the explanatory note that a student hands in beside the workbook."""

import hashlib
from copy import copy
from datetime import datetime, timedelta
from pathlib import PurePosixPath

from django.db import transaction
from django.db.models import Prefetch, Q, QuerySet
from django.utils import timezone

from grading.domain import drawing_queue, uploads
from grading.files import attached
from grading.models import Attachment, Change, Coursework, IssuedAssignment, User
from translations import Text, UserError, _

MOST_FILES = 8  # for each required drawing, and as many besides


def why_closed(work: Coursework) -> Text | None:
    """As for a workbook, except that a drawing costs no attempt."""
    with_attempts_left = copy(work)
    with_attempts_left.attempts_used = 0
    return uploads.why_closed(with_attempts_left)


def attach(work: Coursework, name: str, data: bytes, drawing: str = "") -> Attachment:
    """`drawing` is the key of the required drawing that the file is, if it is one."""
    format, digest = attached.format_of(data), hashlib.sha256(data).hexdigest()
    # The ending decides what opens the file on the teacher's computer, so it goes by the content.
    stem = PurePosixPath(uploads.printable(name)).stem[:140]
    with transaction.atomic():
        work = Coursework.objects.select_for_update().get(pk=work.pk)
        if reason := why_closed(work):
            raise UserError(reason)
        if drawing and drawing not in work.issued.drawings:
            raise UserError(_("This drawing is not asked for. Attach the file among the other files."))
        beside = of_drawing(work, drawing)
        if beside.filter(sha256=digest).exists():
            raise UserError(_("This file is attached already."))
        if beside.count() >= MOST_FILES:
            raise UserError(_("No more than {count} files can be attached. Remove one first.", count=MOST_FILES))
        # Each new file may cost a process to draw its preview.
        if reason := uploads.too_often("attach", work.student.user_id):
            raise UserError(reason)
        described = {"file_name": f"{stem}.{format}", "format": format, "size": len(data), "sha256": digest}
        attachment = work.attachments.create(received_at=timezone.now(), content=data, drawing=drawing, **described)
        drawing_queue.refresh(work)
        return attachment


def of_drawing(work: Coursework, drawing: str) -> QuerySet[Attachment]:
    """With no key, those that are none of the required drawings."""
    files = work.attachments.defer("content")
    return files.filter(drawing=drawing) if drawing else files.exclude(drawing__in=work.issued.drawings)


def seen_until(files: QuerySet[Attachment], seen: int | None) -> datetime:
    """The moment to record a mark at, so that no file after the id `seen` counts as marked."""
    unseen = None if seen is None else files.filter(pk__gt=seen).first()
    return unseen.received_at - timedelta(microseconds=1) if unseen else timezone.now()


@transaction.atomic
def remove(attachment: Attachment, by: User) -> None:
    work = attachment.coursework = Coursework.objects.select_for_update().get(pk=attachment.coursework_id)
    if by.pk == work.student.user_id:
        if attachment.marked:
            raise UserError(_("This file has been marked, so only your teacher can remove it."))
        if reason := why_closed(work):
            raise UserError(reason)
    Change.log(by, work, _("The attached file “{file}” was removed.", file=attachment.file_name))
    name = preview_name(attachment)
    work.kept_drawings.filter(Q(name=name) | Q(name__startswith=f"{name}/")).delete()
    attachment.delete()


def awaiting_a_mark(issued: IssuedAssignment) -> QuerySet[Coursework]:
    waiting = {work.pk for work, _drawing in unmarked(issued)}
    return issued.coursework.filter(pk__in=waiting).select_related("student").order_by("student__place")


def unmarked(issued: IssuedAssignment) -> list[tuple[Coursework, str]]:
    """Each work and drawing with a file to look at, in the order of the list. Other files come last, with no key."""
    files = Prefetch("attachments", Attachment.objects.defer("content"))
    works = issued.coursework.filter(attachments__isnull=False).distinct().select_related("student")
    keys, found = [*(brief.key for brief in issued.required_drawings), ""], []
    for work in works.prefetch_related(files, "drawing_marks").order_by("student__place", "pk"):
        waiting = {file.drawing if file.drawing in keys else "" for file in work.attachments.all() if not file.marked}
        found += [(work, key) for key in keys if key in waiting]
    return found


def preview_name(attachment: Attachment) -> str:
    return f"attachment/{attachment.pk}"
