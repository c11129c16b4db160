"""A student who is given an assignment again gets another variant."""

import pytest

from grading.domain import issuing, stock
from grading.domain.enrolment import enrol
from grading.domain.review import UNUSED, review
from grading.models import IssuedAssignment, Student
from tests import factories, samples
from tests.factories import SLUG
from tests.issuing import numbers, terms_page
from tests.pages import submit, text


def prints(issued):
    return [work.variant.problem.fingerprint for work in issued.coursework.order_by("student__place")]


def own_set(school, *published):
    givens = [dict(samples.published(SLUG, number).givens) for number in published]
    return school.owner.variant_sets.create(slug=SLUG, title="Own", numbers=[1, 2, 3][: len(givens)], givens=givens)


@pytest.mark.parametrize("source", IssuedAssignment.Source.values)
def test_each_retake_deals_other_variants(school, source):
    slug, kept = "levelling-line" if source in ("shifted", "simulated") else SLUG, None
    if source == "own":
        kept = own_set(school, 1, 2, 3)
    elif source == "shifted":
        kept = school.owner.variant_sets.create(slug=slug, numbers=[1], givens=[dict(stock.sample(slug).givens)])
    dealt = [prints(factories.issue(school.group, slug, source=source, variant_set=kept)) for _time in range(3)]
    assert [len(set(of_student)) for of_student in zip(*dealt, strict=True)] == [3, 3]


def test_a_retake_avoids_what_classmates_have_or_had(school):
    assert (numbers(school.issued), numbers(factories.issue(school.group))) == ([7, 8], [99, 98])


def test_once_a_set_is_used_up_the_variant_is_simulated(school):
    terms = {"source": "own", "variant_set": own_set(school, 1)}
    assert [numbers(factories.issue(school.group, **terms)) for _time in range(2)] == [[1, 1], [None, None]]


def test_the_same_givens_under_another_number_are_the_same_variant(school):
    assert numbers(school.issued) == [7, 8]
    assert numbers(factories.issue(school.group, source="own", variant_set=own_set(school, 7, 2, 3))) == [3, 2]


def test_a_student_who_changes_group_gets_another_variant_there(school):
    assert school.work.variant.number == 7
    issued = factories.issue(group := school.course.groups.create(name="G-2"))
    enrol(group, [Student(user=school.student, surname="Петров", given_name="Иван", record_book="2407")])
    assert numbers(issued) == [99]


@pytest.mark.parametrize(("reveal", "again"), [("hidden", [7, 8]), ("now", [99, 98])])
def test_a_withdrawn_assignment_counts_if_its_answers_were_shown(school, reveal, again):
    school.set_terms(reveal=reveal)
    issuing.withdraw(school.issued, school.owner)
    assert numbers(factories.issue(school.group)) == again


def test_the_page_says_so_and_issues_what_it_showed(school, visit):
    assert school.issued
    page = terms_page(visit(school.owner), school.group)
    assert "get other variants than they had: 2." in text(page)
    submit(page, issue="")
    assert numbers(school.group.issued.latest("pk")) == [99, 98]


def test_a_wish_for_an_unused_variant_never_brings_back_an_old_one(school):
    terms = {"source": "own", "variant_set": own_set(school, 1, 2, 3)}
    school.group.students.filter(place=2).update(active=False)
    first = factories.issue(school.group, **terms).coursework.get()
    found = review(IssuedAssignment(group=school.group, slug=SLUG, **terms), {first.student_id: UNUSED})
    assert found.dealt[0].problem.number != first.variant.number
