"""No way from an answer key to a score, and no attempt spent on a blank."""

from datetime import timedelta
from io import BytesIO
from pathlib import Path

import pytest
from django.urls import reverse
from django.utils import timezone
from openpyxl import load_workbook

from grading.domain import batches, checks, issuing, regrading, terms, uploads, workbooks
from grading.domain.enrolment import enrol
from grading.models import BatchFile, Change, Student, User
from tests import factories
from tests.books import saved, some_assignments
from tests.factories import hand_in
from tests.pages import submit, text
from translations import LANGUAGES, UserError, speaking
from variants import catalogue
from variants.models import Variant
from variants.workbook.stamp import NAME

RELEASED_KEY = Path(__file__).parents[2] / "releases" / "1.0" / "site-survey-7-key.xlsx"
NOW = timezone.now()
PAST = {"opens_at": NOW - timedelta(days=9), "deadline": NOW - timedelta(days=1)}


def key_of(work):
    return workbooks.workbook(work, work.variant.problem, solved=True)


def assert_refused(work, data, words):
    submission = hand_in(work, data)
    assert (submission.state, work.attempts_used, work.score) == ("refused", 0, None)
    assert words in str(submission.refusal)


@some_assignments("site-survey")
def test_an_untouched_blank_costs_no_attempt(school, slug):
    source = "published" if catalogue.get(slug).manual else "simulated"
    work = factories.issue(school.group, slug, source=source).coursework.first()
    assert_refused(work, workbooks.workbook(work, work.variant.problem), "None of the cells that are asked")


def test_one_entry_makes_an_attempt_even_if_it_cannot_be_read(school):
    assert hand_in(school.work, factories.as_csv({factories.SLIPPED: "about forty"})).state == "checked"


def test_a_blank_that_was_once_taken_as_an_attempt_stays_one_through_regrading(school, monkeypatch):
    with monkeypatch.context() as released:
        released.setattr(checks, "admit", lambda *_: None)
        hand_in(school.work, workbooks.workbook(school.work, school.work.variant.problem))
    school.set_terms(carried_credit=0)
    regrading.propose(school.work.pk)
    regrading.confirm(school.issued, school.owner, regrading.digest(regrading.preview(school.issued)))
    school.work.refresh_from_db()
    assert (school.work.score, school.work.status, school.work.attempts_used) == (0, "fix", 1)


def test_a_key_of_the_first_release_is_refused(school):
    assert_refused(school.work, RELEASED_KEY.read_bytes(), "answer key")


def test_a_key_without_its_headings_is_known_by_its_stamp(school):
    book = load_workbook(BytesIO(key_of(school.work)))
    for page in book.worksheets[1:-1]:
        page["A2"] = None
    assert_refused(school.work, saved(book), "answer key")


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_key_without_its_stamp_is_known_by_its_headings(school, language):
    work = factories.issue(school.group, "crane-rails").coursework.first()
    with speaking(language):
        book = load_workbook(BytesIO(key_of(work)))
    del book[NAME]
    book.custom_doc_props.props.clear()
    assert_refused(work, saved(book), "answer key")


def test_a_key_among_mailed_files_goes_to_nobody(school, tasks_at_once):
    batches.store(school.issued, [("Иванов.xlsx", key_of(school.work))], school.owner)
    file = BatchFile.objects.get()
    assert (file.state, file.why) == ("unreadable", uploads.IS_A_KEY)
    with pytest.raises(UserError):
        batches.assign(file, school.work, school.owner)
    assert not school.work.submissions.exists()


@pytest.fixture
def twin(school):
    """The student's variant again in another group, as the first release dealt it."""
    variant = Variant.of(school.work.variant.problem)
    group = school.course.groups.create(name="G-2")
    [moved] = enrol(group, [Student(user=school.student, surname="Иванов", given_name="Иван", record_book="2407")])
    work = factories.issue(group).coursework.get(student=moved)
    variant.save()
    work.variant = variant
    work.save()
    return work


def answers_seen(client, school):
    work, attempt = school.work.pk, school.submission.pk
    marked = load_workbook(BytesIO(client.get(reverse("marked-workbook", args=[attempt])).getvalue()))
    comments = [cell.comment.text for page in marked for row in page.iter_rows() for cell in row if cell.comment]
    return {
        client.get(reverse("key", args=[work])).status_code == 200,
        client.get(reverse("key-workbook", args=[work])).status_code == 200,
        bool(client.get(reverse("drawings", args=[work])).context["references"]),
        client.get(reverse("attempt", args=[attempt])).context["reveal"],
        any("Expected" in comment for comment in comments),
    }


@pytest.mark.slow
def test_answers_stay_hidden_until_the_same_variant_closes_elsewhere(school, visit, twin):
    assert school.submission
    school.set_terms(reveal="now")
    client = visit(school.student)
    assert answers_seen(client, school) == {False}
    assert "while you can hand in the same variant" in text(client.get(school.work.get_absolute_url()))
    assert visit(school.owner).get(reverse("key", args=[school.work.pk])).status_code == 200

    twin.issued.opens_at, twin.issued.deadline, twin.issued.late_policy = *PAST.values(), "refuse"
    terms.change(twin.issued, school.owner)
    assert answers_seen(client, school) == {True}
    page = submit(visit(school.owner).get(reverse("work-terms", args=[twin.pk])), extended_to="2099-01-01T12:00")
    assert "has been shown the answers" in text(page)


def test_a_report_on_a_former_variant_hides_its_answers_while_that_is_open_elsewhere(school, visit, twin):
    attempt = school.submission
    issuing.give_variant(school.work, 31, school.owner)
    school.set_terms(reveal="now")
    client = visit(school.student)
    assert client.get(reverse("key", args=[school.work.pk])).status_code == 200
    assert not client.get(attempt.get_absolute_url()).context["reveal"]


def test_the_key_is_not_found_while_its_variant_is_open_elsewhere(school, visit, twin):
    school.set_terms(reveal="now")
    assert visit(school.student).get(reverse("key", args=[school.work.pk])).status_code == 404


def test_a_last_attempt_opens_the_key_elsewhere_only_once_it_has_counted(school, visit, twin):
    school.set_terms(reveal="now")
    twin.issued.attempts = 1
    terms.change(twin.issued, school.owner)
    client, url = visit(school.student), reverse("key", args=[school.work.pk])
    upload = factories.receive(twin)
    assert client.get(url).status_code == 404
    checks.check(upload.pk)
    assert client.get(url).status_code == 200


def is_open(school):
    school.set_terms()
    return uploads.why_closed(school.work) is None


@pytest.mark.parametrize(
    ("reveal", "change"), [("deadline", {"deadline": "2099-01-01T12:00"}), ("now", {"reveal": "hidden"})]
)
def test_terms_that_reopen_uploads_after_the_answers_ask_first(school, visit, reveal, change):
    school.set_terms(**PAST, reveal=reveal)
    page = submit(visit(school.owner).get(reverse("terms", args=[school.issued.pk])), **change)
    assert "could upload again: Иванов Иван, Иванов Иван." in text(page)
    assert not is_open(school)
    submit(page, confirmed=page.context["shown"])
    assert is_open(school)
    assert "reopened after the answers" in str(Change.objects.filter(coursework=school.work).get())


def test_hiding_the_answers_first_does_not_avoid_the_question(school, visit):
    school.set_terms(**PAST, reveal="now", late_policy="refuse")
    client, url = visit(school.owner), reverse("terms", args=[school.issued.pk])
    assert "The terms are saved" in text(submit(client.get(url), reveal="hidden"))
    assert "could upload again" in text(submit(client.get(url), late_policy="accept"))


@pytest.mark.parametrize(
    "before", [PAST | {"late_policy": "refuse"}, {"opens_at": NOW + timedelta(days=1), "reveal": "now"}]
)
def test_nothing_is_asked_where_no_answers_were_shown(school, visit, before):
    school.set_terms(**before)
    page = visit(school.owner).get(reverse("terms", args=[school.issued.pk]))
    assert "The terms are saved" in text(submit(page, deadline="2099-01-01T12:00", reveal="hidden"))


def test_an_extension_after_the_answers_asks_first_and_the_seen_variant_cannot_come_back(school, visit):
    school.set_terms(**PAST, reveal="deadline")
    page = submit(visit(school.owner).get(reverse("work-terms", args=[school.work.pk])), extended_to="2099-01-01T12:00")
    assert ("Nothing is saved yet" in text(page), is_open(school)) == (True, False)
    submit(page, confirmed="reopen")
    assert is_open(school)
    issuing.give_variant(school.work, 31, school.owner)
    with pytest.raises(UserError):
        issuing.give_variant(school.work, 7, school.owner)


@pytest.mark.parametrize("model", ["issuedassignment", "coursework"])
def test_the_admin_asks_first_too(school, visit, model):
    school.set_terms(**PAST, reveal="deadline")
    pk, field = (school.work.pk, "extended_to") if model == "coursework" else (school.issued.pk, "deadline")
    page = visit(User.objects.create_superuser("admin")).get(reverse(f"admin:grading_{model}_change", args=[pk]))
    change = {f"{field}_0": "2099-01-01", f"{field}_1": "12:00", "confirmed": ""}
    assert "could upload again: Иванов Иван" in text(submit_admin(page, change))
    assert not is_open(school)
    submit_admin(page, change | {"confirmed": "on"})
    assert is_open(school)


def submit_admin(page, change):
    form = page.context["adminform"].form
    sent = {field.name: field.value() for field in form if field.value() is not None}
    sent |= {"opens_at_0": "2020-09-01", "opens_at_1": "09:00"}
    for inline in ("coursework", "submissions"):
        sent |= {f"{inline}-TOTAL_FORMS": 0, f"{inline}-INITIAL_FORMS": 0}
    return page.client.post(page.request["PATH_INFO"], sent | change, follow=True)
