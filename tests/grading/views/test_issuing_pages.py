import cProfile
import pstats
from datetime import UTC, datetime

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone
from django.utils.html import escape

from grading.models import IssuedAssignment, Student, User
from tests import factories
from tests.issuing import numbers, terms_page
from tests.pages import fields, submit
from variants import catalogue
from variants.models import Variant


@pytest.fixture
def client(school, visit):
    return visit(school.owner)


def crowd(owner, size):
    group = factories.group_of(owner, 0)
    users = User.objects.bulk_create(User(username=f"{group.pk}-{n}") for n in range(size))
    Student.objects.bulk_create(
        Student(group=group, user=user, place=n, surname="Иванов", given_name="Иван", record_book=str(n))
        for n, user in enumerate(users, 1)
    )
    return group


def test_the_catalogue_leads_to_every_assignment(school, client):
    page = client.get(reverse("issue", args=[school.group.pk])).text
    for assignment in catalogue.everything():
        assert reverse("issue-terms", args=[school.group.pk, assignment.slug]) in page
        assert escape(assignment.subject.value) in page
    assert client.get(reverse("issue-terms", args=[school.group.pk, "astrology"])).status_code == 404


@pytest.mark.slow
@pytest.mark.parametrize("slug", catalogue.slugs())
def test_every_assignment_has_a_preview_and_is_issued_with_the_defaults(school, client, slug):
    assert 'class="answer"' in client.get(reverse("assignment-preview", args=[school.group.pk, slug])).text
    assert "The assignment is issued" in submit(terms_page(client, school.group, slug), issue="").text
    assert school.group.issued.get().coursework.exclude(variant=None).count() == 2


def test_a_preview_shows_the_task_the_scheme_the_form_the_rule_and_the_credit(school, client):
    place = [school.group.pk, "horizontal-survey"]
    page, assignment = client.get(reverse("assignment-preview", args=place)).text, catalogue.get(place[1])
    assert page.count("<li>") == len(assignment.task) + len(assignment.extras.task)
    assert "variants 1 to 25 go by place in the group list" in page
    assert escape(assignment.manual.credit) in page
    assert page.count('<td class="answer"></td>') == 408 + 28  # and those of the extra tables
    assert reverse("assignment-scheme", args=place) in page
    assert b"<svg" in client.get(reverse("assignment-scheme", args=place)).content


def test_the_defaults_issue_the_manuals_variants_at_once_and_a_double_click_issues_them_once(school, client):
    page = terms_page(client, school.group)
    assert "all differ, and meet every limit" in page.text
    submit(page, issue="")
    assert "was not issued again" in submit(page, issue="").text
    issued = IssuedAssignment.objects.get()
    assert numbers(issued) == [7, 8]
    assert issued.opens_at <= timezone.now()
    assert (issued.deadline, issued.attempts, issued.asked, issued.tolerances) == (None, 10, "all", {})

    submit(terms_page(client, school.group), issue="")
    assert IssuedAssignment.objects.count() == 2


@pytest.mark.parametrize(("slug", "source"), [("site-survey", "published"), ("building-setout", "simulated")])
def test_the_form_suggests_the_published_variants_unless_they_are_not_lifelike(school, client, slug, source):
    assert fields(terms_page(client, school.group, slug))["source"] == source
    assert fields(terms_page(client, school.group, slug, source="published"))["source"] == "published"


def test_every_term_is_stored_and_shown_again(school, client):
    plain = {"late_policy": "penalty", "late_penalty": 35, "attempts": 4, "pass_mark": 75, "carried_credit": 80}
    plain |= {"drawing_weight": 10, "asked": "tables", "tables": ["open", "heights"], "reveal": "deadline"}
    plain |= {"own_title": "РГР-1", "source": "simulated"}
    typed = {"opens_at": "2031-02-01T09:00", "deadline": "2031-03-01T23:59", "tolerance_length": "2.5"}
    submit(terms_page(client, school.group), issue="", **plain, **typed)
    issued = IssuedAssignment.objects.get()
    assert {name: getattr(issued, name) for name in plain} == plain
    assert issued.tolerances == {"length": 2.5}
    assert numbers(issued) == [None, None]
    again = fields(client.get(reverse("terms", args=[issued.pk])))
    assert {name: again[name] for name in typed} == typed
    assert again["tables"] == ["open", "heights"]


@pytest.mark.parametrize(
    ("typed", "message"),
    [
        ({"deadline": "2020-01-01T10:00"}, "must come after the opening"),
        ({"deadline": "0030-01-01T10:00"}, "Check the year"),
        ({"deadline": "2030-03-31T02:30"}, "There is no 02:30 on that day"),
        ({"asked": "tables"}, "Choose at least one table"),
        ({"reveal": "deadline"}, "only if there is one"),
        ({"tolerance_angle": "0.5"}, "greater than or equal to 1"),
        ({"attempts": "70000"}, "less than or equal to 1000"),
        ({"source": "own:1"}, "not one of the available choices"),
    ],
)
def test_bad_terms_are_explained_and_nothing_is_issued(school, client, typed, message):
    group = factories.group_of(school.owner, 1, time_zone="Europe/Berlin")
    page = submit(terms_page(client, group), issue="", pass_mark=77, **typed)
    assert message in page.text
    assert fields(page)["pass_mark"] == "77"
    assert not IssuedAssignment.objects.exists()


def test_a_deadline_across_a_clock_change_falls_at_the_hour_that_the_wall_clock_shows(school, client, visit):
    group = factories.group_of(school.owner, 1, time_zone="Europe/Berlin")
    submit(terms_page(client, group), issue="", opens_at="2025-03-29T23:59", deadline="2025-03-30T23:59")
    issued = group.issued.get()
    assert issued.opens_at == datetime(2025, 3, 29, 22, 59, tzinfo=UTC)
    assert issued.deadline == datetime(2025, 3, 30, 21, 59, tzinfo=UTC)  # 23 hours later
    work = issued.coursework.get()
    assert "30 March 2025, 23:59" in visit(work.student.user).get("/").text
    factories.hand_in(work, at=datetime(2025, 3, 30, 22, 30, tzinfo=UTC))  # on time by the winter clock
    assert work.late
    factories.hand_in(work, at=datetime(2025, 3, 30, 21, 58, tzinfo=UTC))
    assert not work.late


def test_a_time_that_comes_twice_is_read_in_the_students_favour(school, client):
    group = factories.group_of(school.owner, 1, time_zone="Europe/Berlin")
    submit(terms_page(client, group), issue="", opens_at="2030-10-27T02:30", deadline="2030-10-27T02:30")
    issued = group.issued.get()
    assert issued.opens_at == datetime(2030, 10, 27, 0, 30, tzinfo=UTC)
    assert issued.deadline == datetime(2030, 10, 27, 1, 30, tzinfo=UTC)


def test_the_audit_of_this_groups_variants_is_shown_before_anything_is_issued(school, client):
    page = terms_page(client, school.group, "tacheometric-survey")
    assert "the manual misprints it as 362°45.5′" in page.text  # variant 1
    assert "is −1.5′ against a limit of 1.0′" in page.text  # variant 2
    assert "349.87" not in page.text  # variant 7 goes to nobody here
    assert not Variant.objects.exists()
    assert "against a limit" not in submit(page, source="simulated").text
    assert not Variant.objects.exists()


def test_variants_that_the_teacher_has_not_seen_are_shown_rather_than_issued(school, client):
    page = submit(
        terms_page(client, school.group, "tacheometric-survey", source="simulated"), source="published", issue=""
    )
    assert "Nothing has been issued yet" in page.text
    assert not IssuedAssignment.objects.exists()
    assert numbers(submit(page, issue="").context["issued"]) == [1, 2]


def test_students_with_one_variant_are_named_and_can_be_given_others_before_issuing(school, client):
    group = factories.group_of(school.owner, 4)
    group.students.update(record_book="2407")
    group.students.filter(place=2).update(surname="Петров", record_book="ПГС-07")
    group.students.filter(place=4).update(record_book="")
    _first, second, third, fourth = group.students.all()
    page = terms_page(client, group)
    assert "The same variant as: Петров Иван, Иванов Иван" in page.text
    assert "record-book number, and there is none" in page.text

    wishes = {second: "unused", third: "simulated", fourth: "unused"}
    page = submit(page, **{f"wish-{student.pk}": wish for student, wish in wishes.items()})
    assert "The same variant as" not in page.text
    assert "Variant 99" in page.text
    submit(page, issue="")
    assert numbers(group.issued.get()) == [7, 99, None, 98]
    assert third.coursework.get().variant.seed


def test_an_unused_variant_is_one_that_the_audit_passes(school, client):
    wishes = {f"wish-{student.pk}": "unused" for student in school.group.students.all()}
    submit(submit(terms_page(client, school.group, "tacheometric-survey"), **wishes), issue="")
    assert numbers(school.group.issued.get()) == [25, 23]  # 24 breaks a limit


def test_issuing_to_300_costs_at_most_12_times_issuing_to_30_and_solves_nothing(school, client):
    calls = []
    for size in (30, 300):
        page = terms_page(client, crowd(school.owner, size), "building-setout")
        data = fields(page) | {"issue": ""}
        with cProfile.Profile() as profile:
            client.post(page.request["PATH_INFO"], data)
        calls.append(pstats.Stats(profile).total_calls)
    assert Variant.objects.filter(solved_at=None).count() == 330
    assert calls[1] < 12 * calls[0]


def test_the_results_page_shows_how_many_variants_are_solved_and_filters_by_status(school, client):
    url = school.issued.get_absolute_url()
    school.work.variant.solve()
    assert "variants: 1 of 2" in client.get(url).text
    Variant.objects.get(solved_at=None).solve()
    assert "<progress" not in client.get(url).text
    factories.hand_in(school.work)
    assert [work for work, _twins in client.get(url, {"status": "passed"}).context["rows"]] == [school.work]


def test_the_results_page_makes_as_many_queries_for_a_large_group_as_for_a_small_one(school, client):
    counts = []
    for size in (2, 12):
        issued = factories.issue(crowd(school.owner, size), "crane-rails")
        for work in issued.coursework.all()[: size // 4 + 1]:
            factories.hand_in(work)
        with CaptureQueriesContext(connection) as queries:
            assert client.get(issued.get_absolute_url()).text.count(">100<") == size // 4 + 1
        counts.append(len(queries))
    assert counts[0] == counts[1]
