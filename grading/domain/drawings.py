"""The drawings of one student's work, in the current language. Each file is made when first asked for, and kept."""

import hashlib
import json
import logging
from collections.abc import Callable

from grading.domain.attachments import preview_name
from grading.files import attached, contained
from grading.models import Attachment, Coursework, KeptDrawing, Report
from translations import UserError, language
from variants import drawing
from variants.drawing import Drawing
from variants.problems import Problem

_MOST_PAGES = 30

logger = logging.getLogger(__name__)


def reference(work: Coursework) -> list[Drawing]:
    """They show the solution."""
    return drawing.reference_drawings(work.variant.problem) if work.variant else []


def scheme(work: Coursework) -> Drawing | None:
    return _of_task(work, drawing.scheme, "scheme")


def field_sketch(work: Coursework) -> Drawing | None:
    return _of_task(work, drawing.field_sketch, "field sketch")


def plan_to_measure(work: Coursework) -> Drawing | None:
    return drawing.plan_to_measure(work.problem) if work.variant else None


def has_field_sketch(work: Coursework) -> bool:
    return work.variant is not None and drawing.has_field_sketch(work.variant.problem)


def sketch(report: Report, *, with_reference: bool) -> Drawing | None:
    entered = {cell_id: mark.entered for cell_id, mark in report.judgement.marks.items()}
    return drawing.sketch(report.submission.variant.problem, entered, with_reference)


def file(work: Coursework, described: Drawing, format: str, of: str = "") -> bytes:
    """It is drawn again whenever its description differs: after a new variant, report or release.

    `of` tells apart the drawings that share a key.
    """
    assert work.variant
    stamp = drawing.stamp(work.variant.problem, str(work.student), work.student.group.name)
    digest = hashlib.sha256(ascii((described, stamp)).encode()).hexdigest()
    name = f"{language()}/{of}/{described.key}.{format}"
    return _kept(work, name, digest, lambda: drawing.render(described, format, stamp))


def tracing(work: Coursework, key: str) -> bytes | None:
    """A reference drawing's lines and anchors as JSON, to lay over a scan."""
    from variants.drawing.tracing import tracing  # it loads the drawing libraries

    described = next((each for each in reference(work) if each.key == key), None)
    return json.dumps(tracing(described), separators=(",", ":")).encode() if described else None


def preview(attachment: Attachment, page: int = 1) -> bytes:
    """Empty for a file that cannot be drawn within the bounds of a contained process."""

    def draw() -> bytes:
        try:
            return contained.run(attached.__name__, "preview", bytes(attachment.content), attachment.format, page)
        except UserError:
            return b""

    name = preview_name(attachment) + (f"/{page}" if page > 1 else "")
    return _kept(attachment.coursework, name, attachment.sha256, draw)


def pages(attachment: Attachment) -> range:
    """The numbers of those that can be shown."""

    def count() -> bytes:
        try:
            return b"%d" % contained.run(attached.__name__, "page_count", bytes(attachment.content))
        except UserError:
            return b"1"

    if attachment.format != "pdf":
        return range(1, 2)
    kept = _kept(attachment.coursework, f"{preview_name(attachment)}/count", attachment.sha256, count)
    return range(1, min(int(kept), _MOST_PAGES) + 1)


def _of_task(work: Coursework, describe: Callable[[Problem], Drawing | None], name: str) -> Drawing | None:
    """A figure that fails on a teacher's unusual data must not keep a student from the task."""
    try:
        return describe(work.variant.problem) if work.variant else None
    except Exception:
        logger.exception("the %s of work %s could not be described", name, work.pk)
        return None


def _kept(work: Coursework, name: str, digest: str, draw: Callable[[], bytes]) -> bytes:
    content = work.kept_drawings.filter(name=name, digest=digest).values_list("content", flat=True).first()
    if content is None:
        content = draw()  # outside any transaction, so that nobody waits for it
        KeptDrawing.objects.bulk_create(
            [KeptDrawing(coursework=work, name=name, digest=digest, content=content)],
            update_conflicts=True,
            unique_fields=["coursework", "name"],
            update_fields=["digest", "content"],
        )
    return bytes(content)
