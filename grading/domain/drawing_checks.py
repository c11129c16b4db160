"""Checking a DXF file, by the same rules of claims and faults as a submission."""

import logging
from contextlib import suppress
from dataclasses import dataclass
from typing import Any

from django.db import transaction

from grading import background, drafts
from grading.checking import Verdict
from grading.domain import leases
from grading.domain.checks import MOST_TRIES
from grading.domain.drawing_queue import CHECK_DRAWING
from grading.models import DrawingCheck, Report, Submission
from translations import Text, UserError
from variants.models import Variant

State = Submission.State
logger = logging.getLogger(__name__)


@dataclass(frozen=True)
class Findings:
    """As a page shows them. None tells where a thing should be."""

    faults: list[tuple[str, str]]  # a name and a message, numbered as on the picture
    carried: list[str]
    left_to_teacher: tuple[Text, ...]


def check(check_id: int) -> None:
    job = _claim(check_id)
    if job is None:
        return
    if job.tries > MOST_TRIES:  # every earlier try died without a word
        _finish(job, State.FAILED)
        return
    try:
        _finish(job, State.CHECKED, **_assess(job))
    except UserError as refusal:
        _finish(job, State.REFUSED, refusal_reason=refusal.text.to_json())
    except Exception as error:
        logger.error("drawing check %s met %s", job.pk, leases.fault(job, error))
        _finish(job, State.WAITING if job.tries < MOST_TRIES else State.FAILED)


def findings(job: DrawingCheck) -> Findings | None:
    if job.marks is None:
        return None
    marks = drafts.DrawingMarks.from_json(job.marks)
    carried = dict.fromkeys(str(each.title) for each in marks.checks if each.verdict is Verdict.CARRIED)
    faults = [(str(each.title), str(each.message)) for each in marks.findings]
    return Findings(faults, list(carried), marks.left_to_teacher)


def _assess(job: DrawingCheck) -> dict[str, Any]:
    basis, data = job.basis, bytes(job.attachment.content)
    report = Report.objects.filter(pk=basis["report"]).first()
    marks = drafts.mark_drawing(
        data,
        Variant.objects.get(pk=basis["variant"]).problem,
        job.attachment.drawing,
        entered={key: mark.entered for key, mark in report.judgement.marks.items()} if report else None,
        tolerances=drafts.Tolerances(*basis["tolerances"]),
        carried_credit=basis["carried_credit"] / 100,
    )
    found = {"score": marks.score, "marks": marks.to_json()}
    with suppress(UserError):  # the findings stand without their picture
        found["picture"] = drafts.findings_picture(data, marks)
    return found


@transaction.atomic
def _claim(check_id: int) -> DrawingCheck | None:
    if not leases.claim(DrawingCheck, check_id):
        return None
    return DrawingCheck.objects.select_related("attachment").get(pk=check_id)


def _finish(job: DrawingCheck, state: State, **fields: Any) -> None:
    if not leases.release(job, state, **fields):
        return
    if state is State.WAITING:
        background.send(CHECK_DRAWING, job.pk)
    logger.log(logging.ERROR if state is State.FAILED else logging.INFO, "drawing check %s %s", job.pk, state.value)
