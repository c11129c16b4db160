import pytest

from grading.domain import accounts, issuing
from grading.domain.enrolment import enrol
from grading.models import Student
from tests import factories, samples
from tests.issuing import numbers
from translations import _
from variants import problems
from variants.assignment import Erratum
from variants.models import Variant


def test_variants_go_by_the_record_book_or_by_the_place_in_the_list_as_the_manual_says(school):
    assert numbers(factories.issue(school.group, "site-survey")) == [7, 8]
    assert numbers(factories.issue(school.group, "horizontal-survey")) == [1, 2]


def test_a_task_stores_the_reference_solution_with_the_version_that_made_it(school, tasks_at_once):
    variant = school.work.variant
    assert variant.solution["open.dx.1-6"] == pytest.approx(156.58)
    assert variant.definition_version == variant.problem.assignment.version


def test_a_student_who_joins_later_gets_a_variant_and_the_others_keep_theirs(school):
    before = school.work.variant_id
    school.group.students.update(record_book="99")
    enrol(school.group, [Student(surname="Ли", given_name="Ян", record_book="ПГСз-06-05")])
    school.work.refresh_from_db()
    assert numbers(school.issued) == [7, 8, 5]
    assert school.work.variant_id == before


def test_a_student_with_no_record_book_waits_with_a_reason_and_holds_nobody_up(school):
    [student] = enrol(school.group, [Student(surname="Ли", given_name="Ян")])
    assert numbers(school.issued) == [7, 8, None]
    assert "record-book number" in str(student.coursework.get().obstacle)

    student.record_book = "0012"
    enrol(school.group, [student])
    assert numbers(school.issued) == [7, 8, 12]
    assert student.coursework.get().obstacle is None


def test_a_student_who_has_left_gets_no_work(school):
    school.group.students.filter(place=2).update(active=False)
    assert numbers(school.issued) == [7]


def test_simulated_variants_are_drawn_by_the_task_or_by_whoever_needs_one_first(school):
    issued = factories.issue(school.group, source="simulated")
    first, second = (work.variant for work in issued.coursework.all())
    assert first.givens is None
    first.solve()
    assert second.problem.fingerprint != first.fingerprint
    assert Variant.objects.get(pk=second.pk).givens == problems.simulated(issued.assignment, second.seed).givens


def test_handing_out_again_changes_nothing(school):
    before = list(school.issued.coursework.values())
    issuing.hand_out(school.issued)
    assert list(school.issued.coursework.values()) == before


def test_a_stored_variant_keeps_the_order_of_its_givens_and_its_errata(db):
    printed = samples.published("horizontal-survey", 3)
    erratum = Erratum(next(iter(printed.givens)), 1.5, 2.5, _("Variant {number}", number=3))
    stored = Variant.of(problems.Problem(printed.assignment, printed.givens, 3, errata=(erratum,)))
    stored.save()
    loaded = Variant.objects.get(pk=stored.pk).problem
    assert list(loaded.givens.items()) == list(printed.givens.items())
    assert loaded.errata == (erratum,)


def test_sign_in_names_are_latin_and_namesakes_are_numbered(db):
    people = [("Щербак", "Юлія"), ("Щербак", "Юрій"), ("Д’Аньєс", ""), ("李", "杨")]
    names = [accounts.create_account(*person).username for person in people]
    assert names == ["shcherbak.yu", "shcherbak.yu2", "danyes", "student"]
