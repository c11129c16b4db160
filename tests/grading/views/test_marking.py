"""Accepting cells, setting scores, and regrading."""

from dataclasses import replace

import pytest
from django.urls import reverse

from grading.domain import regrading
from grading.models import Change, Coursework, IssuedAssignment, Report
from tests.factories import SLIPPED, as_csv, hand_in, solution
from tests.pages import text


@pytest.fixture
def teacher(school, visit):
    return visit(school.owner)


def post(client, route, subject, **data):
    response = client.post(reverse(route, args=[subject.pk]), data, follow=True)
    subject.refresh_from_db()
    return response


def test_accepting_a_cell_clears_the_cells_after_it_and_can_be_taken_back(school, visit, teacher):
    first, work = school.submission.report, school.work
    page = post(teacher, "accept-cell", work, accept=SLIPPED, back=school.submission.get_absolute_url())
    assert first.score < work.score == 100
    assert "Every cell is right" in text(page)
    seen_by_student = visit(school.student).get(work.get_absolute_url())
    assert "Cells that the teacher has accepted" in text(seen_by_student)
    assert 'form="accept"' not in seen_by_student.text

    page = post(teacher, "accept-cell", work, undo=SLIPPED, back="https://elsewhere.example/")
    assert (work.score, work.accepted, regrading.outdated(work.issued)) == (first.score, [], 0)
    name = work.variant.problem.sheet[SLIPPED].name
    assert f"Accepted as right: {name}" in text(page)
    assert f"No longer accepted: {name}" in text(page)
    assert "has been replaced" in text(teacher.get(reverse("old-report", args=[work.pk, first.pk])))


@pytest.mark.parametrize("cell", ["", "no.such.cell", "open.angle.1"])
def test_only_a_cell_that_the_student_fills_in_can_be_accepted(school, teacher, cell):
    assert "no such cell" in text(post(teacher, "accept-cell", school.work, accept=cell))
    assert school.work.accepted == []


def test_accepting_a_cell_does_not_apply_new_terms_unconfirmed(school, teacher):
    hand_in(school.work, slips=[SLIPPED, "open.dy.1-6"])
    school.set_terms(carried_credit=100)
    post(teacher, "accept-cell", school.work, accept=SLIPPED)
    counts = school.work.best_report.judgement.counts
    assert school.work.score == round(100 * (counts["right"] + counts["carried"] / 2) / counts.total(), 2)
    assert counts["carried"] > 0
    assert regrading.outdated(school.issued) == 1


def test_a_score_and_a_comment_are_logged_with_their_author_and_can_be_removed(school, visit, teacher):
    computed = school.submission.report.score
    post(teacher, "marking", school.work, mark="55.5", comment="See <b>me</b>")
    assert (school.work.score, school.work.status) == (55.5, "fix")
    assert "See &lt;b&gt;me" in visit(school.student).get(school.work.get_absolute_url()).text
    log = text(visit(school.owner, "ru").get(reverse("changes", args=[school.issued.pk])))
    assert f"Иванов Иван: Выставлен балл 55,5. {school.owner} ·" in log
    assert "Комментарий: See <b>me</b>" in log

    for bad in ("101", "-1", "nan", "five"):
        assert 'class="errorlist"' in post(teacher, "marking", school.work, mark=bad).text
    post(teacher, "marking", school.work, mark="", comment="See <b>me</b>")
    assert school.work.score == computed
    assert Change.objects.filter(coursework=school.work).count() == 3


def test_regrading_shows_who_would_move_and_applies_only_on_confirmation(school, teacher, tasks_at_once):
    old, other = school.submission.report, school.issued.coursework.get(student__place=2)
    hand_in(other, slips=[SLIPPED, "open.dy.1-6"])
    post(teacher, "marking", other, mark=70)
    post(teacher, "accept-cell", other, accept=SLIPPED)
    school.set_terms(carried_credit=100)
    url = reverse("regrade", args=[school.issued.pk])

    assert "Checking: 0 of 2" in text(teacher.get(url))
    assert teacher.get(url, headers={"hx-request": "true"})["HX-Refresh"] == "true"
    page = teacher.get(url)
    one_wrong = round(100 - 100 / len(old.marks), 2)
    assert [(line.work, line.after.score) for line in page.context["moving"]] == [(school.work, one_wrong)]
    assert [line.work for line in page.context["steady"]] == [other]
    assert Coursework.objects.get(pk=school.work.pk).score == old.score

    post(teacher, "regrade", school.issued, seen=page.context["seen"])
    assert list(school.issued.coursework.order_by("pk").values_list("score", "accepted")) == [
        (one_wrong, []),
        (70, [SLIPPED]),
    ]
    assert Report.objects.get(pk=old.pk, current=False).marks == old.marks
    assert f"Regraded from {old.score:g} to {one_wrong:g}." in map(str, school.work.changes.all())
    assert "nothing to regrade" in text(teacher.get(url))


def test_a_confirmation_of_a_list_that_has_since_changed_applies_nothing(school, teacher, tasks_at_once):
    before, url = school.submission.report.score, reverse("regrade", args=[school.issued.pk])
    school.set_terms(carried_credit=100)
    teacher.get(url)
    seen = teacher.get(url).context["seen"]
    school.set_terms(carried_credit=0)
    teacher.get(url)
    assert "nothing was applied" in text(post(teacher, "regrade", school.issued, seen=seen))
    assert Coursework.objects.get(pk=school.work.pk).score == before


def test_a_new_version_of_the_definition_outdates_reports(school, teacher, tasks_at_once, monkeypatch):
    assert school.submission.report.definition_version == school.issued.assignment.version
    newer = replace(school.issued.assignment, version=99)
    monkeypatch.setattr("variants.catalogue.get", lambda slug: newer)
    regrading.propose(school.work.pk)
    regrading.propose(school.work.pk)  # a task may run twice
    page = teacher.get(reverse("regrade", args=[school.issued.pk]))
    assert "Nobody's score would move" in text(page)
    post(teacher, "regrade", school.issued, seen=page.context["seen"])
    assert school.submission.report.definition_version == 99
    assert set(IssuedAssignment.objects.values_list("coursework__variant__definition_version", flat=True)) == {99}


def test_a_file_that_can_no_longer_be_read_keeps_its_report(school, teacher, tasks_at_once, monkeypatch):
    report = hand_in(school.work, as_csv(solution(school.work.variant.problem.sheet))).report
    school.set_terms(carried_credit=0)
    monkeypatch.setattr("grading.files.limits.MAX_BYTES", 10)
    regrading.propose(school.work.pk)
    assert "their reports stay" in text(teacher.get(reverse("regrade", args=[school.issued.pk])))
    assert (regrading.outdated(school.issued), Report.objects.get()) == (0, report)
