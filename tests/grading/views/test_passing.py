"""Work passes when it reaches the pass mark and every result that is asked is right."""

import csv
import io
from datetime import timedelta

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse
from django.utils import timezone

from grading.domain import overrides, regrading, terms
from grading.domain.courses import copy_course
from grading.domain.results import settle
from grading.models import Report
from tests import factories
from tests.factories import SLIPPED, as_csv, hand_in, solution
from tests.pages import fields, submit, text
from variants.sheet.notation import show, show_number


@pytest.fixture
def sheet(school):
    return school.work.variant.problem.sheet


@pytest.fixture
def last_result(sheet):
    return [cell for cell in sheet.computed if cell.result and cell.quantity.is_numeric and cell.row][-1]


@pytest.fixture
def lacking(school, sheet, last_result):
    """An attempt that is right in every cell but one result, which is blank."""
    return hand_in(school.work, without(sheet, last_result))


def without(sheet, *cells):
    return as_csv({key: value for key, value in solution(sheet).items() if sheet[key] not in cells})


def working(sheet):
    return [cell for cell in sheet.computed if not cell.result and cell.blank_if_zero is None]


def stored(school):
    school.work.refresh_from_db()
    return school.work.status


def test_a_high_score_does_not_pass_without_a_result_and_the_page_names_it(school, visit, lacking, last_result):
    assert (school.work.score > 99, school.work.status) == (True, "fix")
    page = visit(school.student).get(lacking.get_absolute_url())
    verdict = str(page.context["standing"].verdict)
    assert f"not right yet: {last_result.name} in “{last_result.table.title}”." in verdict
    assert "the score is enough" in text(page)
    assert show(last_result.value, last_result.quantity) not in verdict


def test_carried_results_do_not_pass_until_their_cause_is_accepted(school):
    school.set_terms(pass_mark=50)
    assert school.submission.report.score > 50
    assert stored(school) == "fix"
    overrides.accept(school.work, SLIPPED, school.owner)
    assert stored(school) == "passed"


def test_an_attempt_that_passes_beats_a_higher_one_that_does_not(school, sheet, visit, lacking):
    passing = hand_in(school.work, without(sheet, *working(sheet)[:3]))
    assert passing.report.score < lacking.report.score
    assert (school.work.status, school.work.best_report) == ("passed", passing.report)
    assert school.work.score == passing.report.score
    assert "passed by another attempt" in text(visit(school.student).get(lacking.get_absolute_url()))


def test_the_teachers_own_score_passes_whatever_the_results(school, visit, lacking):
    overrides.set_score(school.work, school.owner, 90, "")
    assert stored(school) == "passed"
    assert "Passed: the teacher has set a score of 90." in text(visit(school.student).get(lacking.get_absolute_url()))


def test_a_drawing_cannot_make_up_for_a_result(school, lacking):
    school.set_terms(drawing_weight=90)
    overrides.mark_drawing(school.work, school.owner, 100, "")
    assert stored(school) == "fix"


def test_the_task_states_the_rule_and_names_the_results(school, visit, last_result):
    rule = str(visit(school.student).get(reverse("task", args=[school.work.pk])).context["rule"])
    assert rule.startswith("To pass, score at least 90 out of 100 and get every result right")
    assert str(last_result.label) in rule


def test_tables_without_a_result_pass_by_the_score(school, sheet, visit, monkeypatch):
    monkeypatch.setattr("grading.models.IssuedAssignment.asked_cells", lambda *_: {c.id for c in working(sheet)})
    assert "score at least 90 out of 100." in text(visit(school.student).get(reverse("task", args=[school.work.pk])))
    hand_in(school.work, without(sheet, working(sheet)[0]))
    assert (school.work.score < 100, school.work.status) == (True, "passed")


def test_the_page_shows_how_the_score_was_made(school, visit):
    now = timezone.now()
    school.set_terms(deadline=now - timedelta(days=1), late_policy="penalty", drawing_weight=25, carried_credit=40)
    report = school.submission.report
    overrides.mark_drawing(school.work, school.owner, 60, "")
    school.work.refresh_from_db()
    counts, earned = report.judgement.counts, show_number(round(report.score * 0.8, 2))
    assert (
        f"Score: {counts['right']} right + {counts['carried']} carried × 40% of {len(report.marks)} cells, "
        f"which makes {report.score:g}. Less 20% for lateness: {earned}. "
        f"With the drawing: {earned} × 75% + 60 × 25% = {school.work.score:g}."
    ) in text(visit(school.student).get(school.submission.get_absolute_url()))


def test_the_page_says_when_carried_cells_earned_nothing(school, sheet, visit):
    values = solution(sheet, [SLIPPED])
    numeric = [cell for cell in sheet.computed if cell.quantity.is_numeric and not cell.id.startswith("open.")]
    junk = hand_in(school.work, as_csv(values | {cell.id: 17 + index for index, cell in enumerate(numeric[::2])}))
    counts = junk.report.judgement.counts
    page = text(visit(school.student).get(junk.get_absolute_url()))
    assert f"Score: {counts['right']} right of {len(sheet.computed)} cells" in page
    assert f"the carried ones ({counts['carried']}) earn nothing" in page


def test_an_old_assignment_takes_the_new_rule_only_once_the_teacher_has_seen_who_loses_a_pass(school, visit, lacking):
    school.set_terms(pass_rule="score", pass_rule_inherited=True)
    Report.objects.update(unmet_results=None)
    settle(school.work.pk)
    page = submit(visit(school.owner).get(reverse("terms", args=[school.issued.pk])), pass_rule="results")
    assert ([work for work, _new in page.context["moves"]], stored(school)) == ([school.work], "passed")
    submit(page, confirmed=page.context["shown"])
    assert (stored(school), regrading.outdated(school.issued)) == ("fix", 0)

    with CaptureQueriesContext(connection) as queries:
        settle(school.work.pk)
    loading = [query["sql"] for query in queries if '"marks"' in query["sql"]]
    assert all('"unmet_results" IS NULL' in sql for sql in loading)
    assert not Report.objects.filter(unmet_results=None).exists()


def test_a_form_sent_without_the_rule_keeps_it(school, visit):
    school.set_terms(pass_rule="score")
    page = visit(school.owner).get(reverse("terms", args=[school.issued.pk]))
    sent = {name: value for name, value in fields(page).items() if name != "pass_rule"}
    page.client.post(page.request["PATH_INFO"], sent | {"attempts": 3})
    school.issued.refresh_from_db()
    assert (school.issued.attempts, school.issued.pass_rule) == (3, "score")


def test_regrading_shows_a_pass_that_it_would_give(school, sheet, last_result, lacking):
    other_tables = {cell.table.key for cell in sheet.computed} - {last_result.table.key}
    school.set_terms(asked="tables", tables=sorted(other_tables))
    regrading.propose(school.work.pk)
    lines = regrading.preview(school.issued)
    assert ([line.after.status for line in lines], stored(school)) == (["passed"], "fix")
    regrading.confirm(school.issued, school.owner, regrading.digest(lines))
    assert stored(school) == "passed"


def test_a_copy_keeps_a_rule_that_was_chosen_but_not_one_that_was_inherited(school):
    school.set_terms(pass_rule="score", pass_rule_inherited=True)
    chosen = factories.issue(school.group, "crane-rails", pass_rule="score", pass_rule_inherited=True)
    for rule in ("results", "score"):
        chosen.pass_rule = rule
        terms.change(chosen, school.owner)
    new = copy_course(school.course, "Next", {school.group: "G-2"}, timedelta(weeks=52), school.owner)
    rules = dict(new.groups.get().issued.values_list("slug", "pass_rule"))
    assert rules == {factories.SLUG: "results", "crane-rails": "score"}


def test_moodle_gets_no_passing_number_for_work_that_has_not_passed(school, sheet, visit, lacking):
    school.group.students.filter(place=1).update(email="first@example.org")
    client = visit(school.owner)

    def exported():
        data = b"".join(client.get(reverse("gradebook-moodle", args=[school.course.pk, "email"])).streaming_content)
        return list(csv.reader(io.StringIO(data.decode("utf-8-sig"))))[1][-1]

    assert exported() == ""
    assert "leaves them blank: Иванов Иван" in text(client.get(reverse("gradebook", args=[school.course.pk])))
    hand_in(school.work)
    assert exported() == "100"
