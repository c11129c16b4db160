"""Judging a group's work again after the terms or the definition have changed.

Workers turn each outdated report into a proposal. No result moves until a teacher has seen them all and confirmed.
"""

import hashlib
import logging
from copy import copy
from dataclasses import dataclass, field

from django.db import transaction

from grading import background
from grading.domain import checks, results
from grading.models import Change, Coursework, IssuedAssignment, Proposal, Report, Submission, User
from translations import Text, UserError, _

REGRADE_WORK = "grading.tasks.regrade_work"

logger = logging.getLogger(__name__)


@dataclass
class Line:
    """One student whose reports are not all up to date."""

    work: Coursework
    kept: list[Report] = field(default_factory=list)
    proposed: list[Proposal] = field(default_factory=list)
    waiting: list[Submission] = field(default_factory=list)  # for a worker
    unreadable: list[tuple[Submission, Text]] = field(default_factory=list)  # their reports stay

    @property
    def after(self) -> results.Result:
        proposed = (
            Report(submission=proposal.submission, score=proposal.score or 0, unmet_results=proposal.unmet_results)
            for proposal in self.proposed
        )
        return results.result(self.work, [*self.kept, *proposed])

    @property
    def moves(self) -> bool:
        after = self.after
        return (after.score, after.status) != (self.work.score, self.work.status)


def outdated(issued: IssuedAssignment) -> int:
    """How many reports regrading would replace."""
    return sum(len(line.proposed) + len(line.waiting) for line in preview(issued))


def preview(issued: IssuedAssignment, **which: int) -> list[Line]:
    works = issued.coursework.filter(**which).select_related("student").order_by("student__place", "pk")
    lines = {work.pk: Line(work) for work in works}
    of_theirs = {"submission__coursework__in": works.values("pk")}
    proposals = {proposal.submission_id: proposal for proposal in Proposal.objects.filter(**of_theirs).defer("details")}
    reports = Report.objects.filter(current=True, **of_theirs).select_related("submission")
    for report in reports.defer(*Proposal.REPORT_FIELDS):
        submission = report.submission
        line, proposal = lines[submission.coursework_id], proposals.get(submission.pk)
        submission.coursework = _judged_as(report, line.work)
        if _is_fresh(report, submission.coursework):
            line.kept.append(report)
        elif proposal is None or not _is_fresh(proposal, submission.coursework):
            line.waiting.append(submission)
        elif proposal.score is None:
            line.kept.append(report)
            line.unreadable.append((submission, Text.from_json(proposal.details)))
        elif proposal.unmet_results is None:  # the first release proposed it
            line.waiting.append(submission)
        else:
            proposal.submission = submission
            line.proposed.append(proposal)
    return [line for line in lines.values() if line.proposed or line.waiting or line.unreadable]


def prepare(lines: list[Line]) -> None:
    """Safe to repeat."""
    background.send(REGRADE_WORK, *(line.work.pk for line in lines if line.waiting))


def propose(coursework_id: int) -> None:
    for issued in IssuedAssignment.objects.filter(coursework=coursework_id):
        for line in preview(issued, pk=coursework_id):
            for submission in line.waiting:
                same = ["terms", "definition_version", "score", "unmet_results", "details"]
                Proposal.objects.bulk_create(
                    [_proposal(submission)], update_conflicts=True, unique_fields=["submission"], update_fields=same
                )


def digest(lines: list[Line]) -> str:
    """Of what the teacher is shown, so that a confirmation applies nothing else."""
    shown = [
        (line.work.pk, line.work.score, line.after.score, line.after.status, line.work.terms, len(line.waiting))
        for line in lines
    ]
    return hashlib.sha256(repr(shown).encode()).hexdigest()


@transaction.atomic
def confirm(issued: IssuedAssignment, teacher: User, seen: str) -> int:
    """Returns how many students' results moved."""
    issued = IssuedAssignment.objects.select_for_update().get(pk=issued.pk)
    list(issued.coursework.select_for_update().order_by("pk").values_list("pk"))
    lines = preview(issued)
    if seen != digest(lines) or any(line.waiting for line in lines) or not any(line.proposed for line in lines):
        raise UserError(_("Something has changed since this list was made, so nothing was applied. Look again."))
    moved = [line for line in lines if line.moves]
    for line in moved:
        before, after = results.in_words(line.work.score or 0), results.in_words(line.after.score or 0)
        Change.log(teacher, line.work, _("Regraded from {before} to {after}.", before=before, after=after))
    for proposal in (proposal for line in lines for proposal in line.proposed):
        proposal.refresh_from_db(fields=["details"])
        checks.adopt(proposal.as_report())
        proposal.delete()
    Change.log(teacher, issued, _("Regrading was confirmed. Scores that moved: {count}.", count=len(moved)))
    unsolved = issued.coursework.exclude(variant=None).exclude(variant__definition_version=issued.assignment.version)
    background.send(background.SOLVE_VARIANT, *unsolved.values_list("variant", flat=True))
    return len(moved)


def _judged_as(report: Report, work: Coursework) -> Coursework:
    """An attempt at a former variant keeps the cells that were accepted then."""
    if report.submission.variant_id == work.variant_id:
        return work
    former = copy(work)
    former.accepted = report.terms.get("accepted", [])
    return former


def _is_fresh(judged: Report | Proposal, work: Coursework) -> bool:
    return (judged.terms, judged.definition_version) == (work.terms, work.issued.assignment.version)


def _proposal(submission: Submission) -> Proposal:
    try:
        return Proposal.of(checks.assess(submission))
    except UserError as refusal:
        reason = refusal.text
    except Exception:  # one file must not hold up the whole group
        logger.exception("submission %s could not be regraded", submission.pk)
        reason = _("Checking failed")
    work = submission.coursework
    version = work.issued.assignment.version
    return Proposal(submission=submission, terms=work.terms, definition_version=version, details=reason.to_json())
