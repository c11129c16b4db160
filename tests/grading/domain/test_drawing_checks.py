"""The queue of DXF files. The marker has tests of its own, so here another stands in for it."""

from datetime import timedelta

import pytest
from django.urls import reverse
from django.utils import timezone

from grading.checking import Verdict
from grading.domain import attachments, drawing_checks, drawing_marks, drawing_queue, issuing, overdue, terms
from grading.drafts import Check, DrawingMarks, Tolerances
from grading.models import DrawingCheck, Reminder
from tests import factories
from tests.pages import fields, text
from tests.pictures import png
from translations import UserError, _

DXF = b"  0\nSECTION\n  0\nENDSEC\n  0\nEOF\n"
MISPLACED = Check("station", "<b>6", Verdict.WRONG, _("The point is not in its place."), (1, 2))
MARKS = DrawingMarks(87.5, (MISPLACED,), (_("Lettering, line weights, colours and neatness"),))


class Marker:
    def __init__(self):
        self.calls, self.meanwhile = [], lambda: None

    def __call__(self, data, problem, name, **options):
        self.calls.append(options | {"problem": problem})
        self.meanwhile()
        return MARKS


@pytest.fixture
def marker(school, monkeypatch):
    school.set_terms(drawings=["plan"])
    monkeypatch.setattr("grading.drafts.mark_drawing", found := Marker())
    monkeypatch.setattr("grading.drafts.findings_picture", lambda data, marks: b"<svg/>")
    return found


def attached(school):
    return attachments.attach(school.work, "plan.dxf", DXF, "plan").checked.pk


def page(school, visit, user):
    return visit(user).get(reverse("required-drawing", args=[school.work.pk, "plan"]))


def test_only_a_dxf_of_a_required_drawing_is_queued(school, marker):
    attachments.attach(school.work, "plan.png", png(), "plan")
    attachments.attach(school.work, "note.dxf", DXF)
    assert not DrawingCheck.objects.exists()


def test_the_student_sees_the_findings_and_only_the_teacher_the_proposed_mark(school, visit, marker):
    check_id = attached(school)
    assert "being checked" in text(page(school, visit, school.student))
    for _twice in range(2):
        drawing_checks.check(check_id)
    assert len(marker.calls) == 1
    own = text(page(school, visit, school.student))
    assert "Station <b>6. The point is not in its place." in own
    assert "left to the teacher Lettering" in own
    assert "87.5" not in own
    assert fields(page(school, visit, school.owner))["mark"] == "87.5"
    school.work.refresh_from_db()
    assert (school.work.mark_for_drawings, school.work.attempts_used) == (None, 0)


def test_it_is_checked_again_by_a_better_sheet_and_new_tolerances_until_it_is_marked(school, marker, tasks_at_once):
    attached(school)
    slipped = school.submission.report.judgement.marks[factories.SLIPPED].entered
    factories.hand_in(school.work)
    factories.hand_in(school.work, slips=[factories.SLIPPED])  # not the best, so nothing is checked again
    right = school.work.best_report.judgement.marks[factories.SLIPPED].entered
    assert [(call["entered"] or {}).get(factories.SLIPPED) for call in marker.calls] == [None, slipped, right]
    school.issued.plotting_tolerance, school.issued.contour_tolerance = 1.0, 50
    terms.change(school.issued, school.owner)
    assert [call["tolerances"] for call in marker.calls[2:]] == [Tolerances(), Tolerances(1, 0.5)]
    drawing_marks.decide(school.work, school.issued.required_drawings[0], school.owner, accepted=True, mark=90)
    school.issued.plotting_tolerance = 0.2
    terms.change(school.issued, school.owner)
    assert len(marker.calls) == 4


def test_nothing_is_carried_from_the_sheet_of_a_former_variant(school, marker, tasks_at_once):
    factories.hand_in(school.work)
    attached(school)
    issuing.give_variant(school.work, 30, school.owner)
    assert (marker.calls[-1]["problem"].number, marker.calls[-1]["entered"]) == (30, None)


def test_a_worker_whose_basis_changed_meanwhile_writes_nothing(school, marker):
    marker.meanwhile = lambda: factories.hand_in(school.work)
    drawing_checks.check(attached(school))
    assert DrawingCheck.objects.values_list("state", "score").get() == ("waiting", None)


def test_the_sweeper_takes_up_a_claim_only_once_it_has_lapsed(school, marker, monkeypatch):
    attached(school)
    DrawingCheck.objects.update(state="checking", tries=1, lease_until=timezone.now() + timedelta(minutes=1))
    assert not drawing_queue.claimable()
    DrawingCheck.objects.update(lease_until=timezone.now())
    sent = []
    monkeypatch.setattr("grading.background.send", lambda *job: sent.append(job))
    overdue.sweep()
    Reminder.objects.update(due_at=timezone.now())
    overdue.sweep()
    assert (drawing_queue.CHECK_DRAWING, DrawingCheck.objects.get().pk) in sent


def test_a_fault_of_ours_is_tried_thrice_said_to_be_ours_and_can_be_retried(school, visit, marker, tasks_at_once):
    marker.meanwhile = lambda: 1 / 0
    attached(school)
    assert len(marker.calls) == 3
    assert "the fault is ours" in text(page(school, visit, school.student))
    assert "Tick what is right" in text(page(school, visit, school.owner))
    marker.meanwhile = lambda: None
    visit(school.owner).post(reverse("retry-drawing", args=[school.work.pk, school.work.attachments.get().pk]))
    assert DrawingCheck.objects.get().score == 87.5


def test_a_file_that_cannot_be_judged_says_why_and_is_left_to_the_teacher(school, visit, marker, tasks_at_once):
    def refuse():
        raise UserError(_("The drawing was not recognised."))

    marker.meanwhile = refuse
    attached(school)
    assert "left to the teacher. The drawing was not recognised." in text(page(school, visit, school.student))
    assert fields(page(school, visit, school.owner))["mark"] == ""
