from datetime import UTC, datetime

import pytest
from django.urls import reverse

from grading.domain import overrides, regrading, uploads
from grading.domain.enrolment import enrol
from grading.models import Change, IssuedAssignment, Student
from tests import factories
from tests.issuing import numbers
from tests.pages import submit
from translations import speaking
from variants.models import Variant

OPENING, DEADLINE = datetime(2025, 1, 10, 9, 0, 17, tzinfo=UTC), datetime(2025, 2, 1, 12, tzinfo=UTC)


@pytest.fixture
def client(school, visit):
    return visit(school.owner)


@pytest.fixture
def terms(school, client):
    school.set_terms(opens_at=OPENING, deadline=DEADLINE)
    return lambda **changes: submit(client.get(reverse("terms", args=[school.issued.pk])), **changes)


def log(school):
    return [str(change) for change in Change.objects.filter(author=school.owner).reverse()[1:]]


def test_saving_the_terms_as_they_are_changes_nothing(school, terms):
    before = IssuedAssignment.objects.values().get()
    assert "The terms are saved" in terms().text
    assert IssuedAssignment.objects.values().get() == before
    assert log(school) == []


def test_a_change_is_logged_and_reads_in_any_language(school, terms):
    terms(deadline="2025-02-08T12:00", late_policy="refuse")
    assert log(school) == [
        "Deadline: “01.02.2025 12:00” was changed to “08.02.2025 12:00”.",
        "Late work: “Accepted and marked as late” was changed to “Not accepted”.",
    ]
    with speaking("ru"):
        assert "«Не принимаются»" in log(school)[1]


def test_the_log_names_tables_and_tolerances_as_the_form_does(school, terms):
    terms(tolerance_length="2.5", asked="tables", tables=["open"])
    title = school.work.variant.problem.sheet[factories.SLIPPED].table.title
    with speaking("uk"):
        tolerances, _asked, tables = log(school)
        assert "«Довжини й координати: 2,5»" in tolerances
        assert f"«{title}»" in tables


def test_terms_that_would_move_a_score_are_saved_only_once_the_teacher_has_seen_whose(school, terms):
    factories.hand_in(school.work)
    page = terms(late_policy="penalty")
    assert "<strong>80</strong> · To be corrected" in page.text
    page = submit(page, late_penalty=50, confirmed=page.context["shown"])  # not what was shown
    school.work.refresh_from_db()
    assert (school.work.score, IssuedAssignment.objects.get().late_policy) == (100, "accept")

    submit(page, confirmed=page.context["shown"])
    school.work.refresh_from_db()
    assert (school.work.score, school.work.status) == (50, "fix")


def test_terms_that_change_the_judging_lead_to_the_regrading_and_move_no_score(school, client, terms):
    score = school.submission.report.score
    page = terms(carried_credit=100)
    regrade = reverse("regrade", args=[school.issued.pk])
    assert page.redirect_chain == [(regrade, 302)]
    school.work.refresh_from_db()
    assert school.work.score == score
    assert "checked by earlier terms" in client.get(school.issued.get_absolute_url()).text


def test_an_extension_and_extra_attempts_are_for_one_student_and_are_logged(school, client):
    school.set_terms(opens_at=OPENING, deadline=DEADLINE, late_policy="penalty", attempts=1)
    factories.hand_in(school.work)
    assert (school.work.score, school.work.late) == (80, True)
    assert uploads.why_closed(school.work)

    page = client.get(reverse("work-terms", args=[school.work.pk]))
    assert "after the group&#x27;s deadline" in submit(page, extended_to="2025-01-20T12:00").text
    submit(page, extended_to="2099-01-01T12:00", extra_attempts=2)
    school.work.refresh_from_db()
    assert (school.work.score, school.work.late, uploads.why_closed(school.work)) == (100, False, None)
    assert log(school) == ["The deadline was extended to 01.01.2099 12:00.", "Extra attempts: 2."]
    other = school.issued.coursework.exclude(pk=school.work.pk).get()
    assert (other.deadline, other.attempts_allowed) == (DEADLINE, 1)


@pytest.mark.parametrize(("pick", "number"), [("31", 31), ("simulated", None)])
def test_a_latecomer_with_a_classmates_variant_is_named_and_can_be_given_another(school, client, pick, number):
    results = school.issued.get_absolute_url()
    [late] = enrol(school.group, [Student(surname="Ли", given_name="Ян", record_book="2507")])
    assert "The same variant as: Ли Ян" in client.get(results).text
    client.post(reverse("give-variant", args=[late.coursework.get().pk]), {"variant": pick})
    assert numbers(school.issued) == [7, 8, number]
    assert "The same variant as" not in client.get(results).text
    assert Variant.objects.count() == 3
    assert log(school)[0].startswith("Another variant was given")


def test_attempts_at_a_former_variant_keep_their_report_and_their_score(school, client, visit):
    submission, score = school.submission, school.work.score
    client.post(reverse("give-variant", args=[school.work.pk]), {"variant": "31"})
    school.work.refresh_from_db()
    assert (school.work.variant.number, school.work.score) == (31, score)
    assert 'class="wrong"' in visit(school.student).get(submission.get_absolute_url()).text


def test_an_accepted_cell_stays_with_the_variant_it_was_accepted_in(school, client, tasks_at_once):
    first, work = school.submission, school.work
    overrides.accept(work, factories.SLIPPED, school.owner)
    client.post(reverse("give-variant", args=[work.pk]), {"variant": "31"})
    work.refresh_from_db()
    assert factories.hand_in(work, slips=[factories.SLIPPED]).report.score < first.report.score == 100
    assert regrading.outdated(school.issued) == 0
    page = client.get(first.get_absolute_url()).text
    assert "for a former variant (Variant 7)" in page
    assert 'form="accept"' not in page

    school.set_terms(carried_credit=0)
    regrading.propose(work.pk)
    [line] = regrading.preview(school.issued)
    assert (len(line.proposed), line.after.score) == (2, 100)


def test_a_variant_that_cannot_be_given_is_explained(school, client):
    url = reverse("give-variant", args=[school.work.pk])
    assert "not one of the available choices" in client.post(url, {"variant": "100"}).text
    school.group.students.update(given_name="")
    assert "depends on the surname and the given name" in client.post(url, {"variant": "31"}).text
    assert numbers(school.issued) == [7, 8]


def test_an_assignment_that_nobody_has_handed_in_is_withdrawn_with_its_variants(school, client, visit):
    student, work = visit(school.student), school.work.get_absolute_url()
    client.post(reverse("withdraw", args=[school.issued.pk]))
    assert student.get(work).status_code == 404
    assert not Variant.objects.exists()
    assert "was withdrawn from G-1" in log(school)[0]
    assert "was withdrawn from G-1" in client.get(school.course.get_absolute_url()).text


@pytest.mark.parametrize("what", ["workbook", "drawing", "mark"])
def test_an_assignment_with_a_file_or_a_mark_stays(school, client, what):
    if what == "mark":
        school.issued.coursework.update(score_override=95)
    elif what == "drawing":
        school.work.attachments.create(received_at=DEADLINE, file_name="plan.pdf", size=4, content=b"%PDF")
    else:
        factories.receive(school.work)
    assert "cannot be withdrawn" in client.post(reverse("withdraw", args=[school.issued.pk]), follow=True).text
    assert numbers(school.issued) == [7, 8]
