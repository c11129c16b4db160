"""The drawing and the explanatory note that a student hands in beside the workbook."""

import hashlib
from copy import copy
from pathlib import PurePosixPath

from django.db import transaction
from django.db.models import F, Q, QuerySet
from django.utils import timezone

from grading.domain import uploads
from grading.files import attached
from grading.models import Attachment, Change, Coursework, IssuedAssignment, User
from translations import Text, UserError, _

MOST_FILES = 8


def why_closed(work: Coursework) -> Text | None:
    """As for a workbook, except that a drawing costs no attempt."""
    with_attempts_left = copy(work)
    with_attempts_left.attempts_used = 0
    return uploads.why_closed(with_attempts_left)


def attach(work: Coursework, name: str, data: bytes) -> Attachment:
    format, digest = attached.format_of(data), hashlib.sha256(data).hexdigest()
    # The ending decides what opens the file on the teacher's computer, so it goes by the content.
    stem = PurePosixPath(uploads.printable(name)).stem[:140]
    with transaction.atomic():
        work = Coursework.objects.select_for_update().get(pk=work.pk)
        if reason := why_closed(work):
            raise UserError(reason)
        if work.attachments.filter(sha256=digest).exists():
            raise UserError(_("This file is attached already."))
        if work.attachments.count() >= MOST_FILES:
            raise UserError(_("No more than {count} files can be attached. Remove one first.", count=MOST_FILES))
        # Each new file may cost a process to draw its preview.
        if reason := uploads.too_often("attach", work.student.user_id):
            raise UserError(reason)
        described = {"file_name": f"{stem}.{format}", "format": format, "size": len(data), "sha256": digest}
        return work.attachments.create(received_at=timezone.now(), content=data, **described)


@transaction.atomic
def remove(attachment: Attachment, by: User) -> None:
    work = attachment.coursework = Coursework.objects.select_for_update().get(pk=attachment.coursework_id)
    if by.pk == work.student.user_id:
        if attachment.marked:
            raise UserError(_("This file has been marked, so only your teacher can remove it."))
        if reason := why_closed(work):
            raise UserError(reason)
    Change.log(by, work, _("The attached file “{file}” was removed.", file=attachment.file_name))
    work.kept_drawings.filter(name=preview_name(attachment)).delete()
    attachment.delete()


def awaiting_a_mark(issued: IssuedAssignment) -> QuerySet[Coursework]:
    unseen = Q(drawing_marked_at=None, attachments__isnull=False)
    unseen |= Q(attachments__received_at__gt=F("drawing_marked_at"))
    return issued.coursework.filter(unseen).distinct().select_related("student").order_by("student__place")


def preview_name(attachment: Attachment) -> str:
    return f"attachment/{attachment.pk}"
